package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Air;
import org.leafsim.core.weather.Days;
import org.leafsim.core.weather.Sun;

/** Makes a leaf's drivers of some rows of a file, with each mean placed in its own interval. */
final class Drivers {
    /** They are means where only the radiation is, and are held over their intervals. */
    private static final List<Quantity> LIGHT =
            List.of(Quantity.PPFD, Quantity.SHORTWAVE, Quantity.SUN_HEIGHT, Quantity.DIFFUSE_SHARE);

    /** A day that lacks one of these gets it from its other values. */
    private static final List<Quantity> PATCHY = List.of(Quantity.RH, Quantity.VAPOUR_PRESSURE, Quantity.DIFFUSE_SHARE);

    private final Contents contents;
    private final int[] rows;
    private final int[] lines;
    private final Times times;
    private final Set<String> notes;

    Drivers(Contents contents, int[] rows, int[] lines, Times times, Set<String> notes) {
        this.contents = contents;
        this.rows = Arrays.copyOf(rows, used(contents, rows, times));
        this.lines = lines;
        this.times = times;
        this.notes = notes;
    }

    static String unused(String key, String problem) {
        return "The driver " + key + " is not taken from the file: " + problem;
    }

    /** How many of the rows count. A file of days is often padded with empty ones to the end of the year. */
    static int used(Contents contents, int[] rows, Times times) {
        Optional<double[]> light =
                Outcome.of(() -> contents.driver(Quantity.PPFD)).value();
        int[] present = light.filter(all -> times.daily())
                .map(all -> Rows.present(Rows.pick(all, rows)))
                .orElse(new int[0]);
        int count = present.length == 0 ? rows.length : present[present.length - 1] + 1;
        return count < rows.length - 1 ? count : rows.length;
    }

    /** The keys that were worked out, and have no column of their own. */
    static Set<String> derived(Contents contents, Times times) {
        return Stream.of(Quantity.PPFD, Quantity.T_LEAF, Quantity.DS, Quantity.RH, Quantity.DIFFUSE_SHARE)
                .filter(quantity -> !contents.finder().has(quantity) || (quantity != Quantity.PPFD && times.daily()))
                .map(quantity -> quantity.key)
                .collect(Collectors.toSet());
    }

    Map<String, TabulatedCourse> make() {
        Map<String, TabulatedCourse> tables = new LinkedHashMap<>();
        Map<String, double[]> patchy = new HashMap<>();
        boolean humidityIsMade =
                times.daily() && contents.driver(Quantity.T_LEAF).isPresent();
        for (Quantity quantity : Derivations.ALL) {
            boolean extreme = quantity == Quantity.T_MIN || quantity == Quantity.T_MAX;
            Input driver = LeafModel.weather().drivers().get(times.daily() && extreme ? "tAir" : quantity.key);
            Optional<double[]> series = driver == null || (quantity == Quantity.VAPOUR_PRESSURE && !times.daily())
                    ? Optional.empty()
                    : contents.driver(quantity)
                            .map(all -> Rows.pick(all, rows))
                            .filter(values -> Rows.present(values).length > 0);
            if (driver == null || series.isEmpty() || (quantity == Quantity.DS && humidityIsMade)) {
                continue;
            }
            Outcome<TabulatedCourse> course = Outcome.of(() -> Optional.of(course(quantity, driver, series.get())));
            if (course.value().isPresent() || extreme || Derivations.OFFERED.contains(quantity)) {
                tables.put(quantity.key, course.get());
            } else if (humidityIsMade && PATCHY.contains(quantity)) {
                patchy.put(quantity.key, series.get());
            } else {
                notes.add(unused(quantity.key, course.problem()));
            }
        }
        if (tables.isEmpty()) {
            return tables;
        }
        if (!contents.quantities().containsKey(Quantity.OXYGEN)
                && !tables.containsKey("ppfd")
                && !contents.explicit()
                && !contents.finder().options.ignored.contains(Quantity.PPFD)) {
            Leftovers.refuseIfLightIsAmong(contents.finder());
        }
        if (times.daily()) {
            makeDays(tables, patchy);
        } else if (times.stamping() != Stamping.NONE) {
            notes.add("Each row's time is the " + times.stamping().name().toLowerCase(Locale.ROOT) + " of its "
                    + Numbers.brief(times.interval()) + " s, and environment() places the means so.");
        }
        if (!contents.quantities().containsKey(Quantity.OXYGEN)) {
            noteDefaults(tables.keySet());
        }
        return tables;
    }

