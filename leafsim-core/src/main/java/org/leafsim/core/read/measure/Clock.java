package org.leafsim.core.read.measure;

import static org.leafsim.core.read.measure.Stamp.DAY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.read.measure.Finder.Found;
import org.leafsim.core.read.table.Column;

/** Works out each row's time from whichever columns a file has. A row whose time cannot be read gets NaN. */
final class Clock {
    /** 1970 as a spreadsheet's day number. */
    private static final double SPREADSHEET_EPOCH = 25_569;

    private final Finder finder;
    private final int size;

    Clock(Finder finder) {
        this.finder = finder;
        size = finder.table.size();
    }

    /** Seconds from the first row; a column of elapsed time keeps its own zero. */
    double[] seconds() {
        boolean partsMapped =
                Stream.of(Quantity.DOY, Quantity.HOUR, Quantity.MINUTE).anyMatch(finder::isMapped);
        List<Found> candidates =
                partsMapped && !finder.isMapped(Quantity.TIME) ? List.of() : finder.candidates(Quantity.TIME);
        // A LI-6800's elapsed time keeps the decimals that a spreadsheet rounds off its epoch.
        Optional<double[]> elapsed = candidates.stream()
                .filter(found -> finder.format == Format.LI_6800 && found.name().equalsIgnoreCase("elapsed"))
                .map(found -> each(found.column()::number))
                .filter(values -> IntStream.range(1, size).allMatch(i -> values[i] >= values[i - 1]))
                .findFirst();
        if (elapsed.isPresent()) {
            return fromFirst(elapsed.get());
        }
        return candidates.stream()
                .filter(found -> !found.name().equals("T") || finder.isMapped(Quantity.TIME)) // That is a temperature.
                .findFirst()
                .map(this::fromColumn)
                .orElseGet(
                        () -> fromFirst(
                                calendar()
                                        .or(() -> timeOfDay().map(this::acrossMidnight))
                                        .orElseThrow(
                                                () -> new IllegalArgumentException(
                                                        "no column of times was found. Name one with"
                                                                + " Measurements.reader().column(\"seconds\", name, unit), or its parts with \"doy\", \"hour\" and \"minute\"."))));
    }

    private double[] fromColumn(Found found) {
        Column column = found.column();
        int first = firstFilled(column);
        double sample = column.number(first);
        String name = Quantity.simplify(found.name());
        if (column.isText(first)) {
            return fromFirst(Stamp.isClockOnly(column.text(first)) ? onItsDay(stamps(found)) : stamps(found));
        }
        if (name.equals("hhmmss")) {
            return fromFirst(onItsDay(each(row -> packedClock(column.number(row)))));
        }
        boolean stated = Unit.parse(found.unit()).filter(Quantity.TIME::accepts).isPresent();
        boolean calendarName = name.matches("timestamp.*|datetime|exceltime");
        // A spreadsheet's days move by hundredths or less from row to row, as seconds in a log do not.
        double step = (column.number(size - 1) - sample) / (size - 1);
        boolean bare = !stated && name.equals("time") && step > 0;
        boolean daySteps = bare && step < 0.05;
        if (sample > 1e8 || (!stated && sample > 2e4 && (calendarName || daySteps))) {
            return fromFirst(absolute(found));
        }
        if ((daySteps && column.number(size - 1) < 1) || (bare && sample > 2e4 && sample < 8e4 && step < 1)) {
            throw new IllegalArgumentException("\"" + found.name()
                    + "\" may be seconds or days. Say which with Measurements.reader().column(\"seconds\", \""
                    + found.name() + "\", \"s\") or \"d\".");
        }
        double[] values =
                finder.convert(Quantity.TIME, found, finder.unit(Quantity.TIME, found, Scale.TIME::likelyUnit));
        return values[0] < 0 ? fromFirst(values) : values;
    }

    /** Numbers that stand for a date: yyyyMMddHHmm and its kin, a spreadsheet's days, or the epoch. */
    private double[] absolute(Found found) {
        Column column = found.column();
        double sample = column.number(firstFilled(column));
        if (sample < 1e6) {
            finder.notes.add("\"" + found.name() + "\" was taken to be a spreadsheet's day numbers.");
            return each(row -> Math.rint((column.number(row) - SPREADSHEET_EPOCH) * DAY * 100) / 100);
        }
        if (!Double.isNaN(Stamp.parse(column.text(firstFilled(column)), true))) {
            return stamps(found);
        }
        return each(row -> column.number(row) / (sample > 1e11 ? 1000 : 1));
    }

