package org.leafsim.core.data;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Marks;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.MeasuredCourse;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.host.Log;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.read.measure.Absent;
import org.leafsim.core.read.measure.Contents;
import org.leafsim.core.read.measure.Event;
import org.leafsim.core.read.measure.Found;
import org.leafsim.core.read.measure.Instrument;
import org.leafsim.core.read.measure.Measure;
import org.leafsim.core.read.measure.Outcome;
import org.leafsim.core.read.measure.Quantity;
import org.leafsim.core.read.measure.ReadOptions;
import org.leafsim.core.read.measure.Reading;
import org.leafsim.core.read.measure.Stamping;
import org.leafsim.core.read.measure.Times;
import org.leafsim.core.read.measure.Units;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.text.Suggestions;
import org.leafsim.core.weather.Clouds;
import org.leafsim.core.weather.Sun;

/** Some rows of a file's contents, as the models use them: values, times and drivers. Immutable. */
@SuppressWarnings("serial") // Its collections are all of serializable classes.
public final class Dataset implements Serializable {
    private static final long serialVersionUID = 1;

    private final Contents source;
    private final int[] rows;
    private final Set<String> notes;

    /** The times' problem, if there is one. */
    private final Outcome<Drivers> timed;

    private final Instrument instrument;

    private Dataset(Dataset same, Instrument instrument) {
        source = same.source;
        rows = same.rows;
        notes = same.notes;
        timed = same.timed;
        this.instrument = instrument;
    }

    private Dataset(Contents source, int[] rows, boolean fromZero, @Nullable Instrument given) {
        this.source = source;
        this.rows = rows;
        notes = new LinkedHashSet<>(source.notes());
        int[] lines = lines();
        timed = source.times()
                .map(all ->
                        new Drivers(source, rows, lines, all.of(rows, fromZero).checked(lines, notes), notes));
        if (has("oxygen") && hasTimes()) {
            notes.addAll(marks().notes());
        }
        double pressure = Rows.quantile(condition("pressure").orElse(new double[0]), 0.5);
        instrument =
                given != null ? given : Instrument.of(source.columns(), rows, Double.isNaN(pressure) ? 100 : pressure);
        Stream.concat(offered().map(Measure::values), Stream.of(timed.map(drivers -> drivers.courses.get())))
                .filter(outcome -> !outcome.problem().isEmpty())
                .forEach(outcome -> notes.add("Unresolved: " + outcome.problem()));
    }

