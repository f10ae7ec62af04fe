package org.leafsim.core.fit.observed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.Simplifier;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.language.Input;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.run.Rests;
import org.leafsim.core.run.Setup;
import org.leafsim.core.run.Trace;
import org.leafsim.core.solve.SolverChoice;

/** A leaf's log in time, beside a run through its conditions as the log's instrument would have seen it. */
public final class LogTarget implements Target {
    /** Its error in A, about 0.003, is a hundredth of an instrument's noise. */
    private static final SolverChoice SOLVER = new SolverChoice(SolverChoice.Kind.ROSENBROCK, 1e-4, null);

    /** How far each driver may be simplified, absolutely and relatively: just above an instrument's noise. */
    private static final Map<String, List<Double>> TOLERANCES = Map.of(
            "ppfd",
            List.of(1.5, 0.03),
            "ca",
            List.of(1.5, 0.005),
            "tLeaf",
            List.of(0.3, 0.0),
            "ds",
            List.of(0.3, 0.03),
            "pressure",
            List.of(0.3, 0.0),
            "gbw",
            List.of(0.0, 0.05));

    private final Dataset data;
    private final Setup setup;
    private final Chamber chamber;
    private final LogStart start;
    private final List<Series> series;
    private final List<String> notes;
    private final boolean instant;

    LogTarget(Configuration leaf, Dataset data, Matching matching, List<String> said) {
        this.data = data;
        Structure structure = InChamber.asMeasured(leaf.structure(), data);
        notes = new ArrayList<>(said);
        notes.addAll(InChamber.notes(leaf.structure(), structure));
        chamber = new Chamber(data);
        double[] seconds = data.seconds();
        double[] sure = IntStream.range(0, seconds.length)
                .mapToDouble(row -> chamber.isUnsure(row) ? Double.NaN : seconds[row])
                .toArray();
        series = matching.in(structure, data).stream()
                .flatMap(quantity ->
                        Series.of(
                                data, quantity, Series.Axis.TIME, quantity.key().equals("A") ? sure : seconds)
                                .stream())
                .toList();
        if (series.isEmpty()) {
            throw matching.nothingIn(data);
        }

        Forcing forcing = data.adding(data.forcing(), structure.equations().namedDrivers())
                .readBy(structure.equations());
        setup = Setup.of(Configuration.of(structure), withLightBetweenRows(forcing))
                .with(SOLVER);
        start = new LogStart(structure, data);
        instant = false;

        if (data.meanInterval().isPresent()) {
            notes.add("Each row is compared with the model's mean over its interval.");
        } else if (series.stream().anyMatch(each -> each.key.equals("A"))) {
            notes.addAll(chamber.notes());
        }
        notes.addAll(data.setAside());
        notes.addAll(StandIns.notes(List.of(setup)));
    }

    private LogTarget(LogTarget same, Forcing forcing, boolean instant) {
        data = same.data;
        setup = same.setup.with(forcing);
        chamber = same.chamber;
        start = same.start;
        series = same.series;
        notes = same.notes;
        this.instant = instant;
    }

    @Override
    public List<Series> series() {
        return series;
    }

    @Override
    public List<Input> settings() {
        return chamber.settings();
    }

    @Override
    public List<Input> startingValues() {
        return instant ? List.of() : start.unknowns();
    }

    @Override
    public Optional<Dataset> data() {
        return Optional.of(data);
    }

