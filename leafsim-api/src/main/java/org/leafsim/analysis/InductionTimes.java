package org.leafsim.analysis;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Plot;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Snapshot;
import org.leafsim.core.text.Numbers;

/** How long a leaf takes to get from one steady state to the next after a step in light. */
public final class InductionTimes extends Report {
    private static final List<String> SHOWN = List.of("A", "gsw", "ract", "jAtp");
    private static final Duration LONGEST = Duration.ofDays(2);

    private final Snapshot before;
    private final Snapshot after;
    private final Result course;

    private InductionTimes(Snapshot before, Snapshot after, Result course, Runs runs) {
        super(runs, List.of());
        this.before = before;
        this.after = after;
        this.course = course;
    }

    /** For a step between two levels of light, µmol m⁻² s⁻¹, in the default environment. */
    public static InductionTimes of(Leaf leaf, double fromPpfd, double toPpfd) {
        return of(leaf, Environment.builder().build(), fromPpfd, toPpfd);
    }

    /** For a step between two levels of light, with the other drivers as the environment has them at time 0. */
    public static InductionTimes of(Leaf leaf, Environment environment, double fromPpfd, double toPpfd) {
        if (fromPpfd == toPpfd) {
            throw new IllegalArgumentException(
                    "An induction needs two different levels of light; both are " + Numbers.brief(toPpfd) + ".");
        }
        Environment.Builder held = Conditions.at(environment, 0);
        Snapshot before = Simulation.of(leaf).in(held.ppfd(fromPpfd).build()).steadyState();
        Simulation stepped = Simulation.of(leaf).in(held.ppfd(toPpfd).build()).startingFrom(before);
        // Ever wider apart, so that a rise of seconds and one of hours are both resolved to 0.5 %.
        double[] times = DoubleStream.iterate(0, t -> t <= LONGEST.toSeconds(), t -> t + Math.max(0.02, t / 200))
                .toArray();
        Runs runs = new Runs();
        Result course = runs.attempt(() -> stepped.sampleAt(times).run(LONGEST))
                .orElseThrow(() -> new IllegalStateException(runs.summary()));
        return new InductionTimes(before, stepped.steadyState(), course, runs);
    }

    /** The seconds until A has first made half of its change. */
    public double t50() {
        return secondsTo("A", 0.5);
    }

    /** The seconds until A has first made 90 % of its change. */
    public double t90() {
        return secondsTo("A", 0.9);
    }

    /** The seconds until an output has first made this share of its change; infinite if not within 48 hours. */
    public double secondsTo(String key, double share) {
        Checks.within("share", share, 0, 1);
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

    /** A and gsw, until both have made 98 % of their change. */
    @Override
    public Plot plot() {
        double end = Math.max(10, Math.max(secondsTo("A", 0.98), secondsTo("gsw", 0.98)));
        double[] minutes = Arrays.stream(course.seconds())
                .filter(t -> t <= end)
                .map(t -> t / 60)
                .toArray();
        Plot plot = Plot.against("time", "min").title(heading());
        for (String key : List.of("A", "gsw")) {
            plot = plot.line(key, course.unit(key), minutes, Arrays.copyOf(course.values(key), minutes.length));
        }
        return plot;
    }

    @Override
    String heading() {
        return "Induction from ppfd " + Numbers.brief(before.get("ppfd")) + " to " + Numbers.brief(after.get("ppfd"));
    }

    @Override
    Grid table() {
        Grid grid = new Grid()
                .columns("key", "before", "after", "unit")
                .column("t50", "s")
                .column("t90", "s");
        SHOWN.forEach(key -> grid.row(
                key, before.get(key), after.get(key), before.unit(key), secondsTo(key, 0.5), secondsTo(key, 0.9)));
        return grid;
    }
}
