package org.leafsim.examples.validation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leafsim.Leaf;
import org.leafsim.Species;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Fits;
import org.leafsim.data.Measurements;
import org.leafsim.examples.Output;

/** Derives the typical leaf's defaults again, from no log of flecks. {@link WheatTemperatures} has the rest. Argument: the data folder. */
public final class TypicalDefaults {
    private static final List<String> OWN =
            List.of("vcMax", "lightCapacity", "s", "respiration", "g1", "gs0", "tauOpen", "tauClose");
    private static final String[] SHARED = {"tauInduce", "tauActivation", "alphaV", "v0V"};

    private static final String[] QUENCHING = {
        "quenchDepth", "tauQuench", "tauRelax", "npqFastMax", "npqHalf", "npqSlowMax", "tauNpqSlow", "phiScale"
    };

    private TypicalDefaults() {}

    public static void main(String[] args) {
        DataFolder data = new DataFolder(args);
        quenching(data);
        drought(data);
        gasExchange(data);
    }

    /** One set of constants for all the PAM runs, each of which has its own capacities. */
    static void quenching(DataFolder data) {
        Calibration<Leaf> runs = Calibration.of(Leaf.of(Species.ARABIDOPSIS))
                .matching("phiPS2", "npq")
                .starts(1)
                .free("lightCapacity")
                .free("vcMax");
        for (Measurements run : data.pam().values()) {
            runs = runs.againstSeries(run);
        }
        for (String key : QUENCHING) {
            runs = runs.free(key);
        }
        Fits<Leaf> fits = runs.runEach(QUENCHING);
        Stream.of(QUENCHING).forEach(key -> show(key, fits.values(key)[0], "PAM runs, one value for all"));
    }

    static void drought(DataFolder data) {
        Fits<Leaf> species =
                Calibration.of(Leaf.typical()).against(data.each("drought", "")).runEach();
        Stream.of("psiClosed", "psiSteepness", "capacityLoss")
                .forEach(key -> show(key, Statistics.median(species.values(key)), "median of six dry-downs"));
    }

    static void gasExchange(DataFolder data) {
        Leaf leaf = Leaf.typical();

        Map<String, Measurements> curves = new LinkedHashMap<>(data.tobacco());
        curves.values().removeIf(curve -> curve.values("ppfd")[0] < 790);
        data.wheat().forEach((name, plant) -> curves.put(name, plant.where("tLeaf", 24, 26)));
        show(
                "vRpp",
                Statistics.median(Calibration.of(leaf).against(curves).runEach().values("vRpp")),
                "median of " + curves.size() + " A/Ci curves of wheat and tobacco");

        Calibration<Leaf> pooled = Calibration.of(leaf).starts(1);
        for (String plant : DataFolder.PLANTS) {
            pooled = pooled.against(plant, data.arabidopsis(plant, "dark-induction"), data.lightSteps(plant));
        }
        for (String key : Stream.concat(OWN.stream(), Stream.of(SHARED)).toList()) {
            pooled = key.equals("v0V") ? pooled.free(key, 0.02, 0.6) : pooled.free(key);
        }
        Fits<Leaf> plants = pooled.runEach(SHARED);
        for (String key : Stream.concat(Stream.of("vcMax", "lightCapacity", "s", "respiration"), Stream.of(SHARED))
                .toList()) {
            leaf = leaf.with(key, Statistics.median(plants.values(key)));
            show(
                    key,
                    leaf.get(key),
                    "Arabidopsis, " + (OWN.contains(key) ? "median of the plants" : "one value for all"));
        }

        Fits<Leaf> grass = Calibration.of(leaf).against(data.brachypodium()).runEach();
        Fits<Leaf> crops = Calibration.of(leaf).against(data.each("crops", "")).runEach();
        double[] ratios = Stream.of(plants, grass, crops)
                .flatMap(fits ->
                        fits.labels().stream().map(label -> fits.get(label).model()))
                .mapToDouble(one -> one.get("tauClose") / one.get("tauOpen"))
                .toArray();
        Output.print(
                "tauClose over tauOpen: %.2f to %.2f",
                Arrays.stream(ratios).min().orElseThrow(),
                Arrays.stream(ratios).max().orElseThrow());
        survey(leaf, Survey.of(data, "Photosynthetic pathway", "C3"), Statistics.median(ratios));
    }

    /** Arabidopsis has little capacity and slow stomata, so those come from the medians of published inductions of C3 leaves. */
    private static void survey(Leaf arabidopsis, Survey published, double closingOverOpening) {
        Leaf leaf = arabidopsis.with("tauClose", closingOverOpening * arabidopsis.get("tauOpen"));
        for (int round = 0; round < 30; round++) {
            double factor =
                    published.median("A_max") / published.steady(leaf, "High").get("A");
            leaf = published
                    .withStomata(leaf)
                    .with("vcMax", factor * leaf.get("vcMax"))
                    .with("lightCapacity", factor * leaf.get("lightCapacity"));
        }
        for (String key : List.of("vcMax", "lightCapacity", "gs0", "g1", "tauOpen", "tauClose")) {
            show(key, leaf.get(key), "at the medians of the published inductions");
        }
        Output.print(
                "Minutes to 90 %% of A, not fitted: %.1f, against a published median of %.1f",
                Survey.minutesTo90(Leaf.typical()), published.median("tA90"));
    }

    private static void show(String key, double value, String source) {
        Output.print(
                "%-14s %-8.3g default %-8.3g %s", key, value, Leaf.typical().get(key), source);
    }
}
