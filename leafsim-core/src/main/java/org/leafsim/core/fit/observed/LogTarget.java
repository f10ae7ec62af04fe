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
import org.jspecify.annotations.Nullable;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.Simplifier;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.leaf.Roles;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.read.measure.Dataset;
import org.leafsim.core.run.Rests;
import org.leafsim.core.run.Sample;
import org.leafsim.core.run.Setup;
import org.leafsim.core.run.Start;
import org.leafsim.core.run.Trace;
import org.leafsim.core.solve.SolverChoice;

/** A leaf's log in time, beside a run through its conditions as the log's instrument would have seen it. */
public final class LogTarget implements Target {
    /** The conductance that the run starts from. A fit adjusts it, since the first reading has its noise like any other. */
    public static final String START = "startGsw";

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

    /** Seconds. Over a longer gap it matters that the light changed before the row that shows it. */
    private static final double CLOSE_ROWS = 3;

    private final Setup setup;
    private final Chamber chamber;
    private final List<Series> series;
    private final List<Input> settings;
    private final List<String> notes;
    private final @Nullable Structure heldStomata;
    private final boolean instant;

    LogTarget(Configuration leaf, Dataset data, List<String> said) {
        Structure structure = InChamber.asMeasured(leaf.structure(), data);
        notes = new ArrayList<>(said);
        notes.addAll(InChamber.notes(leaf.structure(), structure));
        Forcing forcing = data.adding(data.forcing(), structure.equations().namedDrivers())
                .readBy(structure.equations());
        double[] seconds = data.seconds();
        setup = Setup.of(
                        Configuration.of(structure),
                        data.instrument().name().isEmpty() ? forcing : lightBetweenRows(forcing, seconds))
                .with(SOLVER);
        chamber = new Chamber(data);
        double[] sure = IntStream.range(0, seconds.length)
                .mapToDouble(row -> chamber.isUnsure(row) ? Double.NaN : seconds[row])
                .toArray();
        Optional<Series> gsw = Series.of(data, "gsw", Series.Axis.TIME, seconds);
        series = Series.required(
                Stream.of(Series.of(data, "A", Series.Axis.TIME, sure), gsw)
                        .flatMap(Optional::stream)
                        .toList(),
                data,
                "A or gsw");
        settings = new ArrayList<>(chamber.settings());
        notes.addAll(chamber.notes());
        notes.addAll(data.setAside());
        boolean canStart = gsw.isPresent()
                && gsw.get().measured[0] > 0
                && structure.inRole(Roles.STOMATA).stream()
                        .anyMatch(stomata -> stomata.stocks().contains("gs"));
        heldStomata = canStart
                ? InChamber.fitting(() -> InChamber.atConductance(structure)).orElse(null)
                : null;
        if (heldStomata != null) {
            double first = gsw.orElseThrow().measured[0];
            double doubt = 0.02 + 0.2 * first;
            settings.add(new Input(
                    START,
                    first,
                    "mol m⁻² s⁻¹",
                    Range.POSITIVE,
                    "gsw at the start of a log",
                    "",
                    List.of(),
                    Range.between(Math.max(first / 4, first - doubt), first + doubt)));
        }
        notes.add(
                heldStomata != null
                        ? "The leaf starts acclimated to the first row, with its stomata at the first measured gsw."
                        : "The leaf starts acclimated to the first row, stomata included.");
        instant = false;
    }

    private LogTarget(LogTarget same, Forcing forcing, boolean instant) {
        setup = same.setup.with(forcing);
        chamber = same.chamber;
        series = same.series;
        settings = instant ? chamber.settings() : same.settings;
        notes = same.notes.stream()
                .filter(note -> !instant || !note.startsWith("The leaf starts"))
                .toList();
        heldStomata = same.heldStomata;
        this.instant = instant;
    }

    @Override
    public List<Series> series() {
        return series;
    }

    @Override
    public List<Input> settings() {
        return settings;
    }

    @Override
    public Prediction predict(Map<String, Double> values, Prediction near) {
        List<String> outputs = series.stream()
                .map(each -> each.key.equals("A") ? "uptake" : each.key)
                .toList();
        // A little past the last row, which may be the first to see a new level.
        double end = series.stream()
                        .mapToDouble(each -> each.x[each.x.length - 1])
                        .max()
                        .orElseThrow()
                + 1e-3;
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
        if (heldStomata == null) {
            return seen(Trace.of(own, end, outputs), values, List.of());
        }
        double gs = values.getOrDefault(START, settings.get(settings.size() - 1).standard()) / LeafModel.WATER_PER_CO2;
        Forcing first = own.forcing()
                .heldAt(0)
                .declaring(LeafModel.imposedConductance())
                .with("gs", gs)
                .readBy(heldStomata.equations());
        Rests start =
                new Rests(Setup.of(new Configuration(heldStomata, values), first), new double[] {0}, near.rests());
        return seen(
                Trace.of(own.with(Start.from(withOtherStocks(own, start.sample(0)))), end, outputs),
                values,
                start.stocks());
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
        return notes;
    }

    private Prediction seen(List<Trace> traces, Map<String, Double> values, List<double[]> rests) {
        return new Prediction(
                IntStream.range(0, series.size())
                        .mapToObj(i -> series.get(i).key.equals("A")
                                ? chamber.seen(traces.get(i), series.get(i).x, values)
                                : traces.get(i).seen(series.get(i).x, 0, 0))
                        .toList(),
                rests);
    }

    /** Stomata with more stocks than {@code gs} have those at rest. */
    private static Sample withOtherStocks(Setup leaf, Sample start) {
        int stocks = leaf.structure().inRole(Roles.STOMATA).stream()
                .mapToInt(stomata -> stomata.stocks().size())
                .sum();
        return stocks == 1 ? start : leaf.steadyState().overlaidBy(start);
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

    /** A new level of light began at some time since the row before, and halfway is the best guess. */
    private Forcing lightBetweenRows(Forcing forcing, double[] seconds) {
        if (!(forcing.courses().get("ppfd") instanceof TabulatedCourse light)) {
            return forcing;
        }
        double[] distinct = Arrays.stream(seconds).distinct().toArray();
        double[] times = light.times();
        for (int i = 1; i < times.length; i++) {
            double gap = times[i] - distinct[Arrays.binarySearch(distinct, times[i]) - 1];
            times[i] -= gap > CLOSE_ROWS ? gap / 2 : 0;
        }
        if (!Arrays.equals(times, light.times())) {
            notes.add("Where rows are over 3 s apart, the light is taken to change halfway between them.");
        }
        return forcing.with("ppfd", new TabulatedCourse(times, light.values(), false, Double.POSITIVE_INFINITY));
    }
}
