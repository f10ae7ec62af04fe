package org.leafsim.core.read.measure;

import static org.leafsim.core.weather.Sun.DAY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.leafsim.core.read.table.Column;
import org.leafsim.core.read.table.Stamp;
import org.leafsim.core.read.table.Stamp.Order;
import org.leafsim.core.text.Rows;

/** Reads the days and the times of day that a file keeps in separate columns, as seconds. What cannot be read is NaN. */
record TimeParts(Finder finder) {
    /** 1970 as a spreadsheet's day number. */
    private static final double SPREADSHEET_EPOCH = 25_569;

    Optional<double[]> days() {
        Optional<Found> date = finder.first(Quantity.DATE)
                .or(() -> finder.columns.first(this::hasOnlyDates))
                .or(() -> finder.find(Quantity.DAY).filter(day -> day.first() > 1e6));
        if (date.isPresent() && !finder.isMapped(Quantity.DOY)) {
            return date.map(found -> found.isText() ? stamps(found) : absolute(found));
        }
        Optional<double[]> month = part(Quantity.MONTH).or(() -> mmBeside(Quantity.DAY));
        Optional<double[]> day = part(Quantity.DOY).or(() -> month.isEmpty() ? part(Quantity.DAY) : Optional.empty());
        double[] year = part(Quantity.YEAR).orElseGet(() -> each(row -> 2000));
        if (day.isPresent()) {
            // A day of the year with a fraction repeats the hour where there is one.
            boolean whole = part(Quantity.HOUR).isPresent() || finder.has(Quantity.TIME);
            return day.map(doy -> each(row ->
                    Stamp.date(Stamp.year(year[row]), 1, 1) + ((whole ? Math.floor(doy[row]) : doy[row]) - 1) * DAY));
        }
        return month.flatMap(m ->
                part(Quantity.DAY).map(d -> each(row -> Stamp.date(Stamp.year(year[row]), m[row], d[row]))));
    }

    Optional<double[]> timeOfDay() {
        Optional<Found> hour = finder.first(Quantity.HOUR);
        Optional<double[]> minute = part(Quantity.MINUTE).or(() -> mmBeside(Quantity.HOUR));
        Optional<double[]> second = part(Quantity.SECOND);
        if (!finder.has(Quantity.HOUR, Quantity.MINUTE, Quantity.SECOND)) {
            return Optional.empty();
        }
        double[] zero = each(row -> 0);
        double[] hours = hour.map(this::hours).orElse(zero);
        if (finder.format.is("hours-end")) {
            return minute.map(minutes -> each(row -> hours[row] + (minutes[row] > 0 ? 60 * minutes[row] - 3600 : 0)));
        }
        return Optional.of(each(row -> hours[row] + 60 * minute.orElse(zero)[row] + second.orElse(zero)[row]));
    }

    /** Dates that have no time of their own get that of the hour's and the minute's columns. */
    double[] withTimeOfDay(double[] dates) {
        return Arrays.stream(dates).anyMatch(date -> Math.abs(date % DAY) > 0)
                ? dates
                : timeOfDay().map(clock -> each(row -> dates[row] + clock[row])).orElse(dates);
    }

    /** In seconds, from decimal hours, clock text or a logger's hhmm. */
    double[] hours(Found found) {
        if (found.isText()) {
            return stamps(found);
        }
        double[] values = finder.numbers(found);
        boolean packed = Arrays.stream(values).anyMatch(x -> x >= 100)
                && Arrays.stream(values).noneMatch(x -> x % 100 >= 60 || x > 2400 || x % 1 > 0);
        return each(row -> packed ? packedClock(100 * values[row]) : Math.rint(3_600_000 * values[row]) / 1000);
    }

    /** Numbers that stand for a date: yyyyMMddHHmm and its kin, a spreadsheet's days, or the epoch. */
    double[] absolute(Found found) {
        Column column = found.column;
        double sample = found.first();
        if (finder.format.is("year-and-day") || (sample > 1_900_000 && sample < 2_200_000)) {
            double first = Stamp.year(Math.floor(sample / 1000));
            return each(row -> {
                double year = Math.floor(column.number(row) / 1000);
                // Two digits count on from the first row's.
                return Stamp.date(year < 100 ? first - 1 + ((year - first + 1) % 100 + 100) % 100 : year, 1, 1)
                        + (column.number(row) % 1000 - 1) * DAY;
            });
        }
        if (sample < 1e6) {
            finder.notes.add("\"" + found.name + "\" was taken to be a spreadsheet's day numbers.");
            return each(row -> Math.rint((column.number(row) - SPREADSHEET_EPOCH) * DAY * 100) / 100);
        }
        if (!Double.isNaN(Stamp.parse(found.sample(), Order.DAY_FIRST))) {
            return stamps(found);
        }
        return each(row -> column.number(row) / (sample > 1e11 ? 1000 : 1));
    }

    double[] stamps(Found found) {
        return Dates.read(found, finder.options.dayFirst);
    }

    /** hhmmss as one number, or the fraction of a day that a spreadsheet makes of it. */
    static double packedClock(double value) {
        return value < 1
                ? Math.rint(value * DAY)
                : Stamp.time(Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100);
    }

    /** Dates or clock times, under any name. */
    boolean looksLikeTimes(Found found) {
        String sample = found.sample();
        return !finder.named(Quantity.DATE).contains(found)
                && !finder.named(Quantity.HOUR).contains(found)
                && (found.isText() || sample.length() >= 12)
                && Stream.of(Order.values()).anyMatch(order -> !Double.isNaN(Stamp.parse(sample, order)));
    }

    double[] each(IntToDoubleFunction value) {
        return Rows.of(finder.table.size(), value);
    }

    private boolean hasOnlyDates(Found found) {
        return found.isText() && !found.sample().contains(":") && looksLikeTimes(found);
    }

    private Optional<double[]> part(Quantity quantity) {
        return finder.first(quantity).map(found -> found.column.numbers());
    }

    /** A column called MM is the month beside the day, and the minute after the hour. */
    private Optional<double[]> mmBeside(Quantity part) {
        List<Integer> sides = part == Quantity.DAY ? List.of(-1, 1) : List.of(1);
        return finder.first(part)
                .flatMap(known -> finder.columns.first(found -> found.name.matches("(?i)mm(#2)?")
                        && sides.contains(found.column.position() - known.column.position())))
                .map(found -> found.column.numbers());
    }
}
