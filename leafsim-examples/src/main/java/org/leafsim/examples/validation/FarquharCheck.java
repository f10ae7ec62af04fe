package org.leafsim.examples.validation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leafsim.Environment;
import org.leafsim.Farquhar;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Fits;
import org.leafsim.data.Measurements;

/** Fits of A/Ci curves beside those of other tools, and leaves made from Farquhar's terms beside his model. */
final class FarquharCheck {
    private FarquharCheck() {}

    static Table figures(DataFolder data) {
        Table table = new Table("", "leafsim", "published");
        tobacco(table, data);
        Farquhar published = Farquhar.plantecophys()
                .with("haVcmax", 82.62)
                .with("hdVcmax", 0)
                .with("haJmax", 39.68)
                .with("entropyJmax", 0.6414);
        Farquhar ours = Calibration.of(Leaf.typical())
                .against(data.read("curves/plantecophys_acidata1.csv"))
                .run()
                .farquhar(published);
        table.row(
                "Vcmax and Jmax of plantecophys's example curve | %.1f and %.1f | 46.85 and 105.24",
                ours.vcmax(), ours.jmax());

        SplittableRandom random = new SplittableRandom(1);
        List<Farquhar> cultivars = random.doubles(200, 20, 200)
                .mapToObj(vcmax -> Farquhar.of(vcmax, vcmax * random.nextDouble(1.2, 2.6)))
                .toList();

        List<Leaf> leaves = cultivars.stream().map(Leaf::fromFarquhar).toList();
        return table.row(
                "`Leaf.fromFarquhar` for 200 random pairs: largest gap to Farquhar's A | %.2f |",
                IntStream.range(0, leaves.size())
                        .mapToDouble(i -> largestGap(leaves.get(i), cultivars.get(i)))
                        .max()
                        .orElseThrow());
    }

    private static void tobacco(Table table, DataFolder data) {
        Map<String, Measurements> curves = new LinkedHashMap<>(data.tobacco());
        Fits<Leaf> fits = Calibration.of(Leaf.typical()).against(curves).runEach();
        table.row(
                "%d tobacco curves, mean RMSE of A | %.2f | 0.39 (PhotoGEA)",
                fits.labels().size(), Statistics.mean(fits.rmse("A")));
        Map<String, Measurements> published =
                data.read("curves/tobacco_aci_photogea_fits.csv").groupBy("curve");
        curves.values().removeIf(curve -> curve.values("ppfd")[0] < 790);
        table.row(
                "Vcmax of the %d at a light of 800 or more | within %.1f %% | 64 to 93 (PhotoGEA)",
                curves.size(),
                100
                        * curves.keySet().stream()
                                .mapToDouble(name -> Math.abs(fits.get(name)
                                                        .farquhar(Farquhar.photoGea())
                                                        .vcmax()
                                                / Objects.requireNonNull(published.get(name))
                                                        .raw("Vcmax25")[0]
                                        - 1))
                                .max()
                                .orElseThrow());
    }

    private static double largestGap(Leaf leaf, Farquhar farquhar) {
        double[] co2 =
                IntStream.range(0, 90).mapToDouble(i -> 100 + i * i / 4.0).toArray();
        return DoubleStream.of(50, 120, 200, 400, 800, 1400, 2000)
                .boxed()
                .flatMap(ppfd ->
                        Simulation.of(leaf)
                                .in(Environment.builder().ppfd(ppfd).build())
                                .steadyStates("ca", co2)
                                .stream())
                .filter(state -> state.get("ci") >= 100 && state.get("ci") <= 1000)
                .mapToDouble(state ->
                        Math.abs(state.get("A") - farquhar.assimilation(state.get("ci"), state.get("ppfd"), 25)))
                .max()
                .orElseThrow();
    }
}
