package org.leafsim.core.weather;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/** What is physically possible, for drivers from a file, a log or one day's numbers. Missing values are NaN, and pass. */
public final class Gate {
    /**
     * The rows that cannot be.
     *
     * @param general whether they are so many that it is the column that is wrong
     * @param example what is wrong with the first of them
     * @param cause what is likely to be behind it, if it is general
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
    public record Fault(int[] rows, boolean general, String example, String cause) {}

    /** One impossible row in this many is a fault of the column, unless it is the only one. */
    private static final int GENERAL = 5;

    /** MJ m⁻² in a day, for twilight and a sensor's offset. */
    private static final double TWILIGHT = 1;
    /** From W m⁻² over a day to MJ m⁻². */
    private static final double MEGAJOULES = Sun.DAY / 1e6;
    /** W m⁻² over a day. */
    private static final double DULL = 30;

    /** °C within a day; more is all but unknown. */
    private static final double WIDEST_RANGE = 45;
    /** Sensors of humidity and temperature disagree by up to this factor in the saturation pressure. */
    private static final double MISMATCH = 1.15;

    /** How far beyond the rest of its column a value must lie to be wild: more than any real fleck or step. */
    private static final Map<String, Double> MARGINS = Map.of(
            "A",
            60.0,
            "gsw",
            1.5,
            "ppfd",
            3500.0,
            "ca",
            3000.0,
            "ds",
            60.0,
            "tLeaf",
            25.0,
            "tAir",
            25.0,
            "pressure",
            20.0,
            "gbw",
            50.0);

    private Gate() {}

    /** Each day's light, as a mean in W m⁻² of short-wave, against what reaches the top of the atmosphere. */
    public static Optional<Fault> dailyLight(double[] watts, double[] seconds, Sun sun) {
        Sun mirrored = new Sun(-sun.latitude(), sun.firstDay());
        IntPredicate bad = row -> exceeds(watts[row], sun, seconds[row]);
        return among(
                        watts,
                        bad,
                        row -> megajoules(watts[row]) + " in a day, where "
                                + megajoules(sun.aboveTheAir(day(seconds[row])))
                                + " reach the top of the atmosphere at latitude " + Numbers.brief(sun.latitude()),
                        "its unit, the dates, or a slip of the pen")
                .map(fault -> {
                    int days = Rows.present(watts).length;
                    // Even one day's light is too much to guess among so few.
                    boolean general = GENERAL * fault.rows.length >= days;
                    boolean sign = (general || (fault.rows.length > 2 && 20 * fault.rows.length >= days))
                            && IntStream.range(0, watts.length)
                                    .noneMatch(row -> exceeds(watts[row], mirrored, seconds[row]));
                    return new Fault(
                            fault.rows,
                            general || sign,
                            fault.example,
                            sign ? "the latitude's sign (south is negative), or its unit" : fault.cause);
                });
    }

    /** A station writes 0 for a day that it missed, and no day on which the sun rises is wholly dark. */
    public static Optional<Fault> darkDays(double[] watts, double[] seconds, Sun sun) {
        return among(
                watts,
                row -> watts[row] <= 0 && sun.aboveTheAir(day(seconds[row])) * MEGAJOULES > 5,
                row -> "no light in a whole day",
                "a mark for missing values");
    }

    /** The light of minutes or hours, W m⁻², summed over each day. Missing rows can only make a sum too low, and rows over six hours apart make none. */
    public static Optional<Fault> lightOfDays(double[] watts, double[] seconds, double interval, Sun sun) {
        int[] present = Rows.present(watts);
        double[] means = new double[watts.length];
        for (int from = 0, to = 0; from < present.length; from = to) {
            double sum = watts[present[to++]] * interval;
            for (; to < present.length && day(seconds[present[to]]) == day(seconds[present[from]]); to++) {
                double gap = seconds[present[to]] - seconds[present[to - 1]];
                if (gap < 0) { // Another series begins.
                    break;
                }
                sum += watts[present[to]] * Math.min(interval, gap);
            }
            // A clock's day may hold parts of two of the sun's.
            Arrays.fill(means, present[from], present[to - 1] + 1, sum / Sun.DAY / 1.2);
        }
        return among(
                watts,
                row -> interval <= Sun.DAY / 4 && exceeds(means[row], sun, seconds[row]),
                row -> megajoules(1.2 * means[row]) + " in a day, where "
                        + megajoules(sun.aboveTheAir(day(seconds[row])))
                        + " reach the top of the atmosphere at latitude " + Numbers.brief(sun.latitude()),
                "its unit, the latitude's sign (south is negative), or totals that accumulate");
    }

