package org.leafsim.examples.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;

/** Two times, taken one straight after the other, so that a machine whose speed drifts treats both alike. */
record InTurn(double ours, double theirs) {
    private static final int TURNS = 9;

    /** The turn with the median ratio. */
    static InTurn of(DoubleSupplier ours, DoubleSupplier theirs) {
        List<InTurn> turns = new ArrayList<>();
        for (int turn = 0; turn < TURNS; turn++) {
            turns.add(new InTurn(ours.getAsDouble(), theirs.getAsDouble()));
        }
        turns.sort(Comparator.comparingDouble(turn -> turn.theirs / turn.ours));
        return turns.get(TURNS / 2);
    }

    /** Milliseconds. */
    static double best(int repeats, Runnable job) {
        double best = Double.POSITIVE_INFINITY;
        for (int repeat = 0; repeat < repeats; repeat++) {
            long began = System.nanoTime();
            job.run();
            best = Math.min(best, (System.nanoTime() - began) / 1e6);
        }
        return best;
    }

    void print(String work, String unit) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f %s | %.1f %s | %.2f× %s |%n",
                work,
                ours,
                unit,
                theirs,
                unit,
                ours > 2 * theirs ? ours / theirs : theirs / ours,
                ours > 2 * theirs ? "its time" : "as fast");
    }
}
