package org.leafsim.examples.bench;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.leafsim.Batch;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.Stepper;

/** A day by half hours for 10,000 unlike leaves in a batch, against one stepper that takes the part of one leaf after another. With the argument "typical" they are full leaves, and otherwise reduced. */
public final class BatchSpeed {
    private static final int LEAVES = 10_000;
    private static final int STEPS = 48;
    private static final double STEP_SECONDS = 1800;

    /** The stepper takes every so many of the leaves. It shares no factor with how they differ. */
    private static final int STRIDE = 3;

    private static final Driver SKY = Driver.cloudyDay(2000, 1);
    private static final double[] LIGHT = IntStream.range(0, STEPS)
            .mapToDouble(step -> SKY.at((step + 0.5) * STEP_SECONDS))
            .toArray();

    private BatchSpeed() {}

    public static void main(String[] args) {
        Leaf leaf = List.of(args).contains("typical")
                ? Leaf.typical()
                : Leaf.typical().reduced();
        Environment night = Environment.builder().ppfd(0).build();
        List<Simulation> leaves = IntStream.range(0, LEAVES)
                .mapToObj(i -> Simulation.of(leaf.with("vcMax", vcMax(i))).in(night))
                .toList();

        int cores = Runtime.getRuntime().availableProcessors();
        Runnable alone = () -> days(leaves.get(0).start());
        compare("one core, against one stepper", leaves, 1, alone);
        compare("every core, against one stepper", leaves, cores, alone);
        compare(
                "every core, against a stepper on each",
                leaves,
                cores,
                () -> IntStream.range(0, cores).parallel().forEach(core -> alone.run()));
    }

    private static void compare(String work, List<Simulation> leaves, int threads, Runnable rival) {
        Batch batch = Batch.of(leaves, ForkJoinPool.commonPool(), threads);
        double microsecondsEach = 1000.0 / (LEAVES * STEPS);
        InTurn.of(
                        () -> InTurn.best(1, () -> day(batch)) * threads * microsecondsEach,
                        () -> InTurn.best(1, rival) * STRIDE * microsecondsEach)
                .print("a leaf's half hour in a batch on " + work, "µs");
    }

    private static void day(Batch batch) {
        double[] values = new double[LEAVES];
        for (int step = 0; step < STEPS; step++) {
            double light = LIGHT[step];
            Arrays.setAll(values, i -> light * exposure(i));
            batch.set("ppfd", values);
            batch.advance(STEP_SECONDS);
            batch.get("A", values);
        }
    }

    private static void days(Stepper stepper) {
        for (int i = 0; i < LEAVES; i += STRIDE) {
            stepper.set("vcMax", vcMax(i));
            for (double light : LIGHT) {
                stepper.set("ppfd", light * exposure(i));
                stepper.advance(STEP_SECONDS);
                if (!Double.isFinite(stepper.get("A"))) {
                    throw new IllegalStateException(stepper.toString());
                }
            }
        }
    }

    private static double vcMax(int leaf) {
        return 60 + leaf % 61;
    }

    private static double exposure(int leaf) {
        return 0.1 + 0.9 * leaf / LEAVES;
    }
}