    private TabulatedCourse course(Quantity quantity, Input driver, double[] series) {
        Finder finder = contents.finder();
        if (times.interval() > Stamp.DAY && !contents.explicit() && Derivations.isOutdoors(finder)) {
            throw new IllegalArgumentException("the rows are " + Numbers.rounded(times.interval() / Stamp.DAY, 3)
                    + " days apart, and a leaf needs the weather of each day.");
        }
        // Light changes in jumps, and interval means add up only when held; the rest drift.
        boolean held = LIGHT.contains(quantity) || finder.format == Format.LEAFSIM;
        boolean mean = times.stamping() != Stamping.NONE
                && (held
                        || quantity == Quantity.LONGWAVE
                        || !(finder.format.source.onlyRadiationIsMean || isSample(quantity)));
        double shift = mean ? times.interval() * (times.stamping().shift + (held ? 0 : 0.5)) : 0;
        double[] seconds = IntStream.range(0, rows.length)
                .mapToDouble(row -> times.daily() ? day(row) * Stamp.DAY : times.seconds()[row] + shift)
                .toArray();
        // One day that is missing leaves a gap of two, and leaf area is measured only now and then.
        double maxGap = quantity == Quantity.LAI
                ? Double.POSITIVE_INFINITY
                : finder.options.maxGap + (times.daily() ? 2 * Stamp.DAY : 0);
        return DriverSeries.of(driver, quantity.key, seconds, series, lines, held && !times.daily(), maxGap, notes);
    }

    private int day(int row) {
        return (int) Math.rint((times.seconds()[row] - times.seconds()[0]) / Stamp.DAY);
    }

    /** A Campbell logger says of each column whether it is a mean or a sample. */
    private boolean isSample(Quantity quantity) {
        Finder finder = contents.finder();
        Quantity origin = finder.has(quantity) ? quantity : quantity == Quantity.DS ? Quantity.RH : Quantity.T_AIR;
        return finder.format == Format.TOA5
                && finder.find(origin)
                        .filter(found -> finder.table.remarks().stream()
                                .limit(3)
                                .anyMatch(row ->
                                        row.cell(found.column().position() - 1).equalsIgnoreCase("smp")))
                        .isPresent();
    }

    /** Puts the courses of days and nights in place of those of the daily values. */
    private void makeDays(Map<String, TabulatedCourse> tables, Map<String, double[]> patchy) {
        Sun sun = contents.site().sun(times, "to make days and nights of daily weather needs");
        if (tables.containsKey("tMin") != tables.containsKey("tMax") && !tables.containsKey("tLeaf")) {
            String lacking = tables.containsKey("tMin") ? "tMax" : "tMin";
            throw new IllegalArgumentException(
                    "the days have no " + lacking + ". Name its column with Measurements.reader().column(\"" + lacking
                            + "\", name), or take the default temperature with ignore(\"tMin\") and ignore(\"tMax\").");
        }
        int count = 1 + day(rows.length - 1);
        Map<String, double[]> daily = new HashMap<>();
        tables.forEach((key, course) -> daily.put(
                key,
                IntStream.range(0, count)
                        .mapToDouble(day -> course.at(day * Stamp.DAY))
                        .toArray()));
        patchy.forEach((key, values) -> {
            double[] byDay = new double[count];
            Arrays.fill(byDay, Double.NaN);
            IntStream.range(0, rows.length).forEach(row -> byDay[day(row)] = values[row]);
            daily.put(key, byDay);
        });
        if (rows.length < lines.length) {
            notes.add("The days from line " + lines[rows.length]
                    + " on have no light, so environment() and duration() end before them.");
        }
        if (!Double.isNaN(contents.site().height())) {
            daily.putIfAbsent(
                    "pressure", new double[] {Air.pressure(contents.site().height())});
        }
        tables.clear();
        tables.putAll(Days.courses(sun, daily));
        notes.add("The rows are days. environment() makes days and nights of them at latitude "
                + Numbers.brief(sun.latitude()) + ", from midnight in solar time."
                + (daily.containsKey("tMin") && daily.containsKey("tMax")
                        ? ""
                        : " Without each day's minimum and maximum, the temperature has no daily course.")
                + (daily.containsKey("rh") || daily.containsKey("vapourPressure")
                        ? (patchy.containsKey("rh")
                                ? " Where the humidity is missing, the dew point is taken to be the day's minimum temperature."
                                : "")
                        : " The dew point is taken to be the day's minimum temperature."));
    }

    private void noteDefaults(Set<String> present) {
        List<Quantity> absent = Stream.of(
                        Quantity.PPFD,
                        Quantity.CA,
                        Quantity.O2,
                        Quantity.DS,
                        Quantity.PSI_SOIL,
                        Quantity.T_LEAF,
                        Quantity.PRESSURE)
                .filter(quantity -> !present.contains(quantity.key))
                .toList();
        if (!absent.isEmpty()) {
            notes.add("Drivers that the file lacks keep their defaults: "
                    + absent.stream()
                            .map(quantity -> Objects.requireNonNull(
                                    LeafModel.weather().drivers().get(quantity.key)))
                            .map(driver -> driver.key() + " = " + Numbers.withUnit(driver.standard(), driver.unit()))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        if (!contents.explicit()) {
            Leftovers.note(
                            contents.finder(),
                            Stream.of(Quantity.CA, Quantity.DS, Quantity.T_LEAF)
                                    .filter(absent::contains)
                                    .toList())
                    .ifPresent(notes::add);
        }
    }
}
