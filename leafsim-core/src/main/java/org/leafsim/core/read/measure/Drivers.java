package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.course.MeasuredCourse;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Sun;

/** Makes a leaf's drivers of some rows of a file, with each mean placed in its own interval. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
record Drivers(Contents contents, int[] rows, int[] lines, Times times, Set<String> notes) {
    /** They are held over their intervals, and are means where only the radiation is. */
    private static final List<Quantity> LIGHT =
            List.of(Quantity.PPFD, Quantity.SHORTWAVE, Quantity.SUN_HEIGHT, Quantity.DIFFUSE_SHARE);

    /** A day that lacks one of these gets it from its other values. */
    private static final List<Quantity> PATCHY =
            List.of(Quantity.DS, Quantity.RH, Quantity.VAPOUR_PRESSURE, Quantity.DIFFUSE_SHARE);

    static String unused(String key, String problem) {
        return "The driver " + key + " is not taken from the file: " + problem;
    }

    /** The keys that were worked out, and have no column of their own. */
    Set<String> derived() {
        return Stream.of(Quantity.PPFD, Quantity.T_LEAF, Quantity.DS, Quantity.RH, Quantity.DIFFUSE_SHARE)
                .filter(quantity -> !contents.finder().has(quantity) || (quantity != Quantity.PPFD && times.daily()))
                .map(quantity -> quantity.key)
                .collect(Collectors.toSet());
    }

    /** How many of the rows count. A daily file is often padded with empty days to the end of the year. */
    int used() {
        int[] lit = Outcome.of(() -> contents.driver(Quantity.PPFD))
                .value()
                .filter(all -> times.daily())
                .map(all -> Rows.present(Rows.pick(all, rows)))
                .orElse(new int[0]);
        return lit.length > 0 && lit[lit.length - 1] < rows.length - 2 ? lit[lit.length - 1] + 1 : rows.length;
    }

    Map<String, TabulatedCourse> make() {
        int[] used = Arrays.copyOf(rows, used());
        if (used.length < rows.length) {
            notes.add("The days from line " + lines[used.length]
                    + " on have no light, so environment() and duration() end before them.");
        }
        double[] stamps = Arrays.copyOf(times.seconds(), used.length);
        double[] seconds =
                times.daily() ? Rows.map(stamps, time -> Math.rint((time - stamps[0]) / Sun.DAY) * Sun.DAY) : stamps;
        int days = times.daily() ? 1 + (int) (seconds[used.length - 1] / Sun.DAY) : 0;
        Map<String, TabulatedCourse> tables = new HashMap<>();
        Map<String, double[]> daily = new HashMap<>();
        for (Quantity quantity : Derivations.ALL) {
            Input driver = input(quantity);
            if (driver == null) {
                continue;
            }
            double[] series =
                    contents.driver(quantity).map(all -> Rows.pick(all, used)).orElse(new double[0]);
            if (Rows.present(series).length == 0) {
                continue;
            }
            Outcome<TabulatedCourse> course = Outcome.of(() -> Optional.of(course(quantity, driver, seconds, series)));
            if (course.value().isEmpty()
                    && times.daily()
                    && PATCHY.contains(quantity)
                    && contents.driver(Quantity.T_LEAF).isPresent()) {
                double[] byDay = Rows.constant(days, Double.NaN);
                IntStream.range(0, series.length).forEach(row -> byDay[(int) (seconds[row] / Sun.DAY)] = series[row]);
                daily.put(quantity.key, byDay);
            } else if (course.value().isPresent() || quantity.isNeeded()) {
                tables.put(quantity.key, course.get());
                daily.put(quantity.key, Rows.of(days, day -> course.get().at(day * Sun.DAY)));
            } else {
                notes.add(unused(quantity.key, course.problem()));
            }
        }
        return tables.isEmpty() || contents.offered().contains(Quantity.OXYGEN) ? tables : asWeather(tables, daily);
    }

    /** The driver whose range a quantity has, if it goes into any. */
    private @Nullable Input input(Quantity quantity) {
        boolean wanted = times.daily() || !(quantity.isExtreme() || quantity == Quantity.VAPOUR_PRESSURE);
        return wanted ? LeafModel.weather().drivers().get(quantity.isExtreme() ? "tAir" : quantity.key) : null;
    }

    private Map<String, TabulatedCourse> asWeather(Map<String, TabulatedCourse> tables, Map<String, double[]> daily) {
        if (!tables.containsKey("ppfd")
                && !contents.explicit()
                && !contents.finder().options.ignored.contains(Quantity.PPFD)) {
            Leftovers.refuseIfLightIsAmong(contents.finder());
        }
        if (!times.daily() && times.stamping() != Stamping.NONE) {
            notes.add("Each row's time is the " + times.stamping().name().toLowerCase(Locale.ROOT) + " of its "
                    + Numbers.brief(times.interval()) + " s, and environment() places the means so.");
        }
        Map<String, TabulatedCourse> made =
                times.daily() ? DailyDrivers.of(contents.site(), times, daily, notes) : tables;
        String defaults = LeafModel.weather().drivers().values().stream()
                .filter(driver ->
                        driver.key().matches("ppfd|ca|o2|ds|psiSoil|tLeaf|pressure") && !made.containsKey(driver.key()))
                .map(driver -> driver.key() + " = " + Numbers.withUnit(driver.standard(), driver.unit()))
                .collect(Collectors.joining(", "));
        if (!defaults.isEmpty()) {
            notes.add("Drivers that the file lacks keep their defaults: " + defaults + ".");
        }
        return made;
    }

    private TabulatedCourse course(Quantity quantity, Input driver, double[] seconds, double[] series) {
        Finder finder = contents.finder();
        if (times.interval() > Sun.DAY && !contents.explicit() && Derivations.isOutdoors(finder)) {
            throw new IllegalArgumentException("the rows are " + Numbers.rounded(times.interval() / Sun.DAY, 3)
                    + " days apart, and a leaf needs the weather of each day.");
        }
        // Light changes in jumps, and interval means add up only when held; the rest drift.
        boolean held = !times.daily() && (LIGHT.contains(quantity) || finder.format.isOwn());
        boolean reading = !held
                && quantity != Quantity.LONGWAVE
                && (finder.format.is("only-radiation-is-mean") || isSample(finder, quantity));
        double shift = reading || times.daily() || times.stamping() == Stamping.NONE
                ? 0
                : times.lead() + (held ? 0 : times.interval() / 2);
        // One day that is missing leaves a gap of two, and leaf area is measured only now and then.
        double maxGap = quantity == Quantity.LAI
                ? Double.POSITIVE_INFINITY
                : finder.options.maxGap + (times.daily() ? 2 * Sun.DAY : 0);
        return new MeasuredCourse(lines, maxGap, notes)
                .of(driver, quantity.key, Rows.map(seconds, time -> time + shift), series, held);
    }

    /** A logger says of each column whether it is a mean or a sample. */
    private static boolean isSample(Finder finder, Quantity quantity) {
        Quantity origin = finder.has(quantity) ? quantity : quantity == Quantity.DS ? Quantity.RH : Quantity.T_AIR;
        int position = finder.find(origin)
                .filter(found -> finder.format.is("logger"))
                .map(found -> found.column.position())
                .orElse(0);
        return position > 0
                && finder.table.remarks().stream()
                        .limit(3)
                        .anyMatch(row -> row.cell(position - 1).equalsIgnoreCase("smp"));
    }
}
