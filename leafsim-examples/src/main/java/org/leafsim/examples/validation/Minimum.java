package org.leafsim.examples.validation;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/** A search within bounds, for the few constants that an example fits by itself. */
public final class Minimum {
    private Minimum() {}

    /** To a fiftieth of the way between the bounds. */
    public static double[] of(ToDoubleFunction<double[]> cost, double[] least, double[] most) {
        UnaryOperator<double[]> values = shares -> IntStream.range(0, least.length)
                .mapToDouble(i -> least[i] + shares[i] * (most[i] - least[i]))
                .toArray();
        DoubleFunction<double[]> all =
                share -> Arrays.stream(least).map(any -> share).toArray();
        return values.apply(new BOBYQAOptimizer(2 * least.length + 1, 0.25, 0.02)
                .optimize(
                        new MaxEval(2000),
                        new ObjectiveFunction(shares -> cost.applyAsDouble(values.apply(shares))),
                        GoalType.MINIMIZE,
                        new InitialGuess(all.apply(0.5)),
                        new SimpleBounds(all.apply(0), all.apply(1)))
                .getPoint());
    }
}
