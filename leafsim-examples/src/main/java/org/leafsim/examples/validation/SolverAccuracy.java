package org.leafsim.examples.validation;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.SimulationException;
import org.leafsim.Solver;
import org.leafsim.examples.Output;

/** How often the default solver misses A by more than 0.01, and why some leaves have no steady state. Takes six minutes. */
public final class SolverAccuracy {
    public static final Solver STRICT = Solver.stiff(1e-9);

    private static final int PROTOCOLS = 10_000;

    /** The error scales were tuned on lower seeds. */
    private static final int FIRST_SEED = 24_000;

    private static final int CORNERS = 4000;
    private static final double DAY = 86_400;

    private SolverAccuracy() {}

    public static void main(String[] args) {
        for (Leaf leaf : List.of(Leaf.builder().build(), Leaf.typical())) {
            Output.print("%s", leaf.equals(Leaf.typical()) ? "The typical leaf" : "The paper's leaf");
            double[] errors = IntStream.range(0, PROTOCOLS)
                    .parallel()
                    .mapToDouble(seed -> largestError(leaf, FIRST_SEED + seed))
                    .toArray();
            double[] sorted = Arrays.stream(errors).sorted().toArray();
            Output.print(
                    "  largest error in A of %d protocols: median %.4f, 99th percentile %.4f",
                    PROTOCOLS, sorted[PROTOCOLS / 2], sorted[PROTOCOLS * 99 / 100]);
            IntStream.range(0, PROTOCOLS)
                    .filter(seed -> errors[seed] > 0.01)
                    .forEach(seed -> Output.print("  seed %d misses by %.3f", FIRST_SEED + seed, errors[seed]));
            Map<String, Long> fates = IntStream.range(0, CORNERS)
                    .parallel()
                    .mapToObj(seed -> fate(RandomLeaves.corner(leaf, seed)))
                    .collect(Collectors.groupingBy(fate -> fate, TreeMap::new, Collectors.counting()));
            Output.print("  of %d corners: %s", CORNERS, fates);
        }
    }

    static double largestError(Leaf base, int seed) {
        Simulation simulation = RandomLeaves.protocol(base, seed);
        return largestGap(
                simulation.run(RandomLeaves.SECONDS), simulation.using(STRICT).run(RandomLeaves.SECONDS));
    }

    /** The largest difference in A between two runs with the same samples. */
    public static double largestGap(Result one, Result other) {
        double[] first = one.values("A");
        double[] second = other.values("A");
        return IntStream.range(0, first.length)
                .mapToDouble(i -> Math.abs(first[i] - second[i]))
                .max()
                .orElseThrow();
    }

    /** Fails unless A is within 0.01 of a strict run's at every sample. */
    public static void check(Simulation simulation, Duration duration) {
        double gap =
                largestGap(simulation.run(duration), simulation.using(STRICT).run(duration));
        if (!(gap <= 0.01)) {
            throw new IllegalStateException("A is off by " + gap + ", where 0.01 is allowed.");
        }
    }

    /** Where there is no steady state, what PGA does from the fifth day to the tenth. */
    static String fate(Simulation corner) {
        try {
            return Double.isFinite(corner.steadyState().get("A")) ? "steady" : "not finite";
        } catch (SimulationException restless) {
            double[] times = IntStream.range(0, 2000)
                    .mapToDouble(i -> 5 * DAY * (1 + i / 2000.0))
                    .toArray();
            double[] pga = corner.fromStandardStart()
                    .using(Solver.stiff(1e-7))
                    .sampleAt(times)
                    .run(10 * DAY)
                    .values("pga");
            long peaks = IntStream.range(1, pga.length - 1)
                    .filter(i -> pga[i] > 1e-3 && pga[i] > pga[i - 1] && pga[i] > pga[i + 1])
                    .count();
            return peaks > 10
                    ? "oscillates"
                    : Arrays.stream(pga).allMatch(amount -> amount < 1e-9) ? "empties and creeps" : "other";
        }
    }
}
