package org.leafsim.core.read.measure;

import static org.leafsim.core.weather.Sun.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leafsim.core.read.table.Column;
import org.leafsim.core.read.table.Stamp;
import org.leafsim.core.read.table.Stamp.Order;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/**
 * Works out each row's time from whichever columns a file has. A row whose time cannot be read gets NaN.
 *
 * @param weather only the rows of a weather file can be means
 */
record Clock(Finder finder, TimeParts parts, boolean weather) {

    /** Seconds. Within a shorter interval it does not matter where a row's time lies. */
    private static final double SHORT = 10;

    /** In a heading; or in a time, as an offset or as an epoch. */
    private static final Pattern UTC = Pattern.compile(
            "(?i)(utc|gmt)(?! ?[-+]).*\\n|\\n(.*:\\d\\d(\\.\\d+)? ?(z|utc|gmt|[-+]\\d\\d(:?\\d\\d)?)|1[0-8]\\d{8}(\\d{3})?(\\.\\d+)?)$");

    /** Of the columns that may hold them, the first whose times run; or else the first, to be refused with its reason. */
    Times times() {
        boolean partsMapped = finder.isMapped(Quantity.DOY, Quantity.HOUR, Quantity.MINUTE);
        boolean mapped = finder.isMapped(Quantity.TIME);
        List<Found> named = new ArrayList<>(partsMapped && !mapped ? List.of() : finder.candidates(Quantity.TIME));
        named.removeIf(found -> !mapped && found.name.equals("T")); // That is a temperature.
        List<Supplier<Optional<Times>>> ways = new ArrayList<>();
        for (Found found : named) {
            if (finder.format.is("elapsed") && found.name.equalsIgnoreCase("elapsed")) {
                ways.add(
                        0,
                        () -> Optional.of(undated(found.column.numbers(), found))
                                .filter(Times::run));
            }
            ways.add(() -> Optional.of(fromColumn(found)));
        }
        if (!mapped) {
            ways.add(this::fromParts);
            finder.columns.all().stream()
                    .filter(found -> !partsMapped && !named.contains(found) && parts.looksLikeTimes(found))
                    .forEach(found -> ways.add(() -> Optional.of(fromColumn(found))));
        }
        Outcome<Times> first = Outcome.of(Optional::empty);
        for (Supplier<Optional<Times>> way : ways) {
            Set<String> before = Set.copyOf(finder.notes);
            Outcome<Times> outcome = Outcome.of(way);
            if (first.value().filter(Times::isWhole).isEmpty()
                    && outcome.value().filter(Times::run).isPresent()) {
                return outcome.get();
            }
            if (!first.exists() && outcome.exists()) {
                first = outcome;
            } else {
                finder.notes.retainAll(before);
            }
        }
        return first.required()
                .orElseThrow(() -> new IllegalArgumentException("no column of times was found. " + Times.ADVICE));
    }

    private Optional<Times> fromParts() {
        return Stream.of(Quantity.HOUR, Quantity.DATE, Quantity.DOY, Quantity.DAY, Quantity.MINUTE, Quantity.SECOND)
                .flatMap(part -> finder.candidates(part).stream())
                .findFirst()
                .flatMap(found -> parts.days()
                        .map(days -> dated(parts.withTimeOfDay(days), found))
                        .or(() -> parts.timeOfDay().map(clock -> undated(acrossMidnight(clock), found))));
    }

    /** From seconds since 1970. */
    private Times dated(double[] times, Found found) {
        double[] joined = Dates.asOneYear(times, finder.format.is("typical-year"));
        if (!Arrays.equals(joined, times)) {
            finder.notes.add(
                    "The months are from different years, or lack a leap day, and were joined into one typical year.");
        }
        int[] changes = Dates.changesOfClock(joined);
        double[] even = Dates.withoutSummerTime(joined, changes);
        if (!Arrays.equals(even, joined)) {
            finder.notes.add(
                    "The clock goes back an hour where summer time ends. Times count on as the first row's clock would have.");
        } else if (Arrays.stream(changes).anyMatch(hours -> hours > 0)) {
            finder.notes.add(
                    "Warning: an hour is missing in a night on which summer time can begin. If it began, later rows are an hour late: give the times in standard time.");
        }
        return times(Times.fromFirst(even), Times.first(even), found);
    }

    private Times undated(double[] times, Found found) {
        return times(Times.fromFirst(times), Double.NaN, found);
    }

