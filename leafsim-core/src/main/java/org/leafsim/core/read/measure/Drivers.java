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
    /** Seconds. Within a shorter interval it does not matter where a row's time lies. */
    private static final double SHORT = 10;

    private static final List<Quantity> RADIATION = List.of(Quantity.PPFD, Quantity.SHORTWAVE, Quantity.LONGWAVE);

    private final Contents contents;
    private final int[] rows;
    private final int[] lines;
    private final Times times;
    private final Set<String> notes;

    Drivers(Contents contents, int[] rows, int[] lines, Times times, Set<String> notes) {
        this.contents = contents;
        this.rows = rows;
        this.lines = lines;
        this.times = times;
        this.notes = notes;
    }

    static String unused(String key, String problem) {
        return "The driver " + key + " is not taken from the file: " + problem;
    }

    /** Seconds from the last row's time to the end of what it stands for. */
    static double overhang(Contents contents, Times times) {
        return areDaily(contents, times)
                ? Stamp.DAY
                : areMeans(contents, times) ? (1 + times.stamping().shift) * times.interval() : 0;
    }

    static Optional<double[]> meanInterval(Contents contents, Times times) {
        double end = overhang(contents, times);
        return areDaily(contents, times) || areMeans(contents, times)
                ? Optional.of(new double[] {end - times.interval(), end})
                : Optional.empty();
    }

    /** The keys that were worked out, and have no column of their own. */
    static Set<String> derived(Contents contents, Times times) {
        return Stream.of(Quantity.PPFD, Quantity.T_LEAF, Quantity.DS, Quantity.RH, Quantity.DIFFUSE_SHARE)
                .filter(quantity -> contents.finder().find(quantity).isEmpty()
                        || (quantity != Quantity.PPFD && areDaily(contents, times)))
                .map(quantity -> quantity.key)
                .collect(Collectors.toSet());
    }

    static Sun sun(Contents contents, Times times, String need) {
        if (Double.isNaN(contents.site().latitude())) {
            throw new IllegalArgumentException(
                    need
                            + " the latitude, which the file does not state. Give it with Measurements.reader().latitude(degrees).");
        }
        if (Double.isNaN(times.origin())) {
            throw new IllegalArgumentException(need + " the dates. " + Clock.ADVICE);
        }
        // A logger stamps a day's means with the midnight that ends it.
        boolean ended = areDaily(contents, times) && contents.finder().format == Format.TOA5;
        return new Sun(
                contents.site().latitude(),
                Dates.date(times.origin() - (ended ? Stamp.DAY / 2 : 0)).getDayOfYear());
    }

    private static boolean areDaily(Contents contents, Times times) {
        // Light that is read at the same hour of each day is no day's mean.
        boolean readings = Math.abs(times.origin() % Stamp.DAY) > 0
                && !contents.air().containsKey(Quantity.T_MAX)
                && !contents.air().containsKey(Quantity.SHORTWAVE);
        return contents.outdoors() && !contents.explicit() && Times.isDay(times.interval()) && !readings;
    }

    private static boolean areMeans(Contents contents, Times times) {
        return contents.outdoors() && times.stamping() != Stamping.NONE && times.interval() >= SHORT;
    }

    Map<String, TabulatedCourse> make() {
        Map<String, TabulatedCourse> tables = new LinkedHashMap<>();
        boolean daily = areDaily(contents, times);
        for (Quantity quantity : Stream.concat(Derivations.OFFERED.stream(), Derivations.AIR.stream())
                .toList()) {
            Input driver = LeafModel.weather()
                    .drivers()
                    .get(daily && (quantity == Quantity.T_MIN || quantity == Quantity.T_MAX) ? "tAir" : quantity.key);
            if (driver != null && (daily || quantity != Quantity.VAPOUR_PRESSURE)) {
                Outcome<TabulatedCourse> course = Outcome.of(() -> contents.values(quantity)
                        .map(all -> Rows.pick(all, rows))
                        .filter(series -> Rows.present(series).length > 0)
                        .map(series -> course(quantity, driver, series, daily)));
                if (course.value().isPresent() || (Derivations.OFFERED.contains(quantity) && course.exists())) {
                    tables.put(quantity.key, course.get());
                } else if (course.exists()) {
                    notes.add(unused(quantity.key, course.problem()));
                }
            }
        }
        if (tables.isEmpty()) {
            return tables;
        }
        if (!tables.containsKey("ppfd")
                && !contents.explicit()
                && !contents.finder().options.ignored.contains(Quantity.PPFD)
                && !contents.quantities().containsKey(Quantity.OXYGEN)) {
            Leftovers.refuseIfLightIsAmong(contents.finder());
        }
        if (daily) {
            makeDays(tables);
        } else if (areMeans(contents, times)) {
            notes.add("Each row's time is the " + times.stamping().name().toLowerCase(Locale.ROOT) + " of its "
                    + Numbers.brief(times.interval()) + " s, and environment() places the means so.");
        }
        if (!contents.quantities().containsKey(Quantity.OXYGEN)) {
            noteDefaults(tables.keySet());
        }
        return tables;
    }

    private TabulatedCourse course(Quantity quantity, Input driver, double[] series, boolean daily) {
        Format format = contents.finder().format;
        if (contents.outdoors() && !contents.explicit() && !daily && times.interval() > Stamp.DAY) {
            throw new IllegalArgumentException("the rows are " + Numbers.rounded(times.interval() / Stamp.DAY, 3)
                    + " days apart, and a leaf needs the weather of each day.");
        }
        // Light changes in jumps, and interval means add up only when held; the rest drift.
        boolean held = quantity == Quantity.PPFD || quantity == Quantity.SHORTWAVE || format == Format.LEAFSIM;
        boolean mean = !daily
                && areMeans(contents, times)
                && (RADIATION.contains(quantity) || !(format.source.onlyRadiationIsMean || isSample(quantity)));
        double shift = mean ? times.interval() * (times.stamping().shift + (held ? 0 : 0.5)) : 0;
        double[] seconds = Arrays.stream(times.seconds())
                .map(time -> daily ? Math.rint((time - times.seconds()[0]) / Stamp.DAY) * Stamp.DAY : time + shift)
                .toArray();
        // One day that is missing leaves a gap of two.
        return DriverSeries.of(
                driver, seconds, series, lines, held && !daily, contents.maxGap() + (daily ? 2 * Stamp.DAY : 0), notes);
    }

    /** A Campbell logger says of each column whether it is a mean or a sample. */
    private boolean isSample(Quantity quantity) {
        Finder finder = contents.finder();
        Quantity origin =
                finder.find(quantity).isPresent() ? quantity : quantity == Quantity.DS ? Quantity.RH : Quantity.T_AIR;
        return finder.format == Format.TOA5
                && finder.find(origin)
                        .filter(found -> finder.table.remarks().stream()
                                .limit(3)
                                .anyMatch(row ->
                                        row.cell(found.column().position() - 1).equalsIgnoreCase("smp")))
                        .isPresent();
    }

    /** Puts the courses of days and nights in place of those of the daily values. */
    private void makeDays(Map<String, TabulatedCourse> tables) {
        Sun sun = sun(contents, times, "to make days and nights of daily weather needs");
        int count = 1 + (int) Math.rint((times.seconds()[rows.length - 1] - times.seconds()[0]) / Stamp.DAY);
        Map<String, double[]> daily = new HashMap<>();
        tables.forEach((key, course) -> daily.put(
                key,
                IntStream.range(0, count)
                        .mapToDouble(day -> course.at(day * Stamp.DAY))
                        .toArray()));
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
                        ? ""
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
