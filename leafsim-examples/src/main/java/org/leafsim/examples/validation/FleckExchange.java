package org.leafsim.examples.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.leafsim.Canopy;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.Snapshot;
import org.leafsim.Species;
import org.leafsim.Stepper;

/**
 * The canopy's exchange between sunlit and shaded leaves, against the thing that it stands for: leaves that each live through
 * random flecks, with the canopy's sunlit share, two levels of light and correlation time.
 */
final class FleckExchange {
    /** Sunlit shares of 0.7, 0.4 and 0.1, each with a ppfd of 120 in the shade and 1300 in the sun. */
    static final List<Scene> ORDINARY = List.of(new Scene(0.87, 120), new Scene(2.56, 120), new Scene(11.5, 120));

    /** A sunlit share of 0.1, and a shade in which a leaf gains next to nothing. */
    static final Scene DEEP_SHADE = new Scene(11.5, 35);

    private static final double SUN_HEIGHT = 35;
    private static final double IN_SUN = 1300;

    private static final List<Double> MEMORIES = List.of(5.0, 60.0, 300.0, 1200.0);
    private static final int LEAVES = 12;
    /** Seconds in which a leaf forgets its start. */
    private static final double SETTLING = 7200;

    private FleckExchange() {}

    /** A leaf area, and the ppfd of its shaded leaves. */
    record Scene(double lai, double shade) {}

    /** The losses are percentages of what instant acclimation gains. */
    record Losses(double sunlitShare, double canopy, double leaves) {}

    static Table losses(List<Scene> scenes) {
        Table table = new Table("leaf", "sunlit share", "5 s", "60 s", "300 s", "1200 s");
        for (Map.Entry<String, Leaf> leaf : List.of(
                Map.entry("typical", Leaf.typical()),
                Map.entry("wheat", Leaf.of(Species.WHEAT)),
                Map.entry("soybean", Leaf.of(Species.SOYBEAN)),
                Map.entry("rice", Leaf.of(Species.RICE)),
                Map.entry("tobacco", Leaf.of(Species.TOBACCO)),
                Map.entry("sunflower", Leaf.of(Species.SUNFLOWER)),
                Map.entry("Vcmax 105", Leaf.fromFarquhar(105, 189)),
                Map.entry("Vcmax 170", Leaf.fromFarquhar(170, 280)))) {
            Canopy canopy = Canopy.of(leaf.getValue());
            for (Scene scene : scenes) {
                List<Losses> found = MEMORIES.stream()
                        .map(memory -> compare(canopy, scene, memory, 1000))
                        .toList();
                List<Object> cells = new ArrayList<>(List.of(leaf.getKey(), found.get(0).sunlitShare));
                found.forEach(losses -> cells.addAll(List.of(losses.canopy, losses.leaves)));
                table.row("%s | %.1f" + " | %.1f (%.1f)".repeat(found.size()), cells.toArray());
            }
        }
        return table;
    }

    /** Each of the leaves lives through so many flecks. */
    static Losses compare(Canopy given, Scene scene, double memory, int flecks) {
        // Every leaf has the topmost one's capacity and wind. None is warmed by the sun or cooled by the sky,
        // whose shares of the radiation the canopy does not report.
        Canopy canopy = given.withLayers(1)
                .with("fleckMemory", memory)
                .with("capacityDecay", 0)
                .with("windDecay", 0)
                .with("absorptance", 0)
                .with("emissivity", 0);
        Environment air = Environment.builder().airTemperature(25).shortwave(0).build();
        Snapshot field = lit(canopy, air, scene);
        double share = field.get("sunlitLai") / scene.lai;
        double[] light = {field.get("sunlit1_ppfd"), field.get("shaded1_ppfd")};
        Simulation leaf = Simulation.of(canopy.leaf()).in(air);
        List<Snapshot> settled = leaf.steadyStates("ppfd", light);
        double instant =
                share * settled.get(0).get("A") + (1 - share) * settled.get(1).get("A");
        double flecked = IntStream.range(0, LEAVES)
                .mapToDouble(seed -> meanAssimilation(leaf, light, share, memory, flecks, seed))
                .average()
                .orElseThrow();
        return new Losses(share, 100 * (1 - field.get("A") / scene.lai / instant), 100 * (1 - flecked / instant));
    }

    /** The canopy at rest under the sky that gives its leaves the scene's light. The shade is linear in the diffuse light. */
    private static Snapshot lit(Canopy canopy, Environment air, Scene scene) {
        double beam = (IN_SUN - scene.shade) * 2 * Math.sin(Math.toRadians(SUN_HEIGHT));
        DoubleFunction<Snapshot> under = diffuse -> Simulation.of(canopy)
                .in(air.toBuilder()
                        .ppfd(beam + diffuse)
                        .set("diffuseShare", diffuse / (beam + diffuse))
                        .set("lai", scene.lai)
                        .set("sunHeight", SUN_HEIGHT)
                        .build())
                .steadyState();
        double scattered = under.apply(0).get("shaded1_ppfd");
        return under.apply(100 * (scene.shade - scattered) / (under.apply(100).get("shaded1_ppfd") - scattered));
    }

    private static double meanAssimilation(
            Simulation simulation, double[] light, double share, double memory, int flecks, long seed) {
        Random random = new Random(seed);
        double[] sun = lengths(memory / (1 - share), flecks, random);
        double[] shade = lengths(memory / share, flecks, random);
        Stepper leaf = simulation.start();
        for (int i = flecks - 1; leaf.seconds() < SETTLING; i = (i + flecks - 1) % flecks) {
            pass(leaf, light, sun[i], shade[i]);
        }
        double start = leaf.seconds();
        double before = leaf.get("carbonGain");
        for (int i = 0; i < flecks; i++) {
            pass(leaf, light, sun[i], shade[i]);
        }
        return 1000 * (leaf.get("carbonGain") - before) / (leaf.seconds() - start);
    }

    private static void pass(Stepper leaf, double[] light, double inSun, double inShade) {
        leaf.set("ppfd", light[0]);
        leaf.advance(inSun);
        leaf.set("ppfd", light[1]);
        leaf.advance(inShade);
    }

    /** The quantiles of an exponential distribution in random order, so that chance does not move the sunlit share. */
    private static double[] lengths(double mean, int count, Random random) {
        List<Double> lengths = new ArrayList<>();
        IntStream.range(0, count).forEach(i -> lengths.add(-Math.log((i + 0.5) / count)));
        Collections.shuffle(lengths, random);
        double sum = lengths.stream().mapToDouble(length -> length).sum();
        return lengths.stream()
                .mapToDouble(length -> length * mean * count / sum)
                .toArray();
    }
}