    public static Dataset read(Path path, ReadOptions options) {
        try {
            return of(Reading.ofFile(path, options));
        } catch (OutOfMemoryError e) { // What filled the heap is this call's own, and is freed by leaving it.
            String advice = ": it does not fit in the Java heap. Raise that with -Xmx, or drop some columns.";
            throw new IllegalArgumentException("Cannot read " + path + advice, e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Cannot read " + path + ": " + e.getMessage(), e);
        } catch (IOException e) {
            String reason = e instanceof NoSuchFileException missing ? missing.getReason() : e.toString();
            throw new UncheckedIOException("Cannot read " + path + ": " + reason, e);
        }
    }

    /** From numbers that are in the model's units already. */
    public static Dataset of(double[] seconds, Map<String, double[]> values) {
        return of(Reading.ofArrays(seconds, values));
    }

    private static Dataset of(Contents source) {
        return new Dataset(
                source, IntStream.range(0, source.columns().table().size()).toArray(), false, null);
    }

    /** Some of these rows, with time counted from the first of them. */
    public Dataset select(int[] chosen) {
        int[] some = Arrays.stream(chosen).map(i -> rows[i]).toArray();
        return new Dataset(source, some, true, instrument.isGiven() ? instrument : null);
    }

    public Dataset through(double lag, double delay) {
        return new Dataset(this, instrument.with(lag, delay));
    }

    public Instrument instrument() {
        return instrument;
    }

    /** The CO2 of the air that enters the chamber, where the log has it. */
    public Optional<double[]> inletCo2() {
        return Instrument.inletCo2(source.columns()).map(all -> Rows.pick(all, rows));
    }

    /** A driver at each row, in the model's unit: a known one, or any other from the column of its name. */
    public Optional<double[]> condition(String key) {
        if (!LeafModel.weather().drivers().containsKey(key)) {
            return has(key) ? Optional.of(values(key)) : Optional.empty();
        }
        return source.measure(key).flatMap(measure -> named(measure::asDriver)).map(all -> Rows.pick(all, rows));
    }

    /** For a caller who takes the drivers, and may never look at the notes. */
    public void logWarnings() {
        notes.stream()
                .filter(note -> note.startsWith("Warning"))
                .forEach(note -> Log.warnOnce(Dataset.class, source.name() + ": " + note));
    }

    /** What was said of rows that were set aside. */
    public List<String> setAside() {
        return source.setAside();
    }

    /** Of A, gsw, ci and the drivers, those that the file lacks while it has unused columns that could be them. */
    public List<Absent> absent() {
        return source.absent();
    }

    public boolean isOwnCsv() {
        return source.columns().format().isOwn();
    }

    /** Where rows are means, the start and the end of each one's interval, in seconds from its time. */
    public Optional<double[]> meanInterval() {
        return timed.value()
                .map(drivers -> drivers.times)
                .filter(found -> found.stamping() != Stamping.NONE)
                .map(found -> new double[] {found.lead(), found.overhang()});
    }

    /**
     * A known quantity, a flux ({@code E}, {@code latentHeat} or {@code gpp}) or the column of this name, in a unit. A column with none is taken to be in it. Empty if there is none, or its unit is of something else.
     */
    public Optional<double[]> valuesIn(String key, String unit) {
        Optional<double[]> water = source.measure(key)
                .filter(measure -> Quantity.FLUXES.contains(measure.quantity()))
                .flatMap(flux -> named(flux.values()::required)
                        .flatMap(all -> Units.convert(
                                Rows.pick(all, rows), flux.quantity().symbol(), unit)));
        return water.or(() -> has(key) ? Units.convert(values(key), unit(key), unit) : Optional.empty());
    }

    public String name() {
        return source.name();
    }

    public String format() {
        return source.columns().format().title();
    }

    public int size() {
        return rows.length;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The known quantities that could be worked out. */
    public List<String> keys() {
        return offered()
                .filter(measure -> measure.values().value().isPresent())
                .map(measure -> measure.quantity().key)
                .toList();
    }

    public List<String> columns() {
        return source.columns().all().stream().map(Found::heading).toList();
    }

    public boolean has(String key) {
        // A column that only shares a known quantity's name, or was ignored, is not that quantity.
        if (offered(key).isPresent() || Quantity.among(Quantity.OFFERED, key).isPresent()) {
            return offered(key).isPresent();
        }
        return source.columns()
                .first(found -> found.name.equals(key) || found.heading().equals(key))
                .isPresent();
    }

    public boolean hasTimes() {
        return timed.value().isPresent();
    }

    public double[] seconds() {
        return times().seconds().clone();
    }

    /** Seconds to the last row, or to the end of the interval that it stands for. */
    public double duration() {
        return named(timed::get).duration();
    }

    /** As {@link #forcing}, with clouds in the light. Short-wave radiation is then left to follow that. */
    public Forcing withClouds(long seed) {
        Forcing weather = forcing();
        Course light = Optional.ofNullable(weather.courses().get("ppfd"))
                .orElseThrow(() -> new IllegalArgumentException(source.name() + " has no light to put clouds in."));
        Sun sun = named(() -> source.site().sun(timed.get().times, "clouds need"));
        return weather.supplying(
                "ppfd",
                named(() -> Clouds.USUAL.over(light, sun, timed.get().times.interval(), duration(), seed)));
    }

    public double[] values(String key) {
        return offered(key)
                .map(measure -> Rows.pick(named(measure.values()::get), rows))
                // A column that has a lesser driver's key as its name keeps its own unit.
                .or(() -> source.measure(key)
                        .map(measure ->
                                Rows.only(raw(key), x -> !measure.quantity().isCode(x))))
                .orElseGet(() -> raw(key));
    }

    public double[] raw(String column) {
        return named(() -> source.columns().numbers(column(column), rows));
    }

    public List<String> texts(String name) {
        if (source.columns().lookUp(name).isEmpty() && offered(name).isPresent()) {
            return Arrays.stream(values(name)).mapToObj(Numbers::exact).toList();
        }
        return Arrays.stream(rows).mapToObj(column(name).column::text).toList();
    }

    public String unit(String key) {
        return offered(key).map(measure -> measure.quantity().symbol()).orElseGet(() -> column(key).unit);
    }

    /** The conditions as a leaf's drivers. */
    public Forcing forcing() {
        Map<String, TabulatedCourse> found = named(() -> timed.get().courses.get());
        if (Quantity.OFFERED.stream().noneMatch(quantity -> found.containsKey(quantity.key))) {
            throw new IllegalArgumentException(
                    source.name() + " has no light, CO2, humidity or temperature that could be"
                            + " recognised. Name a column with Measurements.reader().column(key, name, unit), with a key such as ppfd, shortwave, tAir or rh.");
        }
        return Forcing.supplied(found, timed.get().derived());
    }

    /** A chamber on the bench with the file's marks as its additions. It is closed at the first row, with that row's oxygen. */
    public Forcing chamber(double protein) {
        double[] oxygen = values("oxygen");
        double[] seconds = seconds();
        int first = Arrays.stream(Rows.present(oxygen))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(source.name() + " has no oxygen in these rows."));
        return named(() -> marks().chamber(protein, oxygen[first], seconds[first]));
    }

    /** With these drivers of users' components too, from the columns that have their keys as names. */
    public Forcing adding(Forcing forcing, List<Input> wanted) {
        Forcing more = forcing;
        for (Input driver : wanted) {
            if (!more.knows(driver.key()) && has(driver.key())) {
                MeasuredCourse measured = new MeasuredCourse(lines(), source.maxGap(), new HashSet<>());
                Course course = named(() ->
                        measured.of(driver, driver.key(), timed.get().times.seconds(), values(driver.key()), false));
                more = more.declaring(driver).with(driver.key(), course);
            }
        }
        return more;
    }

    private Marks marks() {
        double[] seconds = times().seconds();
        Marks marks = new Marks();
        for (int i = 0; i < rows.length; i++) {
            Event event = source.events().get(rows[i]);
            if (event != null) {
                marks.add(event.name(), event.detail(), seconds[i]);
            }
        }
        return marks;
    }

    private Times times() {
        return named(timed::get).times;
    }

    private int[] lines() {
        return Arrays.stream(rows).map(source.columns().table()::line).toArray();
    }

    private Stream<Measure> offered() {
        return source.measures().stream().filter(Measure::offered);
    }

    private Optional<Measure> offered(String key) {
        return source.measure(key).filter(Measure::offered);
    }

    private Found column(String name) {
        return source.columns()
                .lookUp(name)
                .orElseThrow(() -> Suggestions.unknown(
                        "column of " + name(),
                        name,
                        Stream.concat(keys().stream(), columns().stream())
                                .distinct()
                                .toList()));
    }

    private <T> T named(Supplier<T> action) {
        try {
            return action.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(source.name() + ": " + e.getMessage(), e);
        }
    }
}
