package org.leafsim.core.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.course.MeasuredCourse;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.read.measure.Contents;
import org.leafsim.core.read.measure.Measure;
import org.leafsim.core.read.measure.Outcome;
import org.leafsim.core.read.measure.Quantity;
import org.leafsim.core.read.measure.Stamping;
import org.leafsim.core.read.measure.Times;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Sun;

/** The drivers of a leaf in some rows of a file, with each mean placed in its own interval. */
@SuppressWarnings("serial") // Its maps are of serializable classes.
final class Drivers implements Serializable {
    private static final long serialVersionUID = 1;

    /** They are held over their intervals, and are means where only the radiation is. */
    private static final List<Quantity> LIGHT =
            List.of(Quantity.PPFD, Quantity.SHORTWAVE, Quantity.SUN_HEIGHT, Quantity.DIFFUSE_SHARE);

    /** A day that lacks one of these gets it from its other values. */
    private static final List<Quantity> PATCHY =
            List.of(Quantity.DS, Quantity.RH, Quantity.VAPOUR_PRESSURE, Quantity.DIFFUSE_SHARE);

    final Times times;
    final Outcome<Map<String, TabulatedCourse>> courses;
    private final Contents contents;

    /** The rows that count. A daily file is often padded with empty days to the end of the year. */
    private final int[] used;

    Drivers(Contents contents, int[] rows, int[] lines, Times times, Set<String> notes) {
        this.contents = contents;
        this.times = times;
        int[] lit = contents.measure("ppfd")
                .flatMap(light -> light.values().value())
                .filter(all -> times.daily())
                .map(all -> Rows.present(Rows.pick(all, rows)))
                .orElse(new int[0]);
        boolean padded = lit.length > 0 && lit[lit.length - 1] < rows.length - 2;
        used = padded ? Arrays.copyOf(rows, lit[lit.length - 1] + 1) : rows;
        if (padded) {
            notes.add("The days from line " + lines[used.length]
                    + " on have no light, so environment() and duration() end before them.");
        }
        courses = Outcome.of(() -> Optional.of(make(lines, notes)));
    }

    /** Seconds to the last row, or to the end of the interval that it stands for. */
    double duration() {
        return times.seconds()[used.length - 1] + times.overhang();
    }

    /** The keys that were worked out. In daily weather, all but the light follow from the days' extremes. */
    Set<String> derived() {
        return courses.get().keySet().stream()
                .filter(key -> (times.daily() && !key.equals("ppfd"))
                        || contents.measure(key).map(Measure::derived).orElse(true))
                .collect(Collectors.toSet());
    }

    private Map<String, TabulatedCourse> make(int[] lines, Set<String> notes) {
        double[] stamps = Arrays.copyOf(times.seconds(), used.length);
        double[] seconds =
                times.daily() ? Rows.map(stamps, time -> Math.rint((time - stamps[0]) / Sun.DAY) * Sun.DAY) : stamps;
        int days = times.daily() ? 1 + (int) (seconds[used.length - 1] / Sun.DAY) : 0;
        Map<String, TabulatedCourse> tables = new HashMap<>();
        Map<String, double[]> daily = new HashMap<>();
        for (Measure measure : contents.measures()) {
            Quantity quantity = measure.quantity();
            Input driver = input(quantity);
            if (driver == null) {
                continue;
            }
            double[] series =
                    measure.asDriver().map(all -> Rows.pick(all, used)).orElse(new double[0]);
            if (Rows.present(series).length == 0) {
                continue;
            }
            MeasuredCourse measured = new MeasuredCourse(lines, maxGap(quantity), notes);
            Outcome<TabulatedCourse> course = Outcome.of(() ->
                    Optional.of(measured.of(driver, quantity.key, placed(measure, seconds), series, isHeld(quantity))));
            if (course.value().isEmpty()
                    && times.daily()
                    && PATCHY.contains(quantity)
                    && contents.measure("tLeaf").flatMap(Measure::asDriver).isPresent()) {
                double[] byDay = Rows.constant(days, Double.NaN);
                IntStream.range(0, series.length).forEach(row -> byDay[(int) (seconds[row] / Sun.DAY)] = series[row]);
                daily.put(quantity.key, byDay);
            } else if (course.value().isPresent() || quantity.isNeeded()) {
                tables.put(quantity.key, course.get());
                daily.put(quantity.key, Rows.of(days, day -> course.get().at(day * Sun.DAY)));
            } else {
                notes.add(quantity.notTaken(course.problem()));
            }
        }
        return tables.isEmpty() || contents.measure("oxygen").isPresent() ? tables : asWeather(tables, daily, notes);
    }

    /** The driver whose range a quantity has, if it goes into any. */
    private @Nullable Input input(Quantity quantity) {
        boolean wanted = times.daily() || !(quantity.isExtreme() || quantity == Quantity.VAPOUR_PRESSURE);
        return wanted ? LeafModel.weather().drivers().get(quantity.isExtreme() ? "tAir" : quantity.key) : null;
    }

    private Map<String, TabulatedCourse> asWeather(
            Map<String, TabulatedCourse> tables, Map<String, double[]> daily, Set<String> notes) {
        if (!tables.containsKey("ppfd") && !contents.unlit().isEmpty()) {
            throw new IllegalArgumentException(contents.unlit());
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

    /** Light changes in jumps, and interval means add up only when held; the rest drift. */
    private boolean isHeld(Quantity quantity) {
        return !times.daily()
                && (LIGHT.contains(quantity) || contents.columns().format().isOwn());
    }

    /** When each value holds: a held mean from its interval's start, another in its middle, and a reading at once. */
    private double[] placed(Measure measure, double[] seconds) {
        if (times.interval() > Sun.DAY && contents.weather()) {
            throw new IllegalArgumentException("the rows are " + Numbers.rounded(times.interval() / Sun.DAY, 3)
                    + " days apart, and a leaf needs the weather of each day.");
        }
        boolean held = isHeld(measure.quantity());
        boolean reading = !held && measure.quantity() != Quantity.LONGWAVE && measure.sample();
        double shift = reading || times.daily() || times.stamping() == Stamping.NONE
                ? 0
                : times.lead() + (held ? 0 : times.interval() / 2);
        return Rows.map(seconds, time -> time + shift);
    }

    /** One day that is missing leaves a gap of two, and leaf area is measured only now and then. */
    private double maxGap(Quantity quantity) {
        return quantity == Quantity.LAI
                ? Double.POSITIVE_INFINITY
                : contents.maxGap() + (times.daily() ? 2 * Sun.DAY : 0);
    }
}
