package org.leafsim.core.fit.uncertainty;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.leafsim.core.fit.observed.Series;
import org.leafsim.core.fit.problem.LeastSquares;
import org.leafsim.core.fit.problem.LeastSquares.Block;
import org.leafsim.core.fit.problem.Matrices;
import org.leafsim.core.fit.problem.Prior;
import org.leafsim.core.fit.problem.ResidualNoise;
import org.leafsim.core.fit.problem.Weights;
import org.leafsim.core.text.Rows;

/**
 * The covariance of an optimum, as the sandwich {@code H⁻¹ (JᵀΣJ + P) H⁻¹} with {@code H = JᵀJ + P} and the priors'
 * precision P. Each series of residuals has its own variance and {@link ResidualNoise}; different series are taken to be
 * independent. A coordinate on a bound or a plateau stays in it, with its prior's width. One that is held may be wrong by its
 * prior's width, and the others have made up for that: their covariance includes it.
 */
public final class SandwichCovariance {
    /** Data that add less than this share to the prior's precision say nothing. */
    private static final double NOTHING = 1e-4;

    private final double[][] inverse;
    private final double[][] covariance;

    /** The part of each variance that is there even if the held coordinates are right. */
    private final double[] ownVariances;

    private final boolean[] silent;
    private final double quantile;
    private final IdentityHashMap<Series, Double> variances = new IdentityHashMap<>();

    /** The blocks have the slopes along held coordinates too. */
    public SandwichCovariance(LeastSquares problem, List<Block> blocks) {
        double[][] curvature = problem.curvature(blocks);
        Set<Integer> held = problem.prior().holds().keySet();
        double[][] ofFree = Matrices.without(curvature, held);
        held.forEach(k -> ofFree[k][k] = 1);
        inverse = Matrices.without(Matrices.invert(ofFree), held);
        silent = new boolean[curvature.length];
        double[][] filling = problem.prior().precision();
        IntStream.range(0, silent.length).forEach(k -> silent[k] = curvature[k][k] < (1 + NOTHING) * filling[k][k]);
        Map<String, Double> spreads = new HashMap<>();
        Map<String, Double> freedom = new HashMap<>();
        for (Block block : blocks) {
            int length = block.residuals().length;
            double squaredWeight = Math.pow(problem.weight(block.series()), 2);
            double fitted = squaredWeight * Matrices.trace(inverse, block.columns(), block.products());
            ResidualNoise noise = ResidualNoise.of(block.residuals(), fitted);
            double[][] correlated = Matrices.products(
                    block.slopes(),
                    Arrays.stream(block.slopes()).map(noise::times).toArray(double[][]::new));
            // The fit has absorbed this many rows' worth of the variance.
            double absorbed =
                    Math.min(0.9 * length, squaredWeight * Matrices.trace(inverse, block.columns(), correlated));
            double variance = Weights.variance(
                    Rows.sumOfSquares(block.residuals()),
                    length - absorbed,
                    spreads.computeIfAbsent(block.series().key, key -> Weights.spread(problem.targets, key)));
            variances.put(block.series(), variance);
            Matrices.add(filling, block.columns(), squaredWeight * squaredWeight * variance, correlated);
            freedom.merge(block.series().key, noise.effective(length) - fitted, Double::sum);
        }
        RealMatrix bread = MatrixUtils.createRealMatrix(inverse);
        RealMatrix own = bread.multiply(MatrixUtils.createRealMatrix(filling)).multiply(bread);
        ownVariances = IntStream.range(0, inverse.length)
                .mapToDouble(k -> Math.max(0, own.getEntry(k, k)))
                .toArray();
        covariance = withHolds(own, bread.multiply(MatrixUtils.createRealMatrix(curvature)), problem.prior());

        // An estimate may rest on one quantity alone, so that with the fewest rows to spare decides.
        quantile = new TDistribution(Math.max(Weights.FEWEST_SPARE, Collections.min(freedom.values())))
                .inverseCumulativeProbability(0.975);
    }

    /** A column of {@code makingUp} says how far the free coordinates move for an error in a held one. */
    private static double[][] withHolds(RealMatrix own, RealMatrix makingUp, Prior prior) {
        RealMatrix sum = own;
        RealMatrix following = MatrixUtils.createRealIdentityMatrix(own.getRowDimension());
        for (Map.Entry<Integer, Prior.Hold> hold : prior.holds().entrySet()) {
            RealVector error = makingUp.getColumnVector(hold.getKey()).mapMultiply(-1);
            error.setEntry(hold.getKey(), 1);
            sum = sum.add(
                    error.outerProduct(error).scalarMultiply(hold.getValue().variance()));
            following.addToEntry(
                    hold.getKey(), hold.getValue().leader(), hold.getValue().pace());
        }
        return prior.holds().isEmpty()
                ? own.getData()
                : following.multiply(sum).multiplyTransposed(following).getData();
    }

    /** Whether the data say nothing at all about a coordinate. */
    public boolean isSilent(int k) {
        return silent[k];
    }

    public double covariance(int i, int j) {
        return covariance[i][j];
    }

    public double standardError(int k) {
        return Math.sqrt(Math.max(0, covariance[k][k]));
    }

    /** How many standard errors the 95 % interval reaches either way. */
    public double quantile() {
        return quantile;
    }

    /** Of the 95 % interval, if the held coordinates are right. */
    public double halfWidth(int k) {
        return quantile * Math.sqrt(ownVariances[k]);
    }

    /** A half width with what the held coordinates add to it. Their priors are normal, whatever the rows. */
    public double widened(int k, double halfWidth) {
        return Math.hypot(halfWidth, 1.96 * Math.sqrt(Math.max(0, covariance[k][k] - ownVariances[k])));
    }

    /** Of the measurements about the model. */
    public double variance(Series series) {
        return Objects.requireNonNull(variances.get(series));
    }

    /** The rise in cost at the ends of a profile's 95 % interval, scaled so that a linear model gives {@link #halfWidth}. */
    public double profileThreshold(int k) {
        return halfWidth(k) * halfWidth(k) / inverse[k][k];
    }

    /** How another coordinate follows this one along the floor of the cost's valley. */
    public double follows(int other, int k) {
        return inverse[other][k] / inverse[k][k];
    }
}
