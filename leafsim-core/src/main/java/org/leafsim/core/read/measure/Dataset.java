package org.leafsim.core.read.measure;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.read.measure.Finder.Found;
import org.leafsim.core.read.table.Column;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.text.Lines;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.text.Suggestions;

/** A table understood: its known quantities in the model's units, its times, and its drivers. Immutable. */
@SuppressWarnings("serial") // Its collections are all of serializable classes.
public final class Dataset implements Serializable {
    private static final long serialVersionUID = 1;

    /** mM. Anything more can only be the air's CO2, in µmol mol⁻¹. */
    private static final double MOST_DISSOLVED_CO2 = 2;

    /** What holds for the whole file, whichever rows are chosen. */
    private record Source(
            String name,
            Finder finder,
            double maxGap,
            Map<Quantity, Outcome<double[]>> quantities,
            Map<Quantity, double[]> air,
            Outcome<double[]> seconds)
            implements Serializable {}

    private final Source source;
    private final int[] rows;
    private final int[] lines;
    private final Set<String> notes;
    private final Outcome<double[]> seconds;
    private final Outcome<Map<String, TabulatedCourse>> drivers;

    private final Instrument instrument;

    private Dataset(Dataset same, Instrument instrument) {
        source = same.source;
        rows = same.rows;
        lines = same.lines;
        notes = same.notes;
        seconds = same.seconds;
        drivers = same.drivers;
        this.instrument = instrument;
    }

    private Dataset(Source source, int[] rows, boolean fromZero, @Nullable Instrument given) {
        this.source = source;
        this.rows = rows;
        lines = Arrays.stream(rows).map(source.finder.table::line).toArray();
        notes = new LinkedHashSet<>(source.finder.notes);
        seconds = source.seconds.map(
                all -> inOrder(fromZero ? Clock.fromFirst(Rows.pick(all, rows)) : Rows.pick(all, rows)));
        drivers = seconds.map(this::makeDrivers);
        double pressure = Rows.quantile(condition("pressure").orElse(new double[0]), 0.5);
        instrument =
                given != null ? given : Instrument.of(source.finder, rows, Double.isNaN(pressure) ? 100 : pressure);
        Stream.concat(source.quantities.values().stream(), Stream.of(seconds, drivers))
                .filter(outcome -> !outcome.problem().isEmpty())
                .forEach(outcome -> notes.add("Unresolved: " + outcome.problem()));
    }