    /**
     * The light of each row, W m⁻², against the QCRad tests' limit of the physically possible, which allows for the edges of clouds and for twilight.
     *
     * @param highest from a row's time to the sine of the highest that the sun can have stood in that row
     */
    public static Optional<Fault> light(double[] watts, double[] seconds, DoubleUnaryOperator highest) {
        IntFunction<Double> limit =
                row -> 100 + 1.5 * Sun.CONSTANT * Math.pow(Math.max(0, highest.applyAsDouble(seconds[row])), 1.2);
        return among(
                Arrays.stream(watts).map(x -> x > 100 ? x : Double.NaN).toArray(),
                row -> watts[row] > limit.apply(row),
                row -> Numbers.rounded(watts[row], 3) + " W m⁻² of sunlight "
                        + (limit.apply(row) > 100
                                ? "where " + Numbers.rounded(limit.apply(row), 3) + " is the most"
                                : "at night"),
                "the clock's time zone, the sign of the longitude or latitude, or its unit");
    }

    /**
     * From a row's start to the sine of the highest that the sun can have stood in it.
     *
     * @param longitude degrees east; NaN if it is not known
     * @param stated the sun by the rows' clock; without it, that clock is in UTC or in local time
     */
    public static DoubleUnaryOperator highestSun(
            Sun sun, double longitude, Optional<Daylight> stated, int rows, double interval) {
        if (!(Math.abs(longitude) <= 360) || rows < 12) { // So few rows do not show when the light peaks.
            return start -> sun.height((day(start) + 0.5) * Sun.DAY);
        }
        Daylight one = stated.orElse(Daylight.at(sun, longitude, 0));
        Daylight other = stated.orElse(new Daylight(sun, 0));
        // Summer time moves a clock by an hour, and a zone's edge by up to two more.
        double slack = interval + (stated.isPresent() ? 1 : 3) * 3600;
        return start -> Math.max(one.highest(start, slack), other.highest(start, slack));
    }

    /** Whether photons and short-wave that stand in this ratio, µmol J⁻¹, cannot be of the sky that gives the usual one. */
    public static boolean disagree(double ratio, double usual) {
        return Math.abs(ratio / usual - 1) > 0.35;
    }

    /**
     * The first row of each day on which two sensors of light do not agree as they do on the other days. Either may be the one
     * that failed. Dull days are passed over, since a sensor's offset tells in them.
     */
    public static int[] daysOfDisagreement(double[] ppfd, double[] watts, double[] seconds) {
        double[] dayOf =
                Rows.of(ppfd.length, row -> Double.isNaN(ppfd[row] + watts[row]) ? Double.NaN : day(seconds[row]));
        List<int[]> days = List.copyOf(new TreeMap<>(Rows.groups(dayOf)).values());
        double[] ratios = Rows.of(days.size(), day -> {
            double photons = Rows.mean(Rows.pick(ppfd, days.get(day)));
            double energy = Rows.mean(Rows.pick(watts, days.get(day)));
            return Math.max(photons / Sun.PHOTONS_PER_JOULE, energy) < DULL ? Double.NaN : photons / energy;
        });
        double usual = Rows.quantile(ratios, 0.5);
        return IntStream.range(0, days.size())
                .filter(day -> disagree(ratios[day], usual))
                .map(day -> days.get(day)[0])
                .toArray();
    }

    /** Totals of each row's interval, which are in truth sums since some hour: they climb by many steps, and fall only to start again. */
    public static Optional<Fault> accumulating(double[] totals, double interval) {
        int[] rows = Rows.present(totals);
        double noise = 1e-3 * Rows.quantile(totals, 1);
        int rises = 0;
        int restarts = 0;
        for (int i = 1; i < rows.length; i++) {
            double change = totals[rows[i]] - totals[rows[i - 1]];
            if (change < -noise && totals[rows[i]] > totals[rows[i - 1]] / 2) {
                return Optional.empty();
            }
            rises += change > noise ? 1 : 0;
            restarts += change < -noise ? 1 : 0;
        }
        double days = rows.length * interval / Sun.DAY;
        return interval < Sun.DAY / 4
                        && days >= 0.9
                        && restarts <= Math.ceil(days)
                        && rises * interval > 4 * 3600 * days
                ? Optional.of(new Fault(
                        rows,
                        true,
                        "it only climbs, through the evening too, until it starts again",
                        "totals that accumulate; take each row's difference from the one before"))
                : Optional.empty();
    }

