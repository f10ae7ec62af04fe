package org.leafsim.examples.validation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leafsim.Leaf;
import org.leafsim.Parameter;
import org.leafsim.Species;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Fits;
import org.leafsim.data.Measurements;
import org.leafsim.examples.Output;

/** Derives each species' values again, and prints them beside those that it has. Argument: the data folder. */
public final class SpeciesDefaults {
    private static final List<String> CAPACITIES = List.of("vcMax", "lightCapacity", "s", "respiration", "vRpp", "vCs");
    private static final List<String> SPEEDS = List.of("tauOpen", "tauClose", "tauActivation", "tauInduce");

    private static final List<String> FROM_LIGHT_CURVES = List.of(
            "vcMax", "lightCapacity", "s", "respiration", "g1", "npqFastMax", "npqHalf", "npqSlowMax", "phiScale");

    private SpeciesDefaults() {}

    public static void main(String[] args) {
        DataFolder data = new DataFolder(args);
        Map<String, Measurements> wheat = data.wheat();
        wheat.replaceAll((name, plant) -> plant.where("tLeaf", 24, 26));
        Map<String, Measurements> tobacco = new LinkedHashMap<>(data.tobacco());
        tobacco.values().removeIf(curve -> curve.values("ppfd")[0] < 790);
        crop(Species.WHEAT, wheat, Survey.of(data, "Scientific name", "Triticum aestivum"));
        crop(
                Species.RICE,
                data.read("curves/rice_aci_li6400.csv").groupBy("section"),
                Survey.of(data, "Scientific name", "Oryza sativa"));
        crop(
                Species.SOYBEAN,
                data.read("curves/soybean_aci.csv").groupBy("curve"),
                Survey.of(data, "Scientific name", "Glycine max"));
        crop(Species.TOBACCO, tobacco, Survey.of(data, "Scientific name", "Nicotiana tabacum"));
        Calibration<Leaf> plants = Calibration.of(Leaf.typical()).starts(1);
        for (String plant : DataFolder.PLANTS) {
            plants = plants.against(plant, data.arabidopsis(plant, "dark-induction"), data.lightSteps(plant));
        }
        show(Species.ARABIDOPSIS, medians(plants.runEach()));
        show(
                Species.SUNFLOWER,
                medians(Calibration.of(Leaf.typical())
                        .against(data.each("crops", "sunflower_"))
                        .runEach()));
        show(
                Species.FABA_BEAN,
                medians(Calibration.of(Leaf.typical())
                        .against(data.each("crops", "faba_"))
                        .runEach()));

        // In steps of 150 s the stomata hardly move, so only their slope is taken, from where they start.
        Calibration<Leaf> cowpea = Calibration.of(Leaf.typical()).matching("A", "gsw", "phiPS2", "npq");
        for (Measurements curve : data.each("fluorescence", "cowpea_").values()) {
            cowpea = cowpea.againstSeries(curve);
        }
        for (String key : FROM_LIGHT_CURVES) {
            cowpea = cowpea.free(key);
        }
        show(Species.COWPEA, medians(cowpea.free("tauClose").runEach(), FROM_LIGHT_CURVES));
    }

    /** Capacities from the curves and stomata from the survey; then one factor on all four speeds, to meet its time to 90 % of A. */
    private static void crop(Species species, Map<String, Measurements> curves, Survey published) {
        Leaf leaf = medians(Calibration.of(Leaf.typical()).against(curves).runEach(), CAPACITIES);
        for (int round = 0; round < 30; round++) {
            leaf = published.withStomata(leaf);
            // Stomata that were open before an induction are not so all night.
            leaf = leaf.with("gs0", Math.min(leaf.get("gs0"), Leaf.typical().get("gs0")));
        }
        for (int round = 0; round < 5; round++) {
            double factor = published.median("tA90") / Survey.minutesTo90(leaf);
            for (String key : SPEEDS) {
                leaf = leaf.with(key, factor * leaf.get(key));
            }
        }
        show(species, leaf);
        Output.print(
                "  published: %.1f min (n = %d)",
                published.median("tA90"), published.rows().size());
    }

    private static Leaf medians(Fits<Leaf> fits) {
        return medians(
                fits,
                fits.get(fits.labels().get(0)).estimates().stream()
                        .map(estimate -> estimate.keys().get(0))
                        .toList());
    }

    private static Leaf medians(Fits<Leaf> fits, List<String> keys) {
        Leaf leaf = Leaf.typical();
        for (String key : keys) {
            leaf = leaf.with(key, Statistics.median(fits.values(key)));
        }
        return leaf;
    }

    private static void show(Species species, Leaf derived) {
        Leaf built = Leaf.of(species);
        Output.print("%s: %.1f min to 90 %% of A; %s", species, Survey.minutesTo90(built), built.farquhar());
        derived.parameters().stream()
                .map(Parameter::key)
                .filter(key -> Math.abs(derived.get(key) - Leaf.typical().get(key)) > 1e-3 * Math.abs(derived.get(key)))
                .forEach(key -> Output.print("  %-14s %-8.3g has %.3g", key, derived.get(key), built.get(key)));
    }
}
