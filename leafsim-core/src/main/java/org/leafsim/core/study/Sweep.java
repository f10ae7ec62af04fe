package org.leafsim.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leafsim.core.host.Workers;
import org.leafsim.core.run.LiveRun;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.run.Sample;
import org.leafsim.core.run.Setup;

/** A model at each of a driver's levels. A level that fails is left out, and counted. */
public final class Sweep {
    /** Neighbours start from each other, so the levels are shared out in long stretches. */
    private static final int STRETCH = 128;

    private Sweep() {}

    public static List<Sample> acclimated(
            Setup setup, String driver, double[] values, Workers workers, RunCounter runs) {
        return workers
                .map("curve", (values.length + STRETCH - 1) / STRETCH, i -> {
                    double[] levels =
                            Arrays.copyOfRange(values, i * STRETCH, Math.min(values.length, (i + 1) * STRETCH));
                    Optional<List<Sample>> together =
                            new RunCounter().attempt(() -> setup.steadyStates(driver, levels));
                    return IntStream.range(0, levels.length)
                            .mapToObj(k -> runs.attempt(() -> together.map(all -> all.get(k))
                                    .orElseGet(() -> setup.steadyStates(driver, levels[k])
                                            .get(0))))
                            .flatMap(Optional::stream)
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Read after {@code dwell} seconds at each level. */
    public static List<Sample> stepped(
            Setup setup, String driver, double[] values, double dwell, Workers workers, RunCounter runs) {
        LiveRun run = setup.begin();
        List<Sample> points = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            workers.checkInterrupt();
            run.set(driver, values[i]);
            runs.attempt(() -> {
                        run.advance(dwell);
                        return run.sample();
                    })
                    .ifPresent(points::add);
            workers.report("curve", i + 1, values.length);
        }
        return points;
    }
}
