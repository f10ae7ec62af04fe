package org.leafsim.core.read.measure;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Marks;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.MeasuredCourse;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.read.table.Column;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.text.Suggestions;
import org.leafsim.core.weather.Clouds;
import org.leafsim.core.weather.Sun;

/** A table understood: its known quantities in the model's units, its times, and its drivers. Immutable. */
@SuppressWarnings("serial") // Its collections are all of serializable classes.
public final class Dataset implements Serializable {
    private static final long serialVersionUID = 1;

    /** mM. Anything more can only be the air's CO2, in µmol mol⁻¹. */
    private static final double MOST_DISSOLVED_CO2 = 2;

    private final Contents source;
    private final Finder finder;
    private final int[] rows;
    private final int[] lines;
    private final Set<String> notes;
    private final Outcome<Times> times;
    private final Outcome<Map<String, TabulatedCourse>> drivers;

    private final Instrument instrument;

    private Dataset(Dataset same, Instrument instrument) {
        source = same.source;
        finder = same.finder;
        rows = same.rows;
        lines = same.lines;
        notes = same.notes;
        times = same.times;
        drivers = same.drivers;
        this.instrument = instrument;
    }

    private Dataset(Contents source, int[] rows, boolean fromZero, @Nullable Instrument given) {
        this.source = source;
        finder = source.finder();
        this.rows = rows;
        lines = Arrays.stream(rows).map(finder.table::line).toArray();
        notes = new LinkedHashSet<>(finder.notes);
        times = source.times().map(all -> all.of(rows, fromZero).checked(lines, notes));
        drivers = times.map(found -> new Drivers(source, rows, lines, found, notes).make());
        if (has("oxygen")) {
            times.value().ifPresent(found -> notes.addAll(marks(found.seconds()).notes()));
        }
        double pressure = Rows.quantile(condition("pressure").orElse(new double[0]), 0.5);
        instrument = given != null ? given : Instrument.of(finder, rows, Double.isNaN(pressure) ? 100 : pressure);
        Stream.concat(source.offered().stream().map(this::outcome), Stream.of(times, drivers))
                .filter(outcome -> !outcome.problem().isEmpty())
                .forEach(outcome -> notes.add("Unresolved: " + outcome.problem()));
    }