    @Override
    public Prediction predict(Map<String, Double> values, Prediction near) {
        // An instrument sees the CO2 that passes the stomata, where a model tells that from what is fixed.
        boolean stores = setup.structure().equations().outputs().stream()
                .anyMatch(output -> output.key().equals("uptake"));
        List<String> outputs = series.stream()
                .map(each -> stores && each.key.equals("A") ? "uptake" : each.key)
                .toList();
        List<String> distinct = outputs.stream().distinct().toList();

        // A little past the last row, which may be the first to see a new level.
        double end = series.stream()
                        .mapToDouble(each -> each.x[each.x.length - 1])
                        .max()
                        .orElseThrow()
                + Math.max(
                        1e-3, data.meanInterval().map(interval -> interval[1]).orElse(0.0));
        Setup own = setup.withValues(values);
        if (instant) {
            double[] times = corners(end);
            Rests rests = new Rests(own, times, near.rests());
            return seen(
                    outputs.stream()
                            .map(key -> Trace.joining(times, rests.values(key)))
                            .toList(),
                    values,
                    rests.stocks());
        }

        LogStart.Found found = start.of(own, values, near.rests());
        List<Trace> traces = Trace.of(own.with(found.start()), end, distinct);
        return seen(
                outputs.stream().map(key -> traces.get(distinct.indexOf(key))).toList(), values, found.rests());
    }

    @Override
    public Target simplified(double coarseness) {
        Map<String, Course> courses = new TreeMap<>(setup.forcing().courses());
        courses.replaceAll((key, course) -> {
            List<Double> tolerance = TOLERANCES.getOrDefault(key, List.of(0.0, 0.01));
            return coarseness > 0 && course instanceof TabulatedCourse table
                    ? Simplifier.simplified(table, coarseness * tolerance.get(0), coarseness * tolerance.get(1))
                    : course;
        });
        return new LogTarget(
                this, new Forcing(Medium.CELL, courses, setup.forcing().declared()), instant);
    }

    @Override
    public Target instant() {
        return new LogTarget(this, setup.forcing(), true);
    }

    @Override
    public double[] levels(String driver) {
        return setup.forcing().levels(driver);
    }

    @Override
    public boolean inTime() {
        return true;
    }

    @Override
    public boolean dynamic() {
        return !instant;
    }

    @Override
    public String describe() {
        return series.get(0).measured.length + " rows in time" + (instant ? ", acclimating instantly" : "");
    }

    @Override
    public List<String> notes() {
        return instant
                ? notes
                : Stream.concat(notes.stream(), Stream.of(start.note())).toList();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(StandIns.warnings(List.of(setup), data).stream(), chamber.warnings(data.size()).stream())
                .toList();
    }

    private Prediction seen(List<Trace> traces, Map<String, Double> values, List<double[]> rests) {
        return new Prediction(
                IntStream.range(0, series.size())
                        .mapToObj(i -> seen(traces.get(i), series.get(i), values))
                        .toList(),
                rests);
    }

    private double[] seen(Trace trace, Series rows, Map<String, Double> values) {
        return data.meanInterval()
                .map(interval -> trace.means(rows.x, interval[0], interval[1]))
                .orElseGet(() -> rows.key.equals("A") ? chamber.seen(trace, rows.x, values) : trace.seen(rows.x, 0, 0));
    }

    /** Each break of any driver, and the instant before it. */
    private double[] corners(double end) {
        DoubleStream.Builder times = DoubleStream.builder();
        for (double time = 0; time < end; ) {
            double now = time;
            time = setup.forcing().courses().values().stream()
                    .mapToDouble(course -> course.nextBreak(now))
                    .reduce(end, Math::min);
            times.add(now).add(Math.max(now, Math.nextDown(time)));
        }
        return times.build().toArray();
    }

    private Forcing withLightBetweenRows(Forcing forcing) {
        if (!(forcing.courses().get("ppfd") instanceof TabulatedCourse light)) {
            return forcing;
        }
        LightTiming timing = LightTiming.of(data);
        TabulatedCourse earlier = timing.applied(light, data.seconds());
        if (Arrays.equals(earlier.times(), light.times())) {
            return forcing;
        }
        notes.add(timing.note);
        Map<String, Course> courses = new TreeMap<>(forcing.courses());
        courses.put("ppfd", earlier);
        return new Forcing(Medium.CELL, courses, forcing.declared());
    }
}
