package org.leafsim.core.read.measure;

import static org.leafsim.core.weather.Sun.DAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.read.table.Stamp;
import org.leafsim.core.read.table.Stamp.Order;
import org.leafsim.core.text.Rows;

/** Reads a column of dates as a whole, since one date alone may not show its order or its year. */
final class Dates {
    private static final Pattern AMBIGUOUS = Pattern.compile("\\d{1,2}([-/. ])\\d{1,2}[-/. ](\\d{2,4})(?!:).*");
    private static final double YEAR = 365 * DAY;
    /** One order must make the rows this many times as even as another, to be chosen for that. */
    private static final double CLEARLY = 1.5;

    private Dates() {}

    /** In the order that every row allows, and in which time runs most evenly. */
    static double[] read(Found found, @Nullable Boolean dayFirst) {
        String sample = found.sample();
        int size = found.column.size();
        Matcher form = AMBIGUOUS.matcher(sample);
        Function<Order, double[]> in = order -> Rows.of(size, row -> Stamp.parse(found.column.text(row), order));
        if (!form.matches()) {
            return in.apply(Order.DAY_FIRST);
        }
        Map<Order, double[]> readings = new EnumMap<>(Order.class);
        Stream.of(Order.values())
                .filter(order -> (dayFirst == null || dayFirst == (order == Order.DAY_FIRST))
                        && (order != Order.YEAR_FIRST || form.group(2).length() == 2))
                .forEach(order -> readings.put(order, in.apply(order)));
        keepLeast(readings, times -> size - Rows.present(times).length, 1);
        // Rows that are only ever a year apart are days that were read as years.
        keepLeast(readings, times -> gaps(times, gap -> gap > 0.99 * YEAR) > 0 && !isTypical(times) ? 1 : 0, 1);
        keepLeast(readings, times -> gaps(asOneYear(times, false), gap -> gap < 0), 1);
        keepLeast(readings, times -> unevenness(asOneYear(times, false)), CLEARLY);
        Order stated = found.unit.matches("(?i)\\W?d+\\W.*")
                ? Order.DAY_FIRST
                : found.unit.matches("(?i)\\W?m+\\W.*")
                        ? Order.MONTH_FIRST
                        : form.group(1).equals(".") ? Order.DAY_FIRST : null;
        if (stated != null && readings.containsKey(stated)) {
            return Objects.requireNonNull(readings.get(stated));
        }
        double[] first = readings.values().iterator().next();
        if (readings.values().stream()
                .anyMatch(other -> !Arrays.equals(Times.fromFirst(first), Times.fromFirst(other)))) {
            throw new IllegalArgumentException(
                    "in \"" + found.name + "\", " + sample
                            + " may have the day or the month first. Say which with Measurements.reader().dayFirst(true) or (false).");
        }
        return first;
    }

    /** A typical year takes each month from another year, and has no leap day. Other times are returned as they are. */
    static double[] asOneYear(double[] times, boolean expected) {
        double[] gaps = Rows.gaps(times);
        double step = Rows.quantile(Rows.only(gaps, gap -> gap > 0 && gap <= DAY), 0.5);
        IntPredicate follows = i -> Math.abs(gaps[i] - step) >= DAY
                && Math.abs(((inYear(times[i + 1]) - inYear(times[i])) % YEAR + YEAR) % YEAR - step) < 1
                && date(times[i + 1] + step).getMonth() != date(times[i] - step).getMonth();
        if (!Rows.allFinite(times)
                || IntStream.range(0, gaps.length)
                        .noneMatch(i -> (expected || step < DAY || Math.abs(gaps[i]) > YEAR / 2) && follows.test(i))) {
            return times;
        }
        double[] joined = times.clone();
        IntStream.range(0, gaps.length).forEach(i -> joined[i + 1] = joined[i] + (follows.test(i) ? step : gaps[i]));
        return joined;
    }

    /** Where a clock repeats an hour in a night on which summer time can end, it is a local one, and then its springs are undone too. */
    static double[] withoutSummerTime(double[] times, int[] changes) {
        if (Arrays.stream(changes).noneMatch(hours -> hours < 0)) {
            return times;
        }
        double[] even = times.clone();
        for (int i = 0, ahead = 0, last = 0; i < changes.length; i++) {
            int hours = changes[i];
            if (hours != 0 && hours != last) { // They alternate; any other is a missing or a repeated hour.
                ahead += hours;
                last = hours;
            }
            even[i + 1] -= 3600.0 * ahead;
        }
        return even;
    }

    /** After each row, 1 or -1 where the clock skips or repeats an hour in a night on which summer time can begin or end; otherwise 0. */
    static int[] changesOfClock(double[] times) {
        double[] gaps = Rows.gaps(times);
        double step = Rows.quantile(gaps, 0.5);
        int[] changes = new int[gaps.length];
        Arrays.setAll(changes, i -> {
            double hours = (gaps[i] - step) / 3600;
            boolean anHour = step <= 3600 && Math.abs(Math.abs(hours) - 1) < Math.min(0.1, step / 7200);
            return anHour && isNightOfChange(times[i + 1] + 3600) ? (int) Math.signum(hours) : 0;
        });
        return changes;
    }

    private static boolean isNightOfChange(double time) {
        boolean season = Set.of(3, 4, 9, 10, 11).contains(date(time).getMonthValue());
        return season && date(time).getDayOfWeek() == DayOfWeek.SUNDAY && time % DAY < 5.5 * 3600;
    }

    static LocalDate date(double time) {
        return LocalDate.ofEpochDay((long) Math.floor(Math.max(-1e13, Math.min(1e13, time)) / DAY));
    }

    private static long gaps(double[] times, DoublePredicate test) {
        return Arrays.stream(Rows.gaps(times)).filter(test).count();
    }

    private static boolean isTypical(double[] times) {
        return !Arrays.equals(times, asOneYear(times, false));
    }

    private static double inYear(double time) {
        LocalDate date = date(time);
        return time - Stamp.date(date.getYear(), 1, 1) - (date.isLeapYear() && date.getMonthValue() > 2 ? DAY : 0);
    }

    private static double unevenness(double[] times) {
        double[] gaps = Rows.only(Rows.map(Rows.gaps(times), Math::abs), gap -> gap > 0);
        return Rows.present(gaps).length == 0 ? 1 : Rows.quantile(gaps, 1) / Rows.quantile(gaps, 0);
    }

    private static void keepLeast(Map<Order, double[]> readings, ToDoubleFunction<double[]> fault, double within) {
        double least = readings.values().stream().mapToDouble(fault).min().orElseThrow();
        readings.values().removeIf(times -> fault.applyAsDouble(times) > within * least);
    }
}