    public static Dataset read(Path path, ReadOptions options) {
        try {
            return of(Contents.read(path, options));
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
        if (seconds.length == 0) {
            throw new IllegalArgumentException("Measurements need at least one row.");
        }
        ReadOptions options = new ReadOptions();
        options.map("seconds", "seconds", "s");
        List<Column> columns = new ArrayList<>(List.of(Column.of("seconds", "s", 1, seconds)));
        new TreeMap<>(values).forEach((key, series) -> {
            if (series.length != seconds.length) {
                throw new IllegalArgumentException(
                        key + " has " + series.length + " values for " + seconds.length + " times.");
            }
            boolean known = key.matches("gbw|wind|diffuseShare")
                    || Quantity.among(Quantity.OFFERED, key).isPresent();
            String unit = known ? Quantity.withKey(key).unit.symbol : "";
            columns.add(Column.of(key, unit, columns.size() + 1, series));
        });
        // Two of the model's keys are also what files call other things.
        if (values.containsKey("gs") && !values.containsKey("gsw")) {
            options.map("gsc", "gs", "mol m-2 s-1");
        }
        double[] co2 = values.containsKey("ca") ? null : values.get("co2");
        if (co2 != null && Arrays.stream(co2).noneMatch(x -> x > MOST_DISSOLVED_CO2)) {
            options.ignore("ca");
        }
        RawTable table =
                new RawTable(columns, IntStream.rangeClosed(1, seconds.length).toArray(), List.of());
        Format format = Columns.recognise("having", table, Format.TABLE);
        return of(Contents.of("arrays", new Finder(Columns.of(table, format), options, new LinkedHashSet<>()), true));
    }

    private static Dataset of(Contents source) {
        return new Dataset(
                source, IntStream.range(0, source.finder().table.size()).toArray(), false, null);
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
        return Stream.of("CO2R", "CO2_r")
                .flatMap(name -> Instrument.setting(finder, name).stream())
                .findFirst()
                .map(all -> Rows.pick(all, rows));
    }

    /** A driver at each row, in the model's unit: a known one, or any other from the column of its name. */
    public Optional<double[]> condition(String key) {
        if (!LeafModel.weather().drivers().containsKey(key)) {
            return has(key) ? Optional.of(values(key)) : Optional.empty();
        }
        return Quantity.among(Derivations.ALL, key)
                .flatMap(quantity -> named(() -> source.driver(quantity)))
                .map(all -> Rows.pick(all, rows));
    }

    /** What was said of rows that were set aside. */
    public List<String> setAside() {
        return notes.stream().filter(note -> note.startsWith(Screen.NOTE)).toList();
    }

    /** Of A, gsw, ci and the drivers, those that the file lacks while it has unused columns that could be them. */
    public List<Absent> absent() {
        return source.absent();
    }

    public boolean isOwnCsv() {
        return finder.format.isOwn();
    }

    /** Where rows are means, the start and the end of each one's interval, in seconds from its time. */
    public Optional<double[]> meanInterval() {
        return times.value().filter(found -> found.stamping() != Stamping.NONE).map(found ->
                new double[] {found.lead(), found.overhang()});
    }

    /**
     * A known quantity, a flux ({@code E}, {@code latentHeat} or {@code gpp}) or the column of this name, in a unit. A column with none is taken to be in it. Empty if there is none, or its unit is of something else.
     */
    public Optional<double[]> valuesIn(String key, String unit) {
        Optional<double[]> water = Quantity.among(Quantity.FLUXES, key)
                .flatMap(quantity -> named(() -> new Converter(finder, new HashSet<>()).read(quantity))
                        .flatMap(all -> Units.convert(Rows.pick(all, rows), quantity.unit.symbol, unit)));
        return water.or(() -> has(key) ? Units.convert(values(key), unit(key), unit) : Optional.empty());
    }

    public String name() {
        return source.name();
    }

    public String format() {
        return finder.format.title();
    }

    public int size() {
        return rows.length;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The known quantities that could be worked out. */
    public List<String> keys() {
        return source.offered().stream()
                .filter(quantity -> outcome(quantity).value().isPresent())
                .map(quantity -> quantity.key)
                .toList();
    }

    public List<String> columns() {
        return finder.columns.all().stream().map(Found::heading).toList();
    }

    public boolean has(String key) {
        // A column that only shares a known quantity's name, or was ignored, is not that quantity.
        if (quantity(key).isPresent() || Quantity.among(Quantity.OFFERED, key).isPresent()) {
            return quantity(key).isPresent();
        }
        return finder.columns
                .first(found -> found.name.equals(key) || found.heading().equals(key))
                .isPresent();
    }

    public boolean hasTimes() {
        return times.value().isPresent();
    }

    public double[] seconds() {
        return named(times::get).seconds().clone();
    }

    /** Seconds to the last row, or to the end of the interval that it stands for. */
    public double duration() {
        Times known = named(times::get);
        return known.seconds()[new Drivers(source, rows, lines, known, notes).used() - 1] + known.overhang();
    }

    /** As {@link #forcing}, with clouds in the light. Short-wave radiation is then left to follow that. */
    public Forcing withClouds(long seed) {
        Forcing weather = forcing();
        Course light = Optional.ofNullable(weather.courses().get("ppfd"))
                .orElseThrow(() -> new IllegalArgumentException(source.name() + " has no light to put clouds in."));
        Sun sun = named(() -> source.site().sun(times.get(), "clouds need"));
        return weather.supplying(
                "ppfd", named(() -> Clouds.USUAL.over(light, sun, times.get().interval(), duration(), seed)));
    }

    public double[] values(String key) {
        return quantity(key)
                .map(quantity -> Rows.pick(named(outcome(quantity)::get), rows))
                .orElseGet(() -> raw(key));
    }

    public double[] raw(String column) {
        return named(() -> finder.columns.numbers(column(column), rows));
    }

    public List<String> texts(String name) {
        if (finder.columns.lookUp(name).isEmpty() && quantity(name).isPresent()) {
            return Arrays.stream(values(name)).mapToObj(Numbers::exact).toList();
        }
        return Arrays.stream(rows).mapToObj(column(name).column::text).toList();
    }

    public String unit(String key) {
        return quantity(key)
                .map(quantity -> quantity == Quantity.RH ? "%" : quantity.unit.symbol)
                .orElseGet(() -> column(key).unit);
    }

    /** The conditions as a leaf's drivers. */
    public Forcing forcing() {
        Map<String, TabulatedCourse> found = named(drivers::get);
        if (Quantity.OFFERED.stream().noneMatch(quantity -> found.containsKey(quantity.key))) {
            throw new IllegalArgumentException(
                    source.name() + " has no light, CO2, humidity or temperature that could be"
                            + " recognised. Name a column with Measurements.reader().column(\"ppfd\", name, unit).");
        }
        return Forcing.supplied(found, new Drivers(source, rows, lines, times.get(), notes).derived());
    }

    /** A chamber on the bench with the file's marks as its additions. It is closed at the first row, with that row's oxygen. */
    public Forcing chamber(double protein) {
        double[] oxygen = values("oxygen");
        double[] seconds = seconds();
        int first = Arrays.stream(Rows.present(oxygen))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(source.name() + " has no oxygen in these rows."));
        return named(() -> marks(seconds).chamber(protein, oxygen[first], seconds[first]));
    }

    /** With these drivers of users' components too, from the columns that have their keys as names. */
    public Forcing adding(Forcing forcing, List<Input> wanted) {
        Forcing more = forcing;
        for (Input driver : wanted) {
            if (!more.knows(driver.key()) && has(driver.key())) {
                MeasuredCourse measured = new MeasuredCourse(lines, finder.options.maxGap, new HashSet<>());
                Course course = named(
                        () -> measured.of(driver, driver.key(), times.get().seconds(), values(driver.key()), false));
                more = more.declaring(driver).with(driver.key(), course);
            }
        }
        return more;
    }

    /** Those of this chamber, in an oxygraph's trace. */
    private Marks marks(double[] seconds) {
        IntFunction<String> names = textsUnder("event(name)?|marks?|label|comment");
        IntFunction<String> details = textsUnder("eventtext");
        IntFunction<String> chambers = textsUnder("chamber");
        boolean second = finder.find(Quantity.OXYGEN)
                .filter(found -> found.name.matches(".*(\\(B\\)|\\b1?B:).*"))
                .isPresent();
        Marks marks = new Marks();
        IntStream.range(0, size())
                .filter(i -> !names.apply(i).isEmpty()
                        && !chambers.apply(i).matches(second ? "(?i)left|1?a" : "(?i)right|1?b"))
                .forEach(i -> marks.add(names.apply(i), details.apply(i), seconds[i]));
        return marks;
    }

    private IntFunction<String> textsUnder(String names) {
        Column column = finder.columns
                .first(found -> found.plain().matches(names))
                .map(found -> found.column)
                .orElse(null);
        return i -> column == null ? "" : Cells.fold(column.text(rows[i]));
    }

    private Outcome<double[]> outcome(Quantity quantity) {
        return Objects.requireNonNull(source.all().get(quantity));
    }

    private Optional<Quantity> quantity(String key) {
        return Quantity.among(source.offered(), key);
    }

    private Found column(String name) {
        return finder.columns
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
