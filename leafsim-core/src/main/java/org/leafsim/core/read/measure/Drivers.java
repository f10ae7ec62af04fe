package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/** Makes a leaf's drivers of some rows of a file, with each mean placed in its own interval. */
final class Drivers {
    /** They are held over their intervals, and are means where only the radiation is. */
    private static final List<Quantity> LIGHT =
            List.of(Quantity.PPFD, Quantity.SHORTWAVE, Quantity.SUN_HEIGHT, Quantity.DIFFUSE_SHARE);

    /** A day that lacks one of these gets it from its other values. */
    private static final List<Quantity> PATCHY =
            List.of(Quantity.DS, Quantity.RH, Quantity.VAPOUR_PRESSURE, Quantity.DIFFUSE_SHARE);

    private final Contents contents;
    private final Finder finder;
    private final int[] rows;
    private final int[] lines;
    private final Times times;
    private final double[] seconds;
    private final Set<String> notes;

    Drivers(Contents contents, int[] rows, int[] lines, Times times, Set<String> notes) {
        this.contents = contents;
        finder = contents.finder();
        this.rows = Arrays.copyOf(rows, DailyDrivers.used(contents, rows, times));
        this.lines = lines;
        this.times = times;
        this.notes = notes;
        seconds = Arrays.stream(times.seconds(), 0, this.rows.length)
                .map(time -> times.daily() ? Math.rint((time - times.seconds()[0]) / Stamp.DAY) * Stamp.DAY : time)
                .toArray();
        if (this.rows.length < rows.length) {
            notes.add("The days from line " + lines[this.rows.length]
                    + " on have no light, so environment() and duration() end before them.");
        }
    }

    static String unused(String key, String problem) {
        return "The driver " + key + " is not taken from the file: " + problem;
    }

    /** The keys that were worked out, and have no column of their own. */
    static Set<String> derived(Contents contents, Times times) {
        return Stream.of(Quantity.PPFD, Quantity.T_LEAF, Quantity.DS, Quantity.RH, Quantity.DIFFUSE_SHARE)
                .filter(quantity -> !contents.finder().has(quantity) || (quantity != Quantity.PPFD && times.daily()))
                .map(quantity -> quantity.key)
                .collect(Collectors.toSet());
    }

    Map<String, TabulatedCourse> make() {
        Map<String, TabulatedCourse> tables = new HashMap<>();
        Map<String, double[]> patchy = new HashMap<>();
        Derivations.ALL.forEach(quantity -> input(quantity).ifPresent(driver -> add(quantity, driver, tables, patchy)));
        if (tables.isEmpty() || contents.offered().contains(Quantity.OXYGEN)) {
            return tables;
        }
        if (!tables.containsKey("ppfd") && !contents.explicit() && !finder.options.ignored.contains(Quantity.PPFD)) {
            Leftovers.refuseIfLightIsAmong(finder);
        }
        if (!times.daily() && times.stamping() != Stamping.NONE) {
            notes.add("Each row's time is the " + times.stamping().name().toLowerCase(Locale.ROOT) + " of its "
                    + Numbers.brief(times.interval()) + " s, and environment() places the means so.");
        }
        Map<String, TabulatedCourse> made =
                times.daily() ? DailyDrivers.of(contents.site(), times, tables, patchy, seconds, notes) : tables;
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

    /** The driver whose range a quantity has, if it goes into any. */
    private Optional<Input> input(Quantity quantity) {
        return Optional.ofNullable(LeafModel.weather().drivers().get(quantity.isExtreme() ? "tAir" : quantity.key))
                .filter(driver -> times.daily() || !(quantity.isExtreme() || quantity == Quantity.VAPOUR_PRESSURE));
    }

    private void add(
            Quantity quantity, Input driver, Map<String, TabulatedCourse> tables, Map<String, double[]> patchy) {
        double[] series =
                contents.driver(quantity).map(all -> Rows.pick(all, rows)).orElse(new double[0]);
        if (Rows.present(series).length == 0) {
            return;
        }
        Outcome<TabulatedCourse> course = Outcome.of(() -> Optional.of(course(quantity, driver, series)));
        if (course.value().isEmpty()
                && times.daily()
                && PATCHY.contains(quantity)
                && contents.driver(Quantity.T_LEAF).isPresent()) {
            patchy.put(quantity.key, series);
        } else if (course.value().isPresent() || quantity.isNeeded()) {
            tables.put(quantity.key, course.get());
        } else {
            notes.add(unused(quantity.key, course.problem()));
        }
    }

    private TabulatedCourse course(Quantity quantity, Input driver, double[] series) {
        if (times.interval() > Stamp.DAY && !contents.explicit() && Derivations.isOutdoors(finder)) {
            throw new IllegalArgumentException("the rows are " + Numbers.rounded(times.interval() / Stamp.DAY, 3)
                    + " days apart, and a leaf needs the weather of each day.");
        }
        // Light changes in jumps, and interval means add up only when held; the rest drift.
        boolean held = !times.daily() && (LIGHT.contains(quantity) || finder.format.isOwn());
        boolean mean = times.stamping() != Stamping.NONE
                && !times.daily()
                && (held
                        || quantity == Quantity.LONGWAVE
                        || !(finder.format.is("only-radiation-is-mean") || isSample(quantity)));
        double shift = mean ? times.interval() * (times.stamping().shift + (held ? 0 : 0.5)) : 0;
        // One day that is missing leaves a gap of two, and leaf area is measured only now and then.
        double maxGap = quantity == Quantity.LAI
                ? Double.POSITIVE_INFINITY
                : finder.options.maxGap + (times.daily() ? 2 * Stamp.DAY : 0);
        return DriverSeries.of(
                driver, quantity.key, Rows.map(seconds, time -> time + shift), series, lines, held, maxGap, notes);
    }

    /** A logger says of each column whether it is a mean or a sample. */
    private boolean isSample(Quantity quantity) {
        Quantity origin = finder.has(quantity) ? quantity : quantity == Quantity.DS ? Quantity.RH : Quantity.T_AIR;
        return finder.format.is("logger")
                && finder.find(origin)
                        .filter(found -> finder.table.remarks().stream()
                                .limit(3)
                                .anyMatch(row ->
                                        row.cell(found.column.position() - 1).equalsIgnoreCase("smp")))
                        .isPresent();
    }
}
