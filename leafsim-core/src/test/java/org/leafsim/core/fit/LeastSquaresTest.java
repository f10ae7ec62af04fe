package org.leafsim.core.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leafsim.core.fit.observed.Prediction;
import org.leafsim.core.fit.observed.Series;
import org.leafsim.core.fit.observed.Target;
import org.leafsim.core.fit.problem.Coordinate;
import org.leafsim.core.fit.problem.FreeParameter;
import org.leafsim.core.fit.problem.LeastSquares;
import org.leafsim.core.fit.problem.LeastSquares.Block;
import org.leafsim.core.fit.problem.LeastSquares.Point;
import org.leafsim.core.fit.problem.Prior;
import org.leafsim.core.fit.problem.ResidualNoise;
import org.leafsim.core.fit.search.LevenbergMarquardt;
import org.leafsim.core.fit.uncertainty.Identifiability;
import org.leafsim.core.fit.uncertainty.ProfileLikelihood;
import org.leafsim.core.fit.uncertainty.SandwichCovariance;
import org.leafsim.core.host.Workers;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.run.Trace;
import org.leafsim.core.text.Rows;

/** The optimizer and the uncertainties, on small models whose answers are known in closed form. */
class LeastSquaresTest {
    private static final int ROWS = 40;
    private static final double[] X =
            IntStream.range(0, ROWS).mapToDouble(row -> row / (ROWS - 1.0)).toArray();

    private interface Curve {
        double at(double a, double b, double x);
    }

    private record Formula(Curve curve, List<Series> series) implements Target {
        @Override
        public Prediction predict(Map<String, Double> values, Prediction near) {
            return new Prediction(
                    List.of(Arrays.stream(X)
                            .map(x -> curve.at(values.get("a"), values.get("b"), x))
                            .toArray()),
                    List.of());
        }

        @Override
        public boolean inTime() {
            return false;
        }

        @Override
        public String describe() {
            return "a formula";
        }
    }

    private static double[] measured(Curve curve, double a, double b, double noise, long seed) {
        Random random = new Random(seed);
        return Arrays.stream(X)
                .map(x -> curve.at(a, b, x) + noise * random.nextGaussian())
                .toArray();
    }

    /** Both start in the middle of their bounds, and the data far outweigh the prior. */
    private static LeastSquares problem(
            Curve curve, double[] measured, double lower, double upper, ComponentSpec... links) {
        List<Coordinate> coordinates = Stream.of("a", "b")
                .map(key -> new Coordinate(new FreeParameter(List.of(key), lower, upper), 0.5, List.of(0)))
                .toList();
        return new LeastSquares(
                List.of(new Formula(curve, List.of(new Series("y", "", new Series.Axis("x", ""), X, measured)))),
                coordinates,
                Map.of(),
                Map.of("y", 100.0),
                Prior.weak(coordinates, List.of(links)),
                Workers.uninterruptible(Runnable::run, 0),
                new RunCounter());
    }

    private static LevenbergMarquardt.Result solved(LeastSquares problem) {
        return LevenbergMarquardt.from(
                problem, problem.at(problem.prior().centre(), null).orElseThrow(), -1, cost -> 1e-6, true);
    }

    private static double value(LeastSquares problem, Point point, String key) {
        return problem.values(0, point.position()).get(key);
    }

    private static double line(double a, double b, double x) {
        return a + b * x;
    }

    private static double decay(double a, double b, double x) {
        return a * Math.exp(-b * x);
    }

    @Test
    void aCurvedValleyIsFollowedToItsFloor() {
        LeastSquares problem =
                problem(LeastSquaresTest::decay, measured(LeastSquaresTest::decay, 8, 0.2, 0, 0), 0.1, 10);
        LevenbergMarquardt.Result best = solved(problem);
        assertThat(best.end()).isEqualTo(LevenbergMarquardt.End.CONVERGED);
        assertThat(value(problem, best.point(), "a")).isCloseTo(8, within(1e-3));
        assertThat(value(problem, best.point(), "b")).isCloseTo(0.2, within(1e-3));
    }

    @Test
    void atABoundTheOtherParameterMakesUpWhatItCan() {
        LeastSquares problem = problem(LeastSquaresTest::line, measured(LeastSquaresTest::line, 1, 7, 0, 0), -5, 5);
        Point best = solved(problem).point();
        assertThat(value(problem, best, "b")).isEqualTo(5);
        assertThat(value(problem, best, "a")).isCloseTo(1 + (7 - 5) * 0.5, within(1e-3));
    }

