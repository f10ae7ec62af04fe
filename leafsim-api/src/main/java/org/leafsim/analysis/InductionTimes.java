package org.leafsim.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Plot;
import org.leafsim.Simulation;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.run.Setup;
import org.leafsim.core.study.LightStep;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.write.ReportTable;
import org.leafsim.internal.Facade;
import org.leafsim.internal.Failures;

/**
 * How long a leaf takes to get from one steady state to the next after a step in light.
 *
 * <pre>{@code
 * double seconds = InductionTimes.of(Leaf.typical(), 50, 1500).t90();
 * }</pre>
 */
public final class InductionTimes extends Report {
    private final LightStep step;

    private InductionTimes(LightStep step, RunCounter runs) {
        super(runs, List.of());
        this.step = step;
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
        Setup setup = Facade.SIMULATION.core(Simulation.of(leaf).in(environment));
        RunCounter runs = new RunCounter();
        return new InductionTimes(Failures.translating(() -> LightStep.of(setup, fromPpfd, toPpfd, runs)), runs);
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
        return step.secondsTo(key, share);
    }

    /** A and gsw, until both have made 98 % of their change. */
    @Override
    public Plot plot() {
        double end = Math.max(10, Math.max(secondsTo("A", 0.98), secondsTo("gsw", 0.98)));
        double[] minutes = Arrays.stream(step.course().seconds())
                .filter(t -> t <= end)
                .map(t -> t / 60)
                .toArray();
        Plot plot = Plot.against("time", "min").title(heading());
        for (String key : List.of("A", "gsw")) {
            plot = plot.line(
                    key,
                    step.course().columns().unit(key),
                    minutes,
                    Arrays.copyOf(step.course().values(key), minutes.length));
        }
        return plot;
    }

    @Override
    String heading() {
        return "Induction from ppfd " + Numbers.brief(step.before().get("ppfd")) + " to "
                + Numbers.brief(step.after().get("ppfd"));
    }

    @Override
    ReportTable table() {
        ReportTable table = new ReportTable()
                .columns("key", "before", "after", "unit")
                .column("t50", "s")
                .column("t90", "s");
        Stream.concat(Stream.of("A", "gsw"), step.slowStocks().stream())
                .forEach(key -> table.row(
                        key,
                        step.before().get(key),
                        step.after().get(key),
                        step.course().columns().unit(key),
                        secondsTo(key, 0.5),
                        secondsTo(key, 0.9)));
        return table;
    }
}
