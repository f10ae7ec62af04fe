package org.leafsim.core.study;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.leaf.Roles;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.run.Sample;
import org.leafsim.core.run.Samples;
import org.leafsim.core.run.Sampling;
import org.leafsim.core.run.Setup;
import org.leafsim.core.run.Start;

/** A leaf's way from one steady state to the next, after a step in light. */
public record LightStep(Sample before, Sample after, Samples course, List<String> slowStocks) {
    private static final double LONGEST = 2 * 86_400;

    /** With the other drivers as they are at time 0. */
    public static LightStep of(Setup leaf, double from, double to, RunCounter runs) {
        Forcing held = leaf.forcing().heldAt(0);
        Sample before = leaf.with(held.with("ppfd", from)).steadyState();
        Setup stepped = leaf.with(held.with("ppfd", to)).with(Start.from(before));
        // Ever wider apart, so that a rise of seconds and one of hours are both resolved to 0.5 %.
        double[] times = DoubleStream.iterate(0, t -> t <= LONGEST, t -> t + Math.max(0.02, t / 200))
                .toArray();
        Samples course = runs.attempt(() -> stepped.run(LONGEST, new Sampling.At(times), List.of()))
                .orElseThrow(() -> new IllegalStateException(runs.summary()));
        List<String> slow = Stream.of(Roles.ACTIVATION, Roles.ELECTRON_TRANSPORT)
                .flatMap(role -> leaf.structure().inRole(role).stream())
                .flatMap(component -> component.stocks().stream().limit(1))
                .toList();
        return new LightStep(before, stepped.steadyState(), course, slow);
    }

    /** Infinite if not within the course. */
    public double secondsTo(String key, double share) {

        double change = after.get(key) - before.get(key);
        double goal = before.get(key) + share * change;
        double[] seconds = course.seconds();
        double[] values = course.values(key);
        for (int i = 0; i < values.length; i++) {
            if ((values[i] - goal) * change >= 0) {
                return i == 0
                        ? 0
                        : seconds[i] - (seconds[i] - seconds[i - 1]) * (values[i] - goal) / (values[i] - values[i - 1]);
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
