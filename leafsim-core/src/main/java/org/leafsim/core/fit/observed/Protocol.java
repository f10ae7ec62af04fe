package org.leafsim.core.fit.observed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/** Whether a log follows a leaf in time or holds settled readings, and what shows it. */
record Protocol(boolean inTime, String reason) {
    /** Seconds. No leaf settles between rows that are closer. */
    private static final double UNSETTLED = 45;

    /** Seconds. Rows further apart say nothing of a leaf's way from one to the next. */
    private static final double FAR_APART = 330;

    /** A curve has up to this many readings at a level. */
    private static final double READINGS = 5;

    /** A curve sweeps its levels, and turns round in at most this share of its steps. */
    private static final double TURNS = 0.3;

    /** Stomata alone do not move ci by this factor. */
    private static final double CI_SWEPT = 2.5;

    static Protocol of(Dataset data) {
        if (!data.hasTimes() || data.size() < 2) {
            return new Protocol(false, "the rows have no times in order");
        }
        if (data.meanInterval().isPresent()) {
            return new Protocol(true, "its rows are means over one interval after another");
        }
        if (!data.has("ca")
                && data.has("ci")
                && Rows.quantile(data.values("ci"), 0.9) > CI_SWEPT * Rows.quantile(data.values("ci"), 0.1)
                && !varies(data, "ppfd")) {
            return new Protocol(false, "its ci is swept at one light, and it has no other CO2");
        }
        double[] gaps = Rows.gaps(data.seconds());
        // The upper quartile, since a curve may have a few quick readings at each level.
        double spacing = Rows.quantile(gaps, 0.75);
        String apart = "its rows are up to about " + Numbers.rounded(spacing, 2) + " s apart";
        if (spacing < UNSETTLED || spacing > FAR_APART) {
            return new Protocol(spacing < UNSETTLED, apart);
        }
        double[] light = steps(data, "ppfd");
        double[] co2 = steps(
                data,
                data.has("ca") || !data.has("ci") || Rows.quantile(data.values("ci"), 1) < 550
                        ? "ca"
                        : "ci"); // Above 550, ci shows a raised CO2.
        int levels = 1
                + (int) IntStream.range(0, gaps.length)
                        .filter(i -> light[i] != 0 || co2[i] != 0)
                        .count();
        boolean regular = spacing - Rows.quantile(gaps, 0.25) < 0.1 * spacing;
        if (data.size() > READINGS * levels) {
            return regular || levels > 1
                    ? new Protocol(
                            true, "it has " + data.size() + " rows at only " + levels + " levels of light and CO2")
                    : new Protocol(false, "its rows are at one level and uneven times, as in a survey");
        }
        double[] changes = Arrays.stream(light).filter(step -> step != 0).toArray();
        return regular && changes.length >= 2 * READINGS && turns(changes) > TURNS * changes.length
                ? new Protocol(true, "its light goes up and down between evenly spaced rows")
                : new Protocol(
                        false,
                        "it has " + levels + " levels of light and CO2 in " + data.size() + " rows, and " + apart);
    }

    static boolean varies(Dataset data, String key) {
        double[] values = data.has(key) ? data.values(key) : new double[0];
        return Rows.quantile(values, 1) > 1.5 * Rows.quantile(values, 0);
    }

    /** Whether most rows have a new light, which goes one way for long: a programme, where sunflecks go up and down. */
    static boolean sweepsLight(Dataset data) {
        double[] changes =
                Arrays.stream(steps(data, "ppfd")).filter(step -> step != 0).toArray();
        return changes.length > 0.8 * data.size()
                && turns(changes) <= TURNS * changes.length
                && Rows.quantile(Rows.gaps(data.seconds()), 0.5) >= UNSETTLED;
    }

    private static long turns(double[] changes) {
        return IntStream.range(1, changes.length)
                .filter(i -> changes[i] != changes[i - 1])
                .count();
    }

    String note() {
        return "The log is taken as " + (inTime ? "a time series" : "a curve of steady states") + ", since " + reason
                + ".";
    }

    /** For each gap between rows, the sign of any change that is more than drift. */
    private static double[] steps(Dataset data, String key) {
        double[] values = data.has(key) ? data.values(key) : new double[data.size()];
        double[] changes = Rows.gaps(values);
        Arrays.setAll(
                changes,
                i -> Math.abs(changes[i]) > 5 + 0.05 * Math.min(values[i], values[i + 1])
                        ? Math.signum(changes[i])
                        : 0);
        return changes;
    }
}
