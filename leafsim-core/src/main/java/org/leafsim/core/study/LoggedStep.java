package org.leafsim.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leafsim.core.text.Rows;

/**
 * A rise or fall from one steady light to another, in a log's rows.
 *
 * @param start the first row of the light before
 * @param first the first row after that light
 * @param end the row after the last of the new light
 */
record LoggedStep(int start, int first, int end, double from, double to) {
    /** Light is steady within this share, or within so many µmol m⁻² s⁻¹. */
    private static final double SHARE = 0.1;

    private static final double DIM = 8;
    private static final int STEADY_ROWS = 3;

    /** Seconds. A lamp that takes longer, over more than two rows, makes a ramp. */
    private static final double LONGEST_CHANGE = 15;

    private record Level(int start, int end, double light) {}

    /** Every one. No time and no light may be missing. */
    static List<LoggedStep> findAll(double[] seconds, double[] light) {
        List<Level> levels = levels(light);
        List<LoggedStep> steps = new ArrayList<>();
        for (int i = 1; i < levels.size(); i++) {
            Level old = levels.get(i - 1);
            Level next = levels.get(i);
            double jump = median(light, next.start, next.start + STEADY_ROWS)
                    - median(light, Math.max(0, old.end - STEADY_ROWS), old.end);
            boolean quick = next.start - old.end <= 2 || seconds[next.start] - seconds[old.end] <= LONGEST_CHANGE;
            if (quick && jump / (next.light - old.light) > 0.8) {
                steps.add(new LoggedStep(old.start, old.end, next.end, old.light, next.light));
            }
        }
        return steps;
    }

    /** Whether two lights count as one. */
    static boolean alike(double one, double other) {
        return Math.abs(one - other) <= Math.max(DIM, SHARE * Math.max(one, other));
    }

    /** A row or two of other light, such as a saturating flash, does not end a level. */
    private static List<Level> levels(double[] light) {
        List<Level> levels = new ArrayList<>();
        for (int start = 0, end = 1; start < light.length; start = end++) {
            for (double sum = light[start]; end < light.length && alike(light[end], sum / (end - start)); end++) {
                sum += light[end];
            }
            // A log may begin only just before its step.
            if (end - start < STEADY_ROWS && start > 0) {
                continue;
            }
            Level level = new Level(start, end, median(light, start, end));
            Level last = levels.isEmpty() ? null : levels.get(levels.size() - 1);
            if (last != null && start - last.end < STEADY_ROWS && alike(last.light, level.light)) {
                levels.set(levels.size() - 1, new Level(last.start, end, last.light));
            } else {
                levels.add(level);
            }
        }
        return levels;
    }

    private static double median(double[] values, int from, int to) {
        return Rows.quantile(Arrays.copyOfRange(values, from, to), 0.5);
    }

    int[] rows() {
        return IntStream.range(start, end).toArray();
    }
}