    private Times times(double[] seconds, double origin, Found found) {
        double interval = seconds.length == 1 && finder.has(Quantity.T_MAX)
                ? DAY
                : Rows.quantile(Rows.only(Rows.gaps(seconds), gap -> gap > 0), 0.5);
        // Light that is read at the same hour of each day is no day's mean.
        boolean readings = Math.abs(origin % DAY) > 0 && !finder.has(Quantity.T_MAX, Quantity.SHORTWAVE);
        boolean utc = UTC.matcher(found.heading() + "\n" + found.sample()).find();
        String column = "\"" + found.name + "\"";
        if (weather && Times.isDay(interval) && !readings) {
            return new Times(
                    seconds, origin - (finder.format.is("logger") ? DAY / 2 : 0), DAY, Stamping.DAYS, 0, utc, column);
        }
        Stamping stamping = weather && interval >= SHORT ? Stamping.of(found, finder) : Stamping.NONE;
        return new Times(seconds, origin, interval, stamping, offset(), utc, column);
    }

    private double offset() {
        double seconds = Math.rint(3600 * finder.stated("offset").orElse(0.0));
        if (seconds != 0) {
            finder.notes.add(
                    "As the header says, the light is that of " + Numbers.brief(seconds) + " s after its row's time.");
        }
        return seconds;
    }

    private Times fromColumn(Found found) {
        Column column = found.column;
        double sample = found.first();
        String name = found.parts.word();
        if (found.isText() || name.equals("hhmmss")) {
            boolean clock = !found.isText() || Stamp.isClockOnly(found.sample());
            // A spreadsheet turns some clock times into fractions of a day, and leaves others as text.
            return clock
                    ? onItsDay(
                            parts.each(row -> column.isText(row)
                                    ? Stamp.parse(column.text(row), Order.DAY_FIRST)
                                    : TimeParts.packedClock(column.number(row))),
                            found)
                    : dated(parts.withTimeOfDay(parts.stamps(found)), found);
        }
        boolean stated = Quantity.TIME.accepts(found.unit);
        boolean calendarName = name.matches("timestamp.*|datetime|exceltime");
        // A spreadsheet's days move by hundredths or less from row to row, as seconds in a log do not.
        double last = column.number(column.size() - 1);
        double step = (last - sample) / (column.size() - 1);
        boolean bare = !stated && name.equals("time") && step > 0;
        boolean daySteps = bare && step < 0.05;
        if (sample > 1e8 || (!stated && sample > 2e4 && (calendarName || daySteps || finder.has(Quantity.T_MAX)))) {
            return dated(parts.withTimeOfDay(parts.absolute(found)), found);
        }
        // Beside days, a time that starts again with each is the time of day.
        if (name.equals("time") && !stated && !finder.isMapped(Quantity.TIME) && isTimeOfDay(found)) {
            return onItsDay(parts.hours(found), found);
        }
        if ((daySteps && last < 1) || (bare && sample > 2e4 && sample < 8e4 && step < 1)) {
            throw new IllegalArgumentException("\"" + found.name
                    + "\" may be seconds or days. Say which with Measurements.reader().column(\"seconds\", \""
                    + found.name + "\", \"s\") or \"d\".");
        }
        double[] values = new Converter(finder, finder.notes).read(Quantity.TIME, found);
        return times(values[0] < 0 ? Times.fromFirst(values) : values, Double.NaN, found);
    }

    private boolean isTimeOfDay(Found found) {
        return parts.days()
                        .filter(days -> days[0] != days[days.length - 1] || finder.has(Quantity.DOY))
                        .isPresent()
                && !finder.has(Quantity.HOUR)
                && Rows.quantile(parts.hours(found), 1) <= DAY;
    }

    private Times onItsDay(double[] clock, Found found) {
        return parts.days()
                .map(days -> dated(parts.each(row -> Math.floor(days[row] / DAY) * DAY + clock[row]), found))
                .orElseGet(() -> undated(acrossMidnight(clock), found));
    }

    private double[] acrossMidnight(double[] clock) {
        double[] seconds = clock.clone();
        double days = 0;
        for (int row = 1; row < clock.length; row++) {
            if (clock[row] < clock[row - 1] - DAY / 2) {
                days++;
                finder.notes.add("Where the clock falls back by over 12 hours, midnight was taken to have passed.");
            }
            seconds[row] += days * DAY;
        }
        return seconds;
    }
}
