package org.leafsim.core.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.leafsim.core.language.Input;
import org.leafsim.core.text.Lines;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/**
 * Turns measured columns into drivers, bridging their gaps.
 *
 * @param lines where each row is in its file
 * @param maxGap the longest that is bridged, s
 * @param notes gets what was bridged
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
public record MeasuredCourse(int[] lines, double maxGap, Set<String> notes) {
    /** Of rows with the same time, the last counts. The key is the column's, which for a day's extremes is not the driver's. */
    public TabulatedCourse of(Input driver, String key, double[] seconds, double[] values, boolean held) {
        int[] known = Rows.present(values);
        double[] filled = values.clone();
        double longest = 0;
        List<Integer> starts = new ArrayList<>();
        for (int k = 0; k <= known.length; k++) {
            int before = known[Math.max(0, k - 1)];
            int after = known[Math.min(k, known.length - 1)];
            int from = k == 0 ? 0 : before + 1;
            int to = k == known.length ? values.length : after;
            double gap = seconds[Math.min(to, values.length - 1)] - seconds[Math.max(0, from - 1)];
            if (gap > maxGap) {
                throw new IllegalArgumentException(key + " has no usable value for " + hours(gap) + " from line "
                        + lines[Math.max(0, from - 1)] + ", and gaps are filled up to " + hours(maxGap)
                        + ". Raise that with"
                        + " Measurements.reader().maxGap(...), use the default with ignore(\"" + key
                        + "\"), or take a part with between(...).");
            }
            for (int row = from; row < to; row++) {
                double share = seconds[after] > seconds[before]
                        ? (seconds[row] - seconds[before]) / (seconds[after] - seconds[before])
                        : 0;
                filled[row] = values[before] + share * (values[after] - values[before]);
            }
            if (from < to) {
                starts.add(lines[from]);
                longest = Math.max(longest, gap);
            }
        }
        if (!starts.isEmpty()) {
            notes.add("As a driver, " + key + " has " + (values.length - known.length)
                    + " missing values filled by straight lines" + " (longest gap " + hours(longest) + "), from "
                    + Lines.list(starts) + ".");
        }
        driver.checkUnit(values);
        for (int row : known) {
            try {
                driver.checkInSeries(values[row]);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("on line " + lines[row] + ", " + e.getMessage(), e);
            }
        }
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> row == values.length - 1 || seconds[row + 1] > seconds[row])
                .toArray();
        return new TabulatedCourse(Rows.pick(seconds, rows), Rows.pick(filled, rows), !held, Double.POSITIVE_INFINITY);
    }

    private static String hours(double seconds) {
        return seconds < 3600 ? Numbers.rounded(seconds, 3) + " s" : Numbers.rounded(seconds / 3600, 3) + " h";
    }
}
