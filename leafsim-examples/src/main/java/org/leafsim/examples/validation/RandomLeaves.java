package org.leafsim.examples.validation;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;

/** Seeded leaves in seeded conditions, many of them harsher than any field. */
final class RandomLeaves {
    static final int SECONDS = 3600;

    private static final List<String> VARIED =
            List.of(("vcMax lightCapacity respiration gm tauOpen tauClose tauActivation tauDeactivation"
                            + " vPrk vPr vCs vRpp s kc ko specificity adenylateTotal nadpTotal phosphateTotal gs0 tauJAtp tauJNadph chiBeta g1 tauInduce")
                    .split(" "));

    private record Range(String driver, double least, double most, List<Integer> corners) {}

    /** Light below 0 is darkness. */
    private static final List<Range> RANGES = List.of(
            new Range("ppfd", -400, 2200, List.of(0, 2, 5, 300, 2200)),
            new Range("ca", 50, 1500, List.of(0, 40, 400, 2000)),
            new Range("o2", 10, 300, List.of(0, 20, 210)),
            new Range("ds", 0, 40, List.of(0, 10, 50)),
            new Range("psiSoil", -1.5, 0, List.of(0, -3)),
            new Range("tLeaf", 0, 42, List.of(-25, 0, 25, 50)));

    private RandomLeaves() {}

    /** An hour of twelve lights and four temperatures; every other seed changes all the drivers, and one in three ramps them. */
    static Simulation protocol(Leaf base, int seed) {
        Random random = random(seed * 7919L + 13);
        Leaf leaf = varied(base, random);
        Environment.Builder environment = Environment.builder();
        for (Range range : RANGES) {
            boolean light = range.driver.equals("ppfd");
            int count = light ? 12 : 4;
            double[] times = DoubleStream.concat(
                            DoubleStream.of(0),
                            random.doubles(count - 1, 1, SECONDS).sorted())
                    .toArray();
            double[] values = random.doubles(count, range.least, range.most)
                    .map(value -> light ? Math.max(0, value) : value)
                    .toArray();
            if (seed % 2 == 0 || light || range.driver.equals("tLeaf")) {
                environment.set(
                        range.driver, seed % 6 < 4 ? Driver.steps(times, values) : Driver.linear(times, values));
            }
        }
        return Simulation.of(leaf).in(environment.build()).recording("A").sampleEvery(2);
    }

    /** Each driver held at one of its extremes. */
    static Simulation corner(Leaf base, int seed) {
        Random random = random(seed * 31L + 7);
        Environment.Builder environment = Environment.builder();
        RANGES.forEach(range -> environment.set(range.driver, range.corners.get(random.nextInt(range.corners.size()))));
        return Simulation.of(protocol(base, seed).model()).in(environment.build());
    }

    /** From 0.6 to 1.65 times each value. */
    private static Leaf varied(Leaf base, Random random) {
        Leaf.Builder leaf = base.toBuilder();
        for (String key : VARIED) {
            double factor = Math.exp(random.nextDouble(-0.5, 0.5));
            if (base.parameters().stream().anyMatch(parameter -> parameter.key().equals(key))) {
                leaf.set(key, base.get(key) * factor);
            }
        }
        return leaf.build();
    }

    /** Neighbouring seeds give nearly the same first number. */
    private static Random random(long seed) {
        Random random = new Random(seed);
        random.nextLong();
        return random;
    }
}
