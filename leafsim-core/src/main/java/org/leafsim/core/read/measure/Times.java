package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.leafsim.core.text.Lines;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Sun;

/**
 * The times of a file's rows.
 *
 * @param seconds from the first row; a column of elapsed time keeps its own zero. NaN where a row's cannot be read.
 * @param origin when 0 is, in seconds since 1970 on the file's clock; NaN if the file has no dates
 * @param interval the usual time from one row to the next, s; NaN for a single row
 * @param offset how much later than the stamping says each row's interval is, s
 * @param utc whether the file shows that its clock is UTC, or has been brought to that
 * @param column what they came from, for messages
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
public record Times(
        double[] seconds, double origin, double interval, Stamping stamping, double offset, boolean utc, String column)
        implements Serializable {
    static final String ADVICE =
            "Name the times with Measurements.reader().column(\"seconds\", name, unit), or their parts with \"date\", \"doy\", \"month\", \"hour\" and \"minute\".";

    static boolean isDay(double interval) {
        return Math.abs(interval - Sun.DAY) <= 3600;
    }

    /** Whether every row has a time, and they move forwards. Rows that share a date need more than that date. */
    boolean run() {
        double least = Rows.quantile(Rows.gaps(seconds), 0);
        return Rows.allFinite(seconds) && (seconds.length < 2 || least > 0 || (least == 0 && interval < Sun.DAY));
    }

    /** Dated rows that were all read. If they do not run, they hold several series, and no lesser column may hide that. */
    boolean isWhole() {
        return Rows.allFinite(seconds) && interval < Sun.DAY && origin > 0;
    }

    public boolean daily() {
        return stamping == Stamping.DAYS;
    }

    /** Of a row's interval, s. A single row is a moment. */
    double length() {
        return Double.isNaN(interval) ? 0 : interval;
    }

    /** Seconds from the last row's time to the end of what it stands for. */
    public double overhang() {
        return stamping == Stamping.NONE ? 0 : lead() + interval;
    }

    /** When each row's interval begins, or the middle of its day, from the midnight before time 0. */
    double[] starts() {
        double shift = daily() ? Sun.DAY / 2 : origin - Math.floor(origin / Sun.DAY) * Sun.DAY + lead();
        return Rows.map(seconds, time -> time + shift);
    }

    /** Seconds from a row's time to the start of what it stands for. */
    public double lead() {
        return offset - (stamping == Stamping.END ? interval : stamping == Stamping.MIDDLE ? interval / 2 : 0);
    }

    public Times of(int[] rows, boolean fromZero) {
        double[] chosen = rows.length == seconds.length ? seconds : Rows.pick(seconds, rows);
        double first = origin + (fromZero ? chosen[0] : 0);
        return new Times(fromZero ? fromFirst(chosen) : chosen, first, interval, stamping, offset, utc, column);
    }

    /** Throws if they cannot drive a run, and notes what is odd. */
    public Times checked(int[] lines, Set<String> notes) {
        double[] gaps = Rows.gaps(seconds);
        int[] unread = IntStream.range(0, seconds.length)
                .filter(i -> !Double.isFinite(seconds[i]))
                .toArray();
        int back = IntStream.range(0, gaps.length)
                .filter(i -> gaps[i] < 0)
                .findFirst()
                .orElse(gaps.length);
        if (unread.length > 0 && unread[0] <= back) {
            String many = ", as in " + unread.length + " of " + seconds.length + " rows of " + column + ". " + ADVICE;
            throw new IllegalArgumentException("the time on line " + lines[unread[0]] + " is missing or cannot be read"
                    + (unread.length == 1 && gaps.length > 1 ? ". Correct that cell of " + column + "." : many));
        }
        if (back < gaps.length) {
            String summer =
                    origin > 0 && gaps[back] >= -3600 ? " If summer time ended, give the times in standard time." : "";
            String advice = gaps.length > 1 && Arrays.stream(gaps).allMatch(gap -> gap < 0)
                    ? ", as in every row: the file has the newest first. Reverse its rows."
                    : ". If the file holds several series, groupBy(...) splits them." + summer + " If " + column
                            + " is not the whole time: " + ADVICE;
            throw new IllegalArgumentException(
                    "time goes back by " + Numbers.brief(-gaps[back]) + " s on line " + lines[back + 1] + advice);
        }
        List<Integer> repeated = IntStream.range(0, gaps.length)
                .filter(i -> gaps[i] == 0)
                .mapToObj(i -> lines[i + 1])
                .toList();
        if (!repeated.isEmpty()) {
            if (repeated.size() == gaps.length || (interval >= Sun.DAY && 3 * repeated.size() >= seconds.length)) {
                throw new IllegalArgumentException(
                        "the times in " + column + " do not advance from row to row. " + ADVICE);
            }
            notes.add("Times repeat on " + Lines.list(repeated) + "; drivers take the last row of each.");
        }
        int pause = IntStream.range(0, gaps.length).reduce(0, (a, b) -> gaps[b] > gaps[a] ? b : a);
        if (gaps.length > 1 && gaps[pause] > 1.9 * (seconds[gaps.length] - seconds[0]) / seconds.length) {
            notes.add("The rows are unevenly spaced; drivers bridge the longest pause, of " + Numbers.brief(gaps[pause])
                    + " s before line " + lines[pause + 1] + ".");
        }
        return this;
    }

    /** To the microsecond, which is as finely as a double holds an epoch. */
    static double[] fromFirst(double[] seconds) {
        double first = first(seconds);
        return Rows.map(seconds, x -> Math.rint((x - first) * 1e6) / 1e6);
    }

    static double first(double[] seconds) {
        int[] known = Rows.present(seconds);
        return known.length == 0 ? 0 : seconds[known[0]];
    }
}