    private double[] stamps(Found found) {
        Boolean given = finder.options.dayFirst;
        double[] dayFirst = each(row -> Stamp.parse(found.column().text(row), given == null || given));
        String sample = found.column().text(firstFilled(found.column()));
        if (given != null || !sample.matches("\\d{1,2}[-/ ]\\d{1,2}[-/ ].*")) {
            return dayFirst;
        }
        double[] monthFirst = each(row -> Stamp.parse(found.column().text(row), false));
        long advantage = Arrays.stream(monthFirst).filter(Double::isNaN).count()
                - Arrays.stream(dayFirst).filter(Double::isNaN).count();
        if (advantage == 0 && !Arrays.equals(fromFirst(dayFirst), fromFirst(monthFirst))) {
            throw new IllegalArgumentException(
                    "in \"" + found.name() + "\", " + sample + " may have the day or the month first."
                            + " Say which with Measurements.reader().dayFirst(true) or (false).");
        }
        return advantage >= 0 ? dayFirst : monthFirst;
    }

    private double[] onItsDay(double[] clock) {
        return days().map(days -> each(row -> Math.floor(days[row] / DAY) * DAY + clock[row]))
                .orElseGet(() -> acrossMidnight(clock));
    }

    private Optional<double[]> calendar() {
        return days().map(days ->
                timeOfDay().map(clock -> each(row -> days[row] + clock[row])).orElse(days));
    }

    private Optional<double[]> days() {
        Optional<Found> date = finder.candidates(Quantity.DATE).stream().findFirst();
        if (date.isPresent() && !finder.isMapped(Quantity.DOY)) {
            return date.map(
                    found -> found.column().isText(firstFilled(found.column())) ? stamps(found) : absolute(found));
        }
        Optional<double[]> month = part(Quantity.MONTH);
        Optional<double[]> day = part(Quantity.DOY).or(() -> month.isEmpty() ? part(Quantity.DAY) : Optional.empty());
        double[] year = part(Quantity.YEAR).orElseGet(() -> each(row -> 2000));
        if (day.isPresent()) {
            // A day of the year with a fraction repeats the hour where there is one.
            boolean whole = part(Quantity.HOUR).isPresent()
                    || !finder.candidates(Quantity.TIME).isEmpty();
            return day.map(doy ->
                    each(row -> Stamp.date(year[row], 1, 1) + ((whole ? Math.floor(doy[row]) : doy[row]) - 1) * DAY));
        }
        return month.flatMap(m -> part(Quantity.DAY).map(d -> each(row -> Stamp.date(year[row], m[row], d[row]))));
    }

    private Optional<double[]> timeOfDay() {
        Optional<Found> hour = finder.candidates(Quantity.HOUR).stream().findFirst();
        Optional<double[]> minute = part(Quantity.MINUTE);
        Optional<double[]> second = part(Quantity.SECOND);
        if (hour.isEmpty() && minute.isEmpty() && second.isEmpty()) {
            return Optional.empty();
        }
        double[] zero = new double[size];
        double[] hours = hour.map(this::hours).orElse(zero);
        return Optional.of(each(row -> hours[row] + 60 * minute.orElse(zero)[row] + second.orElse(zero)[row]));
    }

    /** In seconds, from decimal hours, clock text or a logger's hhmm. */
    private double[] hours(Found found) {
        if (found.column().isText(firstFilled(found.column()))) {
            return stamps(found);
        }
        double[] values = finder.numbers(found);
        boolean packed = Arrays.stream(values).anyMatch(x -> x >= 100)
                && Arrays.stream(values).noneMatch(x -> x % 100 >= 60 || x > 2400 || x % 1 > 0);
        return each(row -> packed ? packedClock(100 * values[row]) : Math.rint(3_600_000 * values[row]) / 1000);
    }

    /** hhmmss as one number, or the fraction of a day that a spreadsheet makes of it. */
    private static double packedClock(double value) {
        return value < 1
                ? Math.rint(value * DAY)
                : Stamp.time(Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100);
    }

    private double[] acrossMidnight(double[] clock) {
        double[] seconds = clock.clone();
        double days = 0;
        for (int row = 1; row < size; row++) {
            if (clock[row] < clock[row - 1] - DAY / 2) {
                days++;
                finder.notes.add("Where the clock falls back by over 12 hours, midnight was taken to have passed.");
            }
            seconds[row] += days * DAY;
        }
        return seconds;
    }

    private Optional<double[]> part(Quantity quantity) {
        return finder.candidates(quantity).stream().findFirst().map(found -> each(found.column()::number));
    }

    private int firstFilled(Column column) {
        return IntStream.range(0, size)
                .filter(row -> !column.text(row).isEmpty())
                .findFirst()
                .orElse(0);
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }

    /** To the microsecond, which is as finely as a double holds an epoch. */
    static double[] fromFirst(double[] seconds) {
        double first =
                Arrays.stream(seconds).filter(x -> !Double.isNaN(x)).findFirst().orElse(0);
        return Arrays.stream(seconds)
                .map(x -> Math.rint((x - first) * 1e6) / 1e6)
                .toArray();
    }
}
