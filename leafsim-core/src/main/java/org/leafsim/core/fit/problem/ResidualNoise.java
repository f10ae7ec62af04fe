package org.leafsim.core.fit.problem;

import org.leafsim.core.text.Rows;

/**
 * The scatter of one series of residuals: white noise, plus a share that forgets at a constant rate from row to row.
 *
 * @param share how much of the variance has memory
 * @param memory that part's correlation between neighbouring rows
 */
public record ResidualNoise(double share, double memory) {
    static final ResidualNoise WHITE = new ResidualNoise(0, 0);

    private static final int FEWEST_ROWS = 8;
    private static final int MAX_LAGS = 2000;

    /**
     * Matches the first autocorrelation, and their sum up to where they turn negative. Fitting {@code parameters} smooth
     * curves has taken some of the correlation out of the residuals, which is added back.
     */
    public static ResidualNoise of(double[] residuals, double parameters) {
        int n = residuals.length;
        double variance = Rows.sumOfSquares(residuals);
        if (n < FEWEST_ROWS || variance == 0) {
            return WHITE;
        }
        double raw = lagged(residuals, 1) / variance;
        double first = Math.min(1 - 1.0 / n, raw + (2 * raw + parameters * (1 + raw)) / n);
        if (first <= 0) {
            return WHITE;
        }
        double sum = first;
        for (int lag = 2; lag < Math.min(n / 2, MAX_LAGS); lag++) {
            double correlation = lagged(residuals, lag) / variance;
            if (correlation <= 0) {
                break;
            }
            sum += correlation;
        }
        double memory = Math.max(first, 1 - first / sum);
        return new ResidualNoise(first / memory, memory);
    }

    /** The correlation matrix times a vector, in linear time. */
    public double[] times(double[] values) {
        double[] product = values.clone();
        double earlier = 0;
        double later = 0;
        for (int i = 1; i < values.length; i++) {
            earlier = memory * (earlier + values[i - 1]);
            later = memory * (later + values[values.length - i]);
            product[i] += share * earlier;
            product[values.length - 1 - i] += share * later;
        }
        return product;
    }

    /** How many independent rows these are worth. */
    public double effective(int rows) {
        return rows / (1 + 2 * share * memory / (1 - memory));
    }

    private static double lagged(double[] values, int lag) {
        double sum = 0;
        for (int i = lag; i < values.length; i++) {
            sum += values[i] * values[i - lag];
        }
        return sum;
    }
}