    @Test
    void theStandardErrorOfASlopeIsTheTextbooksAndItsProfileAgrees() {
        double sum = 0;
        for (int seed = 0; seed < 50; seed++) {
            LeastSquares problem =
                    problem(LeastSquaresTest::line, measured(LeastSquaresTest::line, 1, 2, 0.1, seed), -5, 5);
            LevenbergMarquardt.Result best = solved(problem);
            SandwichCovariance covariance = new SandwichCovariance(problem, best.blocks());
            sum += 10 * covariance.standardError(1);
            assertThat(ProfileLikelihood.limit(problem, best.point(), covariance, 1, 1)
                            - best.point().position()[1])
                    .isCloseTo(covariance.halfWidth(1), withinPercentage(3));
        }

        // Forty rows cannot rule out some memory in the noise, so it errs on the wide side.
        assertThat(sum / 50 / (0.1 / Math.sqrt(ROWS * Rows.variance(X)))).isBetween(0.97, 1.25);
    }

    @Test
    void noiseWithMemoryCountsForFewerRows() {
        Random random = new Random(1);
        double[] noise = DoubleStream.iterate(0, last -> 0.8 * last + random.nextGaussian())
                .limit(20_000)
                .toArray();
        assertThat(ResidualNoise.of(noise, 0).effective(9000))
                .isCloseTo(9000 * (1 - 0.8) / (1 + 0.8), withinPercentage(15));
    }

    @Test
    void ofTwoThatActAlikeTheWeakerIsHeldAndTheOtherInheritsItsDoubt() {
        Curve sum = (a, b, x) -> (a + 0.2 * b + 3) * x;
        LeastSquares free = problem(sum, measured(sum, 1, 2, 0.001, 1), -5, 5);
        assertThat(Identifiability.untold(
                        free, free.at(free.prior().centre(), null).orElseThrow(), k -> false))
                .containsExactly(1);

        LeastSquares held = free.holding(Set.of(1));
        LevenbergMarquardt.Result best = solved(held);
        assertThat(value(held, best.point(), "b")).isZero();
        assertThat(value(held, best.point(), "a")).isCloseTo(1.4, within(1e-3));
        List<Block> slopes = held.withHeldSlopes(best.point(), best.blocks());
        assertThat(Identifiability.dataInsist(held, best.point(), slopes)).isFalse();
        SandwichCovariance covariance = new SandwichCovariance(held, slopes);
        assertThat(covariance.standardError(1)).isCloseTo(0.25, within(1e-6));
        assertThat(covariance.standardError(0)).isCloseTo(0.2 * 0.25, withinPercentage(1));
    }

    @Test
    void exactDataOverruleAHoldAndDistinctEffectsNeedNone() {
        Curve nearly = (a, b, x) -> (a + 0.2 * b + 3) * x + 0.01 * b * x * x;
        LeastSquares held = problem(nearly, measured(nearly, 1, 4, 0, 0), -5, 5).holding(Set.of(1));
        LevenbergMarquardt.Result best = solved(held);
        assertThat(Identifiability.dataInsist(held, best.point(), held.withHeldSlopes(best.point(), best.blocks())))
                .isTrue();

        LeastSquares distinct =
                problem(LeastSquaresTest::decay, measured(LeastSquaresTest::decay, 1, 1, 0.01, 0), 0.1, 10);
        assertThat(Identifiability.untold(
                        distinct, distinct.at(distinct.prior().centre(), null).orElseThrow(), k -> false))
                .isEmpty();
    }

    @Test
    void aHeldParameterKeepsItsRatioToTheOneThatItIsLinkedWith() {
        Curve onlyA = (a, b, x) -> a * x;
        LeastSquares free = problem(
                onlyA,
                measured(onlyA, 4, 1, 0.001, 0),
                0.1,
                10,
                ComponentSpec.named("link").linked("b", "a", 3).build());
        LeastSquares held = free.holding(Identifiability.untold(
                free, free.at(free.prior().centre(), null).orElseThrow(), k -> false));
        LevenbergMarquardt.Result best = solved(held);
        assertThat(value(held, best.point(), "b")).isCloseTo(4, within(0.01));
        assertThat(1.96
                        * new SandwichCovariance(held, held.withHeldSlopes(best.point(), best.blocks()))
                                .standardError(1)
                        * Math.log(100))
                .isCloseTo(Math.log(3), withinPercentage(1));
    }

    @Test
    void negativeBoundsAreSearchedOverTheLogarithmToo() {
        FreeParameter potential = new FreeParameter(List.of("psi"), -8, -0.5);
        assertThat(potential.value(0.5)).isCloseTo(-2, within(1e-12));
        assertThat(potential.position(-1)).isCloseTo(0.75, within(1e-12));
        assertThat(potential.slope(0.5))
                .isCloseTo((potential.value(0.5001) - potential.value(0.4999)) / 2e-4, within(1e-4));
    }

    @Test
    void aTracesMeansAreItsIntegralsWithRestBeforeItsStart() {
        Trace ramp = Trace.joining(new double[] {0, 10, 10, 30}, new double[] {2, 12, 0, 0});
        assertThat(ramp.means(new double[] {0, 10, 15}, -10, 0))
                .containsExactly(new double[] {2, 7, 4.75}, within(1e-12));
    }
}
