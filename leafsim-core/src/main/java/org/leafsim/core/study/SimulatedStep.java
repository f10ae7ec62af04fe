package org.leafsim.core.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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
import org.leafsim.core.write.ReportTable;

/** A simulated leaf's way from one steady state to the next. */
public final class SimulatedStep {
    private static final double LONGEST = 2 * 86_400;

    private SimulatedStep() {}

    /** With the other drivers as they are at time 0. Its table has a row for A, gsw and each slow stock. */
    public static Induction of(Setup leaf, double from, double to, RunCounter runs) {
        Forcing held = leaf.forcing().heldAt(0);
        Sample before = leaf.with(held.with("ppfd", from)).steadyState();
        Setup stepped = leaf.with(held.with("ppfd", to)).with(Start.from(before));
        // Ever wider apart, so that a rise of seconds and one of hours are both resolved to 0.5 %.
        double[] times = DoubleStream.iterate(0, t -> t <= LONGEST, t -> t + Math.max(0.02, t / 200))
                .toArray();
        Samples course = runs.attempt(() -> stepped.run(LONGEST, new Sampling.At(times), List.of()))
                .orElseThrow(() -> new IllegalStateException(runs.summary()));
        Sample after = stepped.steadyState();
        Map<String, Double> conditions = LoggedSteps.CONDITIONS.stream()
                .filter(course.columns().keys()::contains)
                .collect(Collectors.toMap(key -> key, after::get));
        LightStep step = new LightStep(
                new LightStep.Light(0, LONGEST, from, to),
                key -> Optional.of(Response.exact(times, course.values(key), before.get(key), after.get(key))),
                conditions);
        ReportTable table = new ReportTable()
                .columns("key", "before", "after", "unit")
                .column("t50", "s")
                .column("t90", "s");
        Stream<String> slow = Stream.of(Roles.ACTIVATION, Roles.ELECTRON_TRANSPORT)
                .flatMap(role -> leaf.structure().inRole(role).stream())
                .flatMap(component -> component.stocks().stream().limit(1));
        Stream.concat(Stream.of("A", "gsw"), slow).forEach(key -> {
            Response response = step.response(key).orElseThrow();
            table.row(
                    key,
                    response.before(),
                    response.after(),
                    course.columns().unit(key),
                    response.secondsTo(0.5),
                    response.secondsTo(0.9));
        });
        return new Induction(List.of(step), Optional.of(table), List.of(), List.of());
    }
}