    /** Each day's least and greatest temperature, °C. */
    public static Optional<Fault> extremes(double[] least, double[] most) {
        Range air = range("tAir");
        double[] spans = Rows.combine(least, most, (low, high) -> high - low);
        return among(
                spans,
                row -> spans[row] < 0
                        || spans[row] > WIDEST_RANGE
                        || !air.contains(least[row])
                        || !air.contains(most[row]),
                row -> "tMin = " + Numbers.brief(least[row]) + " °C is "
                        + (spans[row] < 0 ? "above" : "not of one day with") + " tMax = " + Numbers.brief(most[row])
                        + " °C",
                Rows.quantile(spans, 0.5) < 0
                        ? "swapped columns; if so, give each the other's key"
                        : "a unit, or a mark for missing values");
    }

    /** A vapour pressure or its deficit, kPa, against saturation at a temperature, °C. */
    public static Optional<Fault> vapour(String what, double[] kilopascals, double[] celsius) {
        return among(
                kilopascals,
                row -> kilopascals[row] > MISMATCH * Air.saturation(celsius[row]) + 0.02,
                row -> "a " + what + " of " + Numbers.rounded(kilopascals[row], 3) + " kPa, where air at "
                        + Numbers.rounded(celsius[row], 3) + " °C holds at most "
                        + Numbers.rounded(Air.saturation(celsius[row]), 3) + " kPa",
                "its unit, or that of the temperature");
    }

    /** Air that warms by 8 °C in a day cannot be saturated all through it. The humidity is a fraction, and the ranges are in °C. */
    public static boolean isDailyMaximum(double[] humidity, double[] ranges) {
        return Rows.quantile(humidity, 0.5) > 0.97 && Rows.quantile(ranges, 0.5) > 8;
    }

    /** The default of {@code ds}, or that of wholly dry air in the rows that are too cold for it. Empty if none is. */
    public static Optional<double[]> defaultDeficit(double[] celsius, double[] kilopascals) {
        double standard =
                Objects.requireNonNull(LeafModel.weather().drivers().get("ds")).standard();
        double[] deficit =
                Rows.combine(celsius, kilopascals, (t, air) -> Math.min(standard, 1000 * Air.saturation(t) / air));
        return Optional.of(deficit).filter(all -> Arrays.stream(all).anyMatch(ds -> ds < standard));
    }

    /** The odd rows in which an instrument wrote nonsense, such as a light of eight million. They come three together at most. */
    public static Optional<Fault> wild(String key, double[] values) {
        double[] sorted = Rows.pick(values, Rows.present(values));
        DoubleSummaryStatistics all = Arrays.stream(sorted).summaryStatistics();
        double least = MARGINS.getOrDefault(key, Double.POSITIVE_INFINITY);
        if (sorted.length < 8
                || (all.getMax() - all.getMin() <= least
                        && range(key).contains(all.getMin())
                        && range(key).contains(all.getMax()))) {
            return Optional.empty();
        }
        Arrays.sort(sorted);
        int few = Math.max(1, sorted.length / 50);
        double low = sorted[few];
        double high = sorted[sorted.length - 1 - few];
        double margin = Math.max(least, key.equals("ppfd") ? 0 : 3 * (high - low));
        Range possible = range(key).contains(low) && range(key).contains(high) ? range(key) : Range.ANY;
        IntStream.Builder wild = IntStream.builder();
        for (int row = 0, run = 0; row <= values.length; row++) {
            double value = row < values.length ? values[row] : Double.NaN;
            if (!Double.isNaN(value) && (value < low - margin || value > high + margin || !possible.contains(value))) {
                run++;
            } else if (run > 0) {
                IntStream.range(run <= 3 ? row - run : row, row).forEach(wild);
                run = 0;
            }
        }
        return Optional.of(wild.build().toArray())
                .filter(rows -> rows.length > 0)
                .map(rows -> new Fault(rows, false, Numbers.brief(values[rows[0]]), ""));
    }

    private static Optional<Fault> among(double[] values, IntPredicate bad, IntFunction<String> example, String cause) {
        int[] judged = Rows.present(values);
        int[] rows = Arrays.stream(judged).filter(bad).toArray();
        return rows.length == 0
                ? Optional.empty()
                : Optional.of(new Fault(
                        rows,
                        GENERAL * rows.length >= judged.length && (rows.length > 1 || judged.length < 3),
                        example.apply(rows[0]),
                        cause));
    }

    private static boolean exceeds(double watts, Sun sun, double seconds) {
        return (watts - sun.aboveTheAir(day(seconds))) * MEGAJOULES > TWILIGHT + 1e-9;
    }

    private static int day(double seconds) {
        return (int) Math.floor(seconds / Sun.DAY);
    }

    private static String megajoules(double watts) {
        return Numbers.rounded(watts * MEGAJOULES, 3) + " MJ m⁻²";
    }

    private static Range range(String key) {
        Input driver = LeafModel.weather().drivers().get(key);
        return driver == null ? Range.ANY : driver.range();
    }
}
