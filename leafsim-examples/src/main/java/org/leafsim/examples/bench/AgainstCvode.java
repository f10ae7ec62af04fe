package org.leafsim.examples.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.leafsim.Result;

/** The cloudy day by leafsim and by C on CVODE, in turn, so that a machine whose speed drifts treats both alike. */
public final class AgainstCvode {
    private static final int TURNS = 5;
    private static final int REPEATS = 150;

    private AgainstCvode() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        print(ReferenceRun.FOLDER.resolve("leaf-cloudy-day.csv"));
    }

    /** Each side's best time in a turn, and the turn with the median ratio. */
    static void print(Path file) throws IOException, InterruptedException {
        ReferenceRun day = ReferenceRun.day(file);
        List<double[]> turns = new ArrayList<>();
        for (int turn = 0; turn < TURNS; turn++) {
            double best = Double.POSITIVE_INFINITY;
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                long began = System.nanoTime();
                Result result = day.simulation.run(day.duration);
                best = Math.min(best, (System.nanoTime() - began) / 1e6);
                day.check(result);
            }
            turns.add(new double[] {best, Programs.c("cvode_day", file.toString())});
        }
        turns.sort(Comparator.comparingDouble(turn -> turn[1] / turn[0]));
        double[] median = turns.get(TURNS / 2);
        System.out.printf(
                Locale.ROOT,
                "| the day, against CVODE | %.1f ms | %.0f ms | %.1f× faster |%n",
                median[0],
                median[1],
                median[1] / median[0]);
    }
}
