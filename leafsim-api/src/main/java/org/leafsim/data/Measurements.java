package org.leafsim.data;

import com.google.errorprone.annotations.CheckReturnValue;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Environment;
import org.leafsim.Key;
import org.leafsim.Oxygraph;
import org.leafsim.Plot;
import org.leafsim.Surroundings;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.fit.observed.Chamber;
import org.leafsim.core.read.measure.ReadOptions;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.TextTable;
import org.leafsim.core.weather.Sun;
import org.leafsim.core.write.CsvOutput;
import org.leafsim.core.write.plot.Figure;
import org.leafsim.core.write.plot.Points;
import org.leafsim.core.write.plot.Sketch;
import org.leafsim.internal.Bridge;

/**
 * A table of measurements. Known columns come under the model's keys and in its units: {@code A}, {@code gsw}, {@code
 * ci}, {@code ppfd}, {@code ca}, {@code ds}, {@code tLeaf}, {@code o2}, {@code psiSoil}, {@code oxygen}, and a fluorometer's {@code phiPS2}, {@code etr}, {@code npq} and {@code absorptance}. Every other
 * column keeps its own name and unit. A missing value is NaN.
 *
 * <p>Each assumption is in {@link #notes()}. What cannot be told is an {@link IllegalArgumentException}, naming the
 * line and the call that settles it, from the first method that needs it. Immutable and thread-safe.
 *
 * <pre>{@code
 * Measurements log = Measurements.read("induction.txt");
 * System.out.println(log);
 * }</pre>
 */
