package org.leafsim.core.fit.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RectangularCholeskyDecomposition;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.fit.problem.FreeParameter;
import org.leafsim.core.host.Workers;
import org.leafsim.core.text.Rows;

/**
 * The estimates as a normal distribution of their positions between their bounds.
 *
 * @param covariance empty if the cost gives none
 * @param quantile how many standard errors a 95 % interval reaches either way
 * @param scatter the standard deviation of each measured quantity about the model
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
public record Posterior(
        List<FreeParameter> free,
        double[] position,
        double[][] covariance,
        double quantile,
        Map<String, Double> scatter) {
    /** Long enough to rise above the solver's own error. */
    private static final double STEP = 2e-3;

    private static final int MAX_DRAWS = 1000;

    /** In the parameters' own units. */
    public double[][] covarianceOfValues() {
        require();
        return IntStream.range(0, position.length)
                .mapToObj(i -> IntStream.range(0, position.length)
                        .mapToDouble(j -> covariance[i][j]
                                * (free.get(i).slope(position[i]) * free.get(j).slope(position[j])))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Models drawn from the distribution, cut at the bounds. */
    public List<Configuration> samples(Configuration model, int count, long seed) {
        require();
        RealMatrix root =
                new RectangularCholeskyDecomposition(MatrixUtils.createRealMatrix(covariance), 1e-18).getRootMatrix();
        SplittableRandom random = new SplittableRandom(seed);
        Supplier<double[]> draw = () -> {
            double[] moved = root.operate(DoubleStream.generate(random::nextGaussian)
                    .limit(root.getColumnDimension())
                    .toArray());
            Arrays.setAll(moved, k -> position[k] + moved[k]);
            return moved;
        };
        return Stream.generate(() -> Stream.generate(draw)
                        .limit(MAX_DRAWS)
                        .filter(point -> Arrays.stream(point).allMatch(x -> x >= 0 && x <= 1))
                        .findFirst()
                        .orElseGet(draw))
                .limit(count)
                .map(point -> at(model, point))
                .toList();
    }

    /** The standard error of each number that a function of the model gives, from its slopes. */
    public double[] standardErrors(Configuration model, Function<Configuration, double[]> function, Workers workers) {
        require();
        double[][] slopes = workers.map("band", position.length, k -> {
                    double[] high = position.clone();
                    double[] low = position.clone();
                    high[k] = Math.min(1, high[k] + STEP);
                    low[k] = Math.max(0, low[k] - STEP);
                    return Rows.difference(
                            function.apply(at(model, high)), function.apply(at(model, low)), high[k] - low[k]);
                })
                .toArray(double[][]::new);
        return IntStream.range(0, slopes[0].length)
                .mapToDouble(row -> {
                    double variance = 0;
                    for (int i = 0; i < slopes.length; i++) {
                        for (int j = 0; j < slopes.length; j++) {
                            variance += slopes[i][row] * covariance[i][j] * slopes[j][row];
                        }
                    }
                    return Math.sqrt(Math.max(0, variance));
                })
                .toArray();
    }

    /** Settings of the instrument are no part of the model. */
    public Configuration at(Configuration model, double[] point) {
        Configuration moved = model;
        for (int k = 0; k < point.length; k++) {
            for (String key : free.get(k).keys()) {
                moved = model.structure().parameters().containsKey(key)
                        ? moved.with(key, free.get(k).value(point[k]))
                        : moved;
            }
        }
        return moved;
    }

    private void require() {
        if (covariance.length == 0) {
            throw new IllegalStateException("The cost D is no likelihood, so this fit has no covariance.");
        }
    }
}
