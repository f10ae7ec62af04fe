package org.leafsim.core.fit.search;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The covariance of a least-squares optimum, as the sandwich {@code (JᵀJ)⁻¹ JᵀΣJ (JᵀJ)⁻¹}. Each series of residuals
 * has its own variance and {@link Noise}; different series are taken to be independent.
 */
public final class Uncertainty {
    /** A direction this much flatter than the steepest is lost in the differences' own error. */
    private static final double FLAT = 1e-11;

    private final RealMatrix inverse;
    private final RealMatrix covariance;
    private final boolean[] undetermined;
    private final double quantile;

    /** The residuals are the series, of these lengths, one after another; slopes are {@code [coordinate][residual]}. */
    public Uncertainty(double[][] slopes, double[] residuals, int[] lengths) {
        int size = slopes.length;
        RealMatrix transposed = MatrixUtils.createRealMatrix(slopes);
        SingularValueDecomposition curvature =
                new SingularValueDecomposition(transposed.multiplyTransposed(transposed));
        double[] reciprocals = new double[size];
        undetermined = new boolean[size];
        for (int k = 0; k < size; k++) {
            boolean flat = curvature.getSingularValues()[k] <= FLAT * curvature.getNorm();
            reciprocals[k] = flat ? 0 : 1 / curvature.getSingularValues()[k];
            for (int i = 0; i < size; i++) {
                undetermined[i] |=
                        (flat && Math.abs(curvature.getV().getEntry(i, k)) > 0.01) || residuals.length <= size;
            }
        }
        inverse = curvature
                .getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(reciprocals))
                .multiply(curvature.getVT());

        RealMatrix filling = MatrixUtils.createRealMatrix(size, size);
        double freedom = 0;
        int from = 0;
        for (int length : lengths) {
            double[] own = Arrays.copyOfRange(residuals, from, from + length);
            RealMatrix part = transposed.getSubMatrix(0, size - 1, from, from + length - 1);
            double fitted = inverse.multiply(part.multiplyTransposed(part)).getTrace();
            Noise noise = Noise.of(own, fitted);
            double[][] correlated =
                    Arrays.stream(part.getData()).map(noise::times).toArray(double[][]::new);
            RealMatrix spread = part.multiplyTransposed(MatrixUtils.createRealMatrix(correlated));
            // The fit has absorbed this many rows' worth of the variance.
            double absorbed = Math.min(0.9 * length, inverse.multiply(spread).getTrace());
            filling = filling.add(spread.scalarMultiply(Objective.sumOfSquares(own) / (length - absorbed)));
            freedom += noise.effective(length) - fitted;
            from += length;
        }
        covariance = inverse.multiply(filling).multiply(inverse);
        quantile = new TDistribution(Math.max(2, freedom)).inverseCumulativeProbability(0.975);
    }

    /** Infinite for a coordinate that the data say nothing about. */
    public double standardError(int k) {
        return undetermined[k] ? Double.POSITIVE_INFINITY : Math.sqrt(Math.max(0, covariance.getEntry(k, k)));
    }

    /** Half the width of the 95 % interval. */
    public double halfWidth(int k) {
        return quantile * standardError(k);
    }

    /** The rise in cost at the ends of a profile's 95 % interval, scaled so that a linear model gives {@link #halfWidth}. */
    double profileThreshold(int k) {
        return undetermined[k] ? Double.POSITIVE_INFINITY : halfWidth(k) * halfWidth(k) / inverse.getEntry(k, k);
    }
}
