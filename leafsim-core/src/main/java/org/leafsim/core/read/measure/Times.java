package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.leafsim.core.text.Lines;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/**
 * The times of a file's rows.
 *
 * @param seconds from the first row; a column of elapsed time keeps its own zero. NaN where a row's cannot be read.
 * @param origin when 0 is, in seconds since 1970 on the file's clock; NaN if the file has no dates
 * @param interval the usual time from one row to the next, s; NaN for a single row
 * @param utc whether the file shows that its clock is UTC, or has been brought to that
 * @param column what they came from, for messages
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
record Times(double[] seconds, double origin, double interval, Stamping stamping, boolean utc, String column)
        implements Serializable {
    static boolean isDay(double interval) {
        return Math.abs(interval - Stamp.DAY) <= 3600;
    }

    /** Whether every row has a time, and they move forwards. Rows that share a date need more than that date. */
    boolean run() {
        double least = Rows.quantile(Rows.gaps(seconds), 0);
        return Rows.allFinite(seconds) && (seconds.length < 2 || least > 0 || (least == 0 && interval < Stamp.DAY));
    }

    boolean daily() {
        return stamping == Stamping.DAYS;
    }

    /** Seconds from the last row's time to the end of what it stands for. */
    double overhang() {
        return stamping == Stamping.NONE ? 0 : (1 + stamping.shift) * interval;
    }

    /** When each row's interval begins, or the middle of its day, from the midnight before time 0. */
    double[] starts() {
        double shift = daily()
                ? Stamp.DAY / 2
                : origin
                        - Math.floor(origin / Stamp.DAY) * Stamp.DAY
                        + (stamping == Stamping.NONE ? 0 : stamping.shift * interval);
        return Rows.map(seconds, time -> time + shift);
    }

    Times of(int[] rows, boolean fromZero) {
        double[] chosen = rows.length == seconds.length ? seconds : Rows.pick(seconds, rows);
        return new Times(
                fromZero ? fromFirst(chosen) : chosen,
                origin + (fromZero ? chosen[0] : 0),
                interval,
                stamping,
                utc,
                column);
    }

    /** Throws if they cannot drive a run, and notes what is odd. */
    Times checked(int[] lines, Set<String> notes) {
        int unread = seconds.length - Rows.present(seconds).length;
        List<Integer> repeated = new ArrayList<>();
        int pause = 0;
        for (int i = 0; i < seconds.length; i++) {
            if (!Double.isFinite(seconds[i])) {
                throw new IllegalArgumentException("the time on line " + lines[i] + " is missing or cannot be read"
                        + (unread == 1 && seconds.length > 2
                                ? ". Correct that cell of " + column + "."
                                : ", as in " + unread + " of " + seconds.length + " rows of " + column + ". "
                                        + Clock.ADVICE));
            }
            if (i > 0 && seconds[i] < seconds[i - 1]) {
                boolean reversed =
                        seconds.length > 2 && Arrays.stream(Rows.gaps(seconds)).allMatch(gap -> gap < 0);
                throw new IllegalArgumentException("time goes back by " + Numbers.brief(seconds[i - 1] - seconds[i])
                        + " s on line " + lines[i]
                        + (reversed
                                ? ", as in every row: the file has the newest first. Reverse its rows."
                                : ". If the file holds several series, groupBy(...) splits them."
                                        + (origin > 0 && seconds[i - 1] - seconds[i] <= 3600
                                                ? " If summer time ended, give the times in standard time."
                                                : "")
                                        + " If " + column + " is not the whole time: " + Clock.ADVICE));
            }
            if (i > 0 && seconds[i] == seconds[i - 1]) {
                repeated.add(lines[i]);
            }
            pause = i > 0 && (pause == 0 || seconds[i] - seconds[i - 1] > seconds[pause] - seconds[pause - 1])
                    ? i
                    : pause;
        }
        if (!repeated.isEmpty()
                && (repeated.size() == seconds.length - 1
                        || (interval >= Stamp.DAY && 3 * repeated.size() >= seconds.length))) {
            throw new IllegalArgumentException(
                    "the times in " + column + " do not advance from row to row. " + Clock.ADVICE);
        }
        if (!repeated.isEmpty()) {
            notes.add("Times repeat on " + Lines.list(repeated) + "; drivers take the last row of each.");
        }
        double usual = (seconds[seconds.length - 1] - seconds[0]) / seconds.length;
        if (pause > 0 && seconds[pause] - seconds[pause - 1] > 1.9 * usual && seconds.length > 2) {
            notes.add("The rows are unevenly spaced; drivers bridge the longest pause, of "
                    + Numbers.brief(seconds[pause] - seconds[pause - 1]) + " s before line " + lines[pause] + ".");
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