public final class Measurements implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Bridge<Surroundings, Forcing> SURROUNDINGS = new Bridge<>(Surroundings.class, Forcing.class);

    private final Dataset data;

    private Measurements(Dataset data) {
        this.data = data;
    }

    /**
     * Reads a gas analyser's log, an oxygen trace, a weather file, or any table in delimited text or an xlsx workbook. The format is
     * found from the content; the manual's page on files lists those that are known.
     *
     * @throws java.io.UncheckedIOException if the file cannot be opened
     */
    public static Measurements read(Path path) {
        return reader().read(path);
    }

    /**
     * The same, with the path as text.
     *
     * @since 0.2
     */
    public static Measurements read(String path) {
        return read(Path.of(path));
    }

    /** A reader that can be told what a file does not say. */
    public static Reader reader() {
        return new Reader();
    }

    /** Measurements from arrays, by key, in the model's units. As in the model, {@code gs} is the conductance to CO2. */
    public static Measurements of(double[] seconds, Map<String, double[]> values) {
        return new Measurements(Dataset.of(seconds, values));
    }

    /** The number of rows. */
    public int size() {
        return data.size();
    }

    /** Each row's time, s: from the first row, or as the file has it if that is an elapsed time. */
    public double[] seconds() {
        return data.seconds();
    }

    /** Whether the rows have times that {@link #seconds()} can give. A curve needs none. */
    public boolean hasSeconds() {
        return data.hasTimes();
    }

    /** From time 0 to the last row; or, where rows are the means of intervals or days, to the end of the last of those. */
    public Duration duration() {
        return Duration.ofNanos(Math.round(data.duration() * 1e9));
    }

    /**
     * A known quantity in the model's unit, or else any column of numbers as the file has it.
     *
     * @throws IllegalArgumentException if the key is unknown, or a value cannot be used
     */
    public double[] values(String key) {
        return data.values(key);
    }

    /** As {@link #values(String)}. */
    public double[] values(Key key) {
        return values(key.key());
    }

    /** A column as the file has it, even if a key has the same name. A repeated name has {@code #2} the second time. */
    public double[] raw(String column) {
        return data.raw(column);
    }

    /** A column as text, with an empty string where a value is missing. */
    public List<String> texts(String column) {
        return new ArrayList<>(data.texts(column));
    }

    /** The known quantities that the file has. */
    public List<String> keys() {
        return new ArrayList<>(data.keys());
    }

    /** The file's own headings. */
    public List<String> columns() {
        return new ArrayList<>(data.columns());
    }

    /** Whether the file has a column for this known quantity, or any other of exactly this name. */
    public boolean has(String key) {
        return data.has(key);
    }

    /** The unit of {@link #values}; empty if the file gives none. */
    public String unit(String key) {
        return data.unit(key);
    }

    /** What was assumed, converted, filled or left out, and what could not be settled. */
    public List<String> notes() {
        return new ArrayList<>(data.notes());
    }

    /**
     * The conditions as drivers. Light holds from one row to the next, and the others are joined by straight lines; in a
     * file that leafsim wrote, all hold. A mean is placed in its interval, and daily weather becomes days and nights. Where the sun can be placed, there are {@code sunHeight} and {@code diffuseShare} too. Rows that are physically impossible are set aside, gaps are filled, and a driver that the file lacks keeps its default.
     *
     * @throws IllegalArgumentException if there is no light while some column might be it, or a driver or the times cannot be told
     */
    public Environment environment() {
        data.logWarnings();
        return (Environment) SURROUNDINGS.wrap(data.forcing());
    }

    /**
     * As {@link #environment()}, with passing clouds, minute by minute. Each row's mean light is kept, as is a measured {@code diffuseShare}, and the same seed gives the same clouds.
     *
     * @throws IllegalArgumentException if the file has no dates, or no latitude and the {@link Reader} was given none
     * @since 0.2
     */
    public Environment environmentWithClouds(long seed) {
        data.logWarnings();
        return (Environment) SURROUNDINGS.wrap(data.withClouds(seed));
    }

    /**
     * The experiment that an oxygraph's file records: a closed chamber on the bench, with the event marks as its additions. {@link #notes()} lists
     * each dose that was assumed, and each mark that was not understood.
     *
     * @param protein mitochondrial protein, mg mL⁻¹, which such files do not state
     * @throws IllegalArgumentException if the file has no oxygen, or no mark that is understood
     * @since 0.2
     */
    public Oxygraph oxygraph(double protein) {
        return (Oxygraph) SURROUNDINGS.wrap(data.chamber(protein));
    }

    /**
     * The time constant with which the instrument's chamber smooths A, s: its moles of air over the flow. It is 0 where
     * the log does not show its instrument.
     *
     * @since 0.2
     */
    public double chamberLag() {
        return data.instrument().lag();
    }

    /**
     * How much later the instrument logs what happened in its chamber, s.
     *
     * @since 0.2
     */
    public double chamberDelay() {
        return data.instrument().delay();
    }

    /**
     * The same rows, for calibrations and comparisons to see through a chamber with this lag and delay, s. Zeros mean none.
     *
     * @since 0.2
     */
    @CheckReturnValue
    public Measurements withChamber(double lag, double delay) {
        return new Measurements(data.through(Chamber.LAG.check(lag), Chamber.DELAY.check(delay)));
    }

    /**
     * Splits the rows by the text of one or more of the file's columns, in order of first appearance. The map's keys
     * are those texts, joined by {@code ", "}. Each part counts time from its own first row.
     */
    public Map<String, Measurements> groupBy(String column, String... more) {
        List<List<String>> labels = Stream.concat(Stream.of(column), Stream.of(more))
                .map(this::texts)
                .toList();
        Map<String, IntStream.Builder> rows = new LinkedHashMap<>();
        for (int row = 0; row < size(); row++) {
            StringJoiner label = new StringJoiner(", ");
            for (List<String> texts : labels) {
                label.add(texts.get(row));
            }
            rows.computeIfAbsent(label.toString(), key -> IntStream.builder()).add(row);
        }
        Map<String, Measurements> groups = new LinkedHashMap<>();
        rows.forEach((label, chosen) ->
                groups.put(label, new Measurements(data.select(chosen.build().toArray()))));
        return groups;
    }

    /**
     * The same, in a form that R can call.
     *
     * @since 0.2
     */
    public Map<String, Measurements> groupBy(String column) {
        return groupBy(column, new String[0]);
    }

    /** The rows from one time up to and including another, with time counted from the first of them. */
    @CheckReturnValue
    public Measurements between(Duration from, Duration to) {
        double[] seconds = seconds();
        int[] chosen = IntStream.range(0, size())
                .filter(row -> seconds[row] >= from.toMillis() / 1e3 && seconds[row] < (to.toMillis() + 1) / 1e3)
                .toArray();
        if (chosen.length == 0) {
            throw new IllegalArgumentException(
                    "No rows lie from " + from + " to " + to + "; the last is at " + duration() + ".");
        }
        return new Measurements(data.select(chosen));
    }

    /**
     * The rows in which a key or a column lies from one value up to and including another. Time counts from the first of them.
     *
     * @since 0.2
     */
    @CheckReturnValue
    public Measurements where(String key, double from, double to) {
        double[] values = values(key);
        int[] chosen = IntStream.range(0, size())
                .filter(row -> values[row] >= from && values[row] <= to)
                .toArray();
        if (chosen.length == 0) {
            throw new IllegalArgumentException(
                    "No row has " + key + " from " + Numbers.brief(from) + " to " + Numbers.brief(to) + ".");
        }
        return new Measurements(data.select(chosen));
    }

    /** The range of each known quantity, and the notes. */
    @Override
    public String toString() {
        TextTable table = new TextTable();
        for (String key : keys()) {
            var range = Arrays.stream(values(key)).filter(x -> !Double.isNaN(x)).summaryStatistics();
            String missing = range.getCount() < size() ? (size() - range.getCount()) + " missing" : "";
            String span = range.getCount() == 0
                    ? ""
                    : Numbers.rounded(range.getMin(), 4) + " to " + Numbers.rounded(range.getMax(), 4);
            table.row(key, span, unit(key), missing);
        }
        String span = data.hasTimes() ? " over " + Numbers.rounded(seconds()[size() - 1], 9) + " s" : "";
        return data.name() + " (" + data.format() + "): " + size() + " rows" + span + ", "
                + columns().size() + " columns\n" + table
                + notes().stream().map(note -> "\n- " + note).collect(Collectors.joining());
    }

    /** Reads files with what it has been told of them. Not thread-safe. */
    public static final class Reader {
        private final ReadOptions options = new ReadOptions();

        private Reader() {}

        /**
         * Says which column holds a key. Besides the keys of {@link Measurements}, these are understood: {@code gsc}
         * (conductance to CO2), {@code shortwave}, {@code vpd}, {@code rh}, {@code pressure}, {@code tAir}, {@code vapourPressure}, {@code dewPoint}, {@code specificHumidity},
         * {@code wind}, {@code longwave}, {@code lai}, {@code sunHeight}, {@code diffuseShare}, {@code diffuse} (short-wave), {@code diffusePpfd}, a day's {@code tMin} and {@code tMax}, {@code tSample} (of an oxygen sensor's water), {@code gbw} (of both sides), {@code
         * seconds} (time in any form), {@code date}, {@code year}, {@code month}, {@code day}, {@code doy}, {@code hour},
         * {@code minute} and {@code second}.
         */
        public Reader column(String key, String name) {
            return column(key, name, "");
        }

        /** Says which column holds a key, and in what unit, such as {@code "kPa"} or {@code "mmol m-2 s-1"}. */
        public Reader column(String key, String name, String unit) {
            options.map(key, name, unit);
            return this;
        }

        /** Says which column, counting from 1, holds a key. */
        public Reader column(String key, int number) {
            return column(key, number, "");
        }

        /** Says which column, counting from 1, holds a key, and in what unit. */
        public Reader column(String key, int number, String unit) {
            return column(key, String.valueOf(number), unit);
        }

        /** Takes nothing for this key from the file, so that a driver keeps its default. */
        public Reader ignore(String key) {
            options.ignore(key);
            return this;
        }

        /** The longest gap in a driver that is filled; 12 hours unless set. A longer one is refused. */
        public Reader maxGap(Duration longest) {
            if (longest.isNegative()) {
                throw new IllegalArgumentException("maxGap = " + longest + " is out of range (allowed: 0 or more).");
            }
            options.maxGap = longest.toSeconds() + longest.toNanosPart() / 1e9;
            return this;
        }

        /**
         * Where the weather was measured, in degrees north. Needed for daily weather, clouds and a canopy, unless the file states it.
         *
         * @since 0.2
         */
        public Reader latitude(double degrees) {
            options.latitude = new Sun(degrees, 1).latitude();
            return this;
        }

        /**
         * Where the sun stands by the file's clock. Needed for a canopy only if the file does not state these, and has too little light to show its noon.
         *
         * @param degrees east of Greenwich
         * @param hoursAheadOfUtc of the file's clock, unless its times show their own zone
         * @since 0.3
         */
        public Reader longitude(double degrees, double hoursAheadOfUtc) {
            if (!(Math.abs(degrees) <= 180 && Math.abs(hoursAheadOfUtc) <= 14)) {
                throw new IllegalArgumentException(
                        "longitude(" + Numbers.brief(degrees) + ", " + Numbers.brief(hoursAheadOfUtc)
                                + ") is out of range (allowed: -180 to 180 degrees east, and -14 to 14 hours).");
            }
            options.longitude = degrees;
            options.zone = hoursAheadOfUtc;
            return this;
        }

        /**
         * Says that lamps give some of the light, as in a greenhouse, so that it is not held to what the sun can give at the latitude.
         *
         * @since 0.3
         */
        public Reader lamps() {
            options.lamps = true;
            return this;
        }

        /** Whether 01/02/2024 is in February. Needed only if the file's dates allow both orders. */
        public Reader dayFirst(boolean dayFirst) {
            options.dayFirst = dayFirst;
            return this;
        }

        /** Whether 1,234 is a little over one. Needed only if no other number in the file shows it. */
        public Reader decimalComma(boolean decimalComma) {
            options.decimalComma = decimalComma;
            return this;
        }

        /** The encoding of a text file. Needed only if it is not Unicode or Windows-1252. */
        public Reader charset(Charset charset) {
            options.charset = charset;
            return this;
        }

        /** The sheet of a workbook. Otherwise it is the first of those that name the most known quantities. */
        public Reader sheet(String name) {
            options.sheet = name;
            return this;
        }

        /** As {@link Measurements#read}. */
        public Measurements read(Path path) {
            return new Measurements(Dataset.read(path, options));
        }

        /**
         * The same, with the path as text.
         *
         * @since 0.2
         */
        public Measurements read(String path) {
            return read(Path.of(path));
        }
    }

    /**
     * A result's plot with these measurements of its keys, as points of the same colour. A measured A is drawn for {@code uptake} too.
     *
     * @since 0.3
     */
    public Plot over(Plot plot) {
        Bridge<Plot, Sketch> plots = new Bridge<>(Plot.class, Sketch.class);
        Sketch more = plots.core(plot);
        Set<String> drawn = new HashSet<>();
        for (Sketch.Entry line : more.lines()) {
            String key = line.key().equals("uptake") ? "A" : line.key();
            if (has(key)
                    && CsvOutput.heading("", unit(key)).equals(CsvOutput.heading("", line.unit()))
                    && drawn.add(key)) {
                more = more.with(new Sketch.Entry(
                        line.key(),
                        "",
                        "measured",
                        line.unit(),
                        line.panel(),
                        Figure.Style.POINTS,
                        new Points(seconds(), values(key))));
            }
        }
        if (drawn.isEmpty()) {
            throw new IllegalArgumentException(
                    "The measurements have " + keys() + ", and none of those is in " + plot + ".");
        }
        return plots.wrap(more);
    }

    /** For {@code internal.Bridge}, as is {@code of}. */
    Dataset core() {
        return data;
    }

    static Measurements of(Dataset core) {
        return new Measurements(core);
    }
}