    public static Dataset read(Path path, ReadOptions options) {
        try {
            Set<String> notes = new LinkedHashSet<>();
            return of(String.valueOf(path.getFileName()), RawTable.read(path, options.hints(), notes), options, notes);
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
            String unit = Stream.concat(Derivations.OFFERED.stream(), Stream.of(Quantity.GBW, Quantity.WIND))
                    .filter(q -> q.key.equals(key))
                    .map(q -> q.scale.own.symbol)
                    .findFirst()
                    .orElse("");
            columns.add(Column.of(key, unit, columns.size() + 1, series));
        });
        // Two of the model's keys are also what files call other things.
        if (values.containsKey("gs") && !values.containsKey("gsw")) {
            options.map("gsc", "gs", "mol m-2 s-1");
        }
        if (!values.containsKey("ca")
                && values.containsKey("co2")
                && Arrays.stream(values.get("co2")).noneMatch(x -> x > MOST_DISSOLVED_CO2)) {
            options.ignore("ca");
        }
        int[] lines = IntStream.rangeClosed(1, seconds.length).toArray();
        return of("arrays", new RawTable(columns, lines, List.of()), options, new LinkedHashSet<>());
    }

    private static Dataset of(String name, RawTable table, ReadOptions options, Set<String> notes) {
        Finder finder = new Finder(table, options, notes);
        Derivations derivations = new Derivations(finder);
        Map<Quantity, Outcome<double[]>> quantities = new LinkedHashMap<>();
        for (Quantity quantity : Derivations.OFFERED) {
            Outcome<double[]> outcome = Outcome.of(() -> derivations.derive(quantity));
            if (outcome.exists()) {
                quantities.put(quantity, outcome);
            }
        }
        Map<Quantity, double[]> air = new LinkedHashMap<>();
        for (Quantity quantity : Derivations.AIR) {
            Outcome<double[]> outcome = Outcome.of(() -> derivations.derive(quantity));
            outcome.value().ifPresent(values -> air.put(quantity, values));
            if (!outcome.problem().isEmpty()) {
                notes.add(unused(quantity.key, outcome.problem()));
            }
        }
        if (finder.format != Format.LEAFSIM) {
            Map<Quantity, double[]> all = new LinkedHashMap<>();
            quantities.forEach((quantity, outcome) -> outcome.value().ifPresent(values -> all.put(quantity, values)));
            all.putAll(air);
            WildRows.setAside(all, table, notes);
        }
        // A column that has such a key as its name is reached by it, in the file's own unit.
        air.forEach((quantity, values) -> {
            if (finder.lookUp(quantity.key).isEmpty()) {
                quantities.put(quantity, new Outcome<>(values, ""));
            }
        });
        if (!finder.lookUp("ppfd").equals(finder.find(Quantity.PPFD))
                && finder.lookUp("ppfd").isPresent()
                && !finder.isMapped(Quantity.PPFD)) {
            notes.add("The file's own column \"ppfd\" is reached by raw(...), texts(...) and groupBy(...).");
        }
        Outcome<double[]> seconds = Outcome.of(() -> Optional.of(new Clock(finder).seconds()));
        Source source = new Source(name, finder, options.maxGap, quantities, air, seconds);
        return new Dataset(source, IntStream.range(0, table.size()).toArray(), false, null);
    }

    /** Some of these rows, with time counted from the first of them. */
    public Dataset select(int[] chosen) {
        return new Dataset(
                source,
                Arrays.stream(chosen).map(i -> rows[i]).toArray(),
                true,
                instrument.isGiven() ? instrument : null);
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
                .flatMap(name -> Instrument.setting(source.finder, name).stream())
                .findFirst()
                .map(all -> Rows.pick(all, rows));
    }

    /** A driver at each row, in the model's unit: a known one, or any other from the column of its name. */
    public Optional<double[]> condition(String key) {
        if (Derivations.AIR.stream().anyMatch(quantity -> quantity.key.equals(key))) {
            return source.air.entrySet().stream()
                    .filter(entry -> entry.getKey().key.equals(key))
                    .findFirst()
                    .map(entry -> Rows.pick(entry.getValue(), rows));
        }
        boolean derived = LeafModel.weather().drivers().containsKey(key)
                && Derivations.OFFERED.stream().noneMatch(quantity -> quantity.key.equals(key));
        return !derived && has(key) ? Optional.of(values(key)) : Optional.empty();
    }

    /** What was said of rows that were set aside. */
    public List<String> setAside() {
        return notes.stream().filter(note -> note.startsWith(WildRows.NOTE)).toList();
    }

    public String name() {
        return source.name;
    }

    public String format() {
        return source.finder.format.title;
    }

    public int size() {
        return rows.length;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The known quantities that could be worked out. */
    public List<String> keys() {
        return source.quantities.entrySet().stream()
                .filter(entry -> entry.getValue().value().isPresent())
                .map(entry -> entry.getKey().key)
                .toList();
    }

    public List<String> columns() {
        return source.finder.all().stream()
                .map(found -> found.column().heading())
                .toList();
    }

    public boolean has(String key) {
        // A column that only shares a known quantity's name, or was ignored, is not that quantity.
        boolean known = Derivations.OFFERED.stream().anyMatch(quantity -> quantity.key.equals(key));
        return known
                ? quantity(key).isPresent()
                : source.finder
                        .lookUp(key)
                        .filter(found -> found.name().equals(key)
                                || found.column().heading().equals(key))
                        .isPresent();
    }

    public boolean hasTimes() {
        return seconds.value().isPresent();
    }

    public double[] seconds() {
        return named(seconds::get).clone();
    }

    public double[] values(String key) {
        return quantity(key)
                .map(quantity -> Rows.pick(named(Objects.requireNonNull(source.quantities.get(quantity))::get), rows))
                .orElseGet(() -> raw(key));
    }

    public double[] raw(String column) {
        return named(() -> source.finder.numbers(column(column), rows));
    }

    public List<String> texts(String name) {
        if (source.finder.lookUp(name).isEmpty() && quantity(name).isPresent()) {
            return Arrays.stream(values(name)).mapToObj(Numbers::exact).toList();
        }
        return Arrays.stream(rows).mapToObj(column(name).column()::text).toList();
    }

    public String unit(String key) {
        return quantity(key)
                .map(quantity -> quantity == Quantity.RH ? "%" : quantity.scale.own.symbol)
                .orElseGet(() -> column(key).unit());
    }

    /** The conditions as a leaf's drivers. */
    public Forcing forcing() {
        Map<String, TabulatedCourse> found = named(drivers::get);
        if (Derivations.OFFERED.stream().noneMatch(quantity -> found.containsKey(quantity.key))) {
            throw new IllegalArgumentException(source.name + " has no light, CO2, humidity or temperature that could be"
                    + " recognised. Name a column with Measurements.reader().column(\"ppfd\", name, unit).");
        }
        return new Forcing(Medium.CELL, Map.copyOf(found), Map.of());
    }

    /** With these drivers of users' components too, from the columns that have their keys as names. */
    public Forcing adding(Forcing forcing, List<Input> wanted) {
        Forcing more = forcing;
        for (Input driver : wanted) {
            if (!more.knows(driver.key()) && has(driver.key())) {
                more = more.declaring(driver)
                        .with(
                                driver.key(),
                                named(() -> DriverSeries.of(
                                        driver,
                                        seconds.get(),
                                        values(driver.key()),
                                        lines,
                                        false,
                                        source.maxGap,
                                        new HashSet<>())));
            }
        }
        return more;
    }

    private Optional<Quantity> quantity(String key) {
        return source.quantities.keySet().stream()
                .filter(quantity -> quantity.key.equals(key))
                .findFirst();
    }

    private Found column(String name) {
        return source.finder
                .lookUp(name)
                .orElseThrow(() -> Suggestions.unknown(
                        "column of " + source.name,
                        name,
                        Stream.concat(keys().stream(), columns().stream())
                                .distinct()
                                .toList()));
    }

    private <T> T named(Supplier<T> action) {
        try {
            return action.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(source.name + ": " + e.getMessage(), e);
        }
    }

    private double[] inOrder(double[] times) {
        List<Integer> repeated = new ArrayList<>();
        int pause = 0;
        for (int i = 0; i < times.length; i++) {
            if (!Double.isFinite(times[i])) {
                throw new IllegalArgumentException(
                        "the time on line " + lines[i] + " is missing or cannot be read. Correct or delete that row.");
            }
            if (i > 0 && times[i] < times[i - 1]) {
                throw new IllegalArgumentException("time goes back by " + Numbers.brief(times[i - 1] - times[i])
                        + " s on line " + lines[i] + ". Sort the rows, or split them into curves with groupBy(...).");
            }
            if (i > 0 && times[i] == times[i - 1]) {
                repeated.add(lines[i]);
            }
            pause = i > 0 && (pause == 0 || times[i] - times[i - 1] > times[pause] - times[pause - 1]) ? i : pause;
        }
        if (!repeated.isEmpty()) {
            notes.add("Times repeat on " + Lines.list(repeated) + "; drivers take the last row of each.");
        }
        double usual = (times[times.length - 1] - times[0]) / times.length;
        if (pause > 0 && times[pause] - times[pause - 1] > 1.9 * usual && times.length > 2) {
            notes.add("The rows are unevenly spaced; drivers bridge the longest pause, of "
                    + Numbers.brief(times[pause] - times[pause - 1]) + " s before line " + lines[pause] + ".");
        }
        return times;
    }

    private Map<String, TabulatedCourse> makeDrivers(double[] times) {
        Map<String, TabulatedCourse> tables = new LinkedHashMap<>();
        List<String> absent = new ArrayList<>();
        for (Input driver : LeafModel.weather().drivers().values()) {
            String key = driver.key();
            boolean needed = Derivations.OFFERED.stream().anyMatch(quantity -> quantity.key.equals(key));
            // Light changes in jumps, and interval means add up only when held; the rest drift.
            boolean held = key.equals("ppfd") || key.equals("shortwave") || source.finder.format == Format.LEAFSIM;
            Outcome<TabulatedCourse> course = Outcome.of(() -> (needed
                            ? quantity(key)
                                    .map(quantity -> Rows.pick(
                                            Objects.requireNonNull(source.quantities.get(quantity))
                                                    .get(),
                                            rows))
                            : condition(key))
                    .filter(series -> Rows.present(series).length > 0)
                    .map(series -> DriverSeries.of(driver, times, series, lines, held, source.maxGap, notes)));
            if (course.value().isPresent() || (needed && course.exists())) {
                tables.put(key, course.get());
            } else if (course.exists()) {
                notes.add(unused(key, course.problem()));
            } else if (needed || key.equals("pressure")) {
                absent.add(key + " = " + Numbers.withUnit(driver.standard(), driver.unit()));
            }
        }
        if (!tables.isEmpty() && !absent.isEmpty()) {
            notes.add("Drivers that the file lacks keep their defaults: " + String.join(", ", absent) + ".");
        }
        return tables;
    }

    private static String unused(String key, String problem) {
        return "The driver " + key + " is not taken from the file: " + problem;
    }
}
