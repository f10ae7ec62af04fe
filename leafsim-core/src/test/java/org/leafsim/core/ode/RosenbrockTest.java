package org.leafsim.core.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BracketedUnivariateSolver;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.events.AdaptableInterval;
import org.hipparchus.ode.events.ODEEventDetector;
import org.hipparchus.ode.events.ODEEventHandler;
import org.junit.jupiter.api.Test;

class RosenbrockTest {
    /** Nonlinear and time-dependent, with the solution (1/(1 + t²), sin t). */
    private static final DenseSystem.Rates SMOOTH =
            (t, y) -> new double[] {-2 * t * y[0] * y[0], Math.cos(t) + y[0] * (Math.sin(t) - y[1])};

    private static OrdinaryDifferentialEquation ode(int size, DenseSystem.Rates rates) {
        return new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return size;
            }

            @Override
            public double[] computeDerivatives(double t, double[] y) {
                return rates.at(t, y);
            }
        };
    }

    private static double error(double t, double[] y) {
        return Math.hypot(y[0] - 1 / (1 + t * t), y[1] - Math.sin(t));
    }

    /** The error at t = 2, and the largest of the dense output. */
    private static double[] errorsWith(int steps) {
        Rosenbrock solver = new Rosenbrock(new DenseSystem(SMOOTH, 2, 2, 1), 2, 1e9);
        double h = 2.0 / steps;
        double[] y = {1, 0};
        double[] middle = new double[2];
        double dense = 0;
        for (int i = 0; i < steps; i++) {
            solver.restart(i * h, y, h);
            assertThat(solver.step((i + 1) * h)).isTrue();
            solver.interpolate((i + 0.3) * h, middle);
            dense = Math.max(dense, error((i + 0.3) * h, middle));
            y = solver.state().clone();
        }
        return new double[] {error(2, y), dense};
    }

    @Test
    void stepsAndDenseOutputConvergeAtOrderFour() {
        double[] coarse = errorsWith(16);
        double[] fine = errorsWith(32);
        assertThat(Math.log(coarse[0] / fine[0]) / Math.log(2)).isCloseTo(4, within(0.3));
        assertThat(Math.log(coarse[1] / fine[1]) / Math.log(2)).isCloseTo(4, within(0.3));
    }

    /** Reference values here and below: Mazzia and Magherini, Test Set for IVP Solvers. */
    @Test
    void robertsonMatchesThePublishedValues() {
        var problem = ode(3, (t, y) -> new double[] {
            -0.04 * y[0] + 1e4 * y[1] * y[2], 0.04 * y[0] - 1e4 * y[1] * y[2] - 3e7 * y[1] * y[1], 3e7 * y[1] * y[1]
        });
        assertSolves(
                problem,
                new double[] {1, 0, 0},
                1e11,
                0.2083340149701255e-7,
                0.8333360770334713e-13,
                0.9999999791665050);
    }

    @Test
    void hiresMatchesThePublishedValues() {
        var problem = ode(8, (t, y) -> new double[] {
            -1.71 * y[0] + 0.43 * y[1] + 8.32 * y[2] + 0.0007,
            1.71 * y[0] - 8.75 * y[1],
            -10.03 * y[2] + 0.43 * y[3] + 0.035 * y[4],
            8.32 * y[1] + 1.71 * y[2] - 1.12 * y[3],
            -1.745 * y[4] + 0.43 * y[5] + 0.43 * y[6],
            -280 * y[5] * y[7] + 0.69 * y[3] + 1.71 * y[4] - 0.43 * y[5] + 0.69 * y[6],
            280 * y[5] * y[7] - 1.81 * y[6],
            -280 * y[5] * y[7] + 1.81 * y[6]
        });
        assertSolves(
                problem,
                new double[] {1, 0, 0, 0, 0, 0, 0, 0.0057},
                321.8122,
                0.7371312573325668e-3,
                0.1442485726316185e-3,
                0.5888729740967575e-4,
                0.1175651343283149e-2,
                0.2386356198831331e-2,
                0.6238968252742796e-2,
                0.2849998395185769e-2,
                0.2850001604814231e-2);
    }

    private static void assertSolves(
            OrdinaryDifferentialEquation problem, double[] start, double end, double... published) {
        double[] y = new RosenbrockIntegrator(1e-18, 1e-8)
                .integrate(problem, new ODEState(0, start), end)
                .getPrimaryState();
        for (int i = 0; i < y.length; i++) {
            assertThat(y[i]).isCloseTo(published[i], withinPercentage(1e-4));
        }
    }

    @Test
    void stepHandlersSeeTheWholePathInEitherDirection() {
        ODEIntegrator integrator = new RosenbrockIntegrator(1e-9, 1e-9);
        double[] covered = {0};
        integrator.addStepHandler(step -> {
            double from = step.getPreviousState().getTime();
            double to = step.getCurrentState().getTime();
            ODEStateAndDerivative middle = step.getInterpolatedState((from + to) / 2);
            assertThat(error(middle.getTime(), middle.getPrimaryState())).isLessThan(1e-6);
            assertThat(middle.getPrimaryDerivative()[1]).isCloseTo(Math.cos(middle.getTime()), within(1e-5));
            covered[0] += Math.abs(to - from);
        });
        ODEState there = integrator.integrate(ode(2, SMOOTH), new ODEState(0, new double[] {1, 0}), 2);
        ODEState back = integrator.integrate(ode(2, SMOOTH), there, 0);
        assertThat(covered[0]).isCloseTo(4, within(1e-12));
        assertThat(error(0, back.getPrimaryState())).isLessThan(1e-6);
    }

    @Test
    void eventsResetTheStateAndStopTheRun() {
        ODEIntegrator integrator = new RosenbrockIntegrator(1e-10, 1e-10);
        integrator.addEventDetector(new Halving());
        ODEState last =
                integrator.integrate(ode(1, (t, y) -> new double[] {-y[0]}), new ODEState(0, new double[] {1}), 10);
        assertThat(last.getTime()).isCloseTo(3 * Math.log(2), within(1e-7));
    }

    /** Refills at one half, and stops the third time. */
    private static final class Halving implements ODEEventDetector, ODEEventHandler {
        private int count;

        @Override
        public double g(ODEStateAndDerivative state) {
            return state.getPrimaryState()[0] - 0.5;
        }

        @Override
        public Action eventOccurred(ODEStateAndDerivative state, ODEEventDetector detector, boolean increasing) {
            if (increasing) {
                return Action.CONTINUE;
            }
            return ++count < 3 ? Action.RESET_STATE : Action.STOP;
        }

        @Override
        public ODEState resetState(ODEEventDetector detector, ODEStateAndDerivative state) {
            return new ODEState(state.getTime(), new double[] {1});
        }

        @Override
        public AdaptableInterval getMaxCheckInterval() {
            return (state, forward) -> 0.1;
        }

        @Override
        public int getMaxIterationCount() {
            return 100;
        }

        @Override
        public BracketedUnivariateSolver<UnivariateFunction> getSolver() {
            return new BracketingNthOrderBrentSolver(0, 1e-12, 0, 5);
        }

        @Override
        public ODEEventHandler getHandler() {
            return this;
        }
    }

    @Test
    void heunConvergesAtOrderTwo() {
        DoubleUnaryOperator error = h -> error(
                2,
                new HeunIntegrator(h)
                        .integrate(ode(2, SMOOTH), new ODEState(0, new double[] {1, 0}), 2)
                        .getPrimaryState());
        assertThat(error.applyAsDouble(1 / 64.0) / error.applyAsDouble(1 / 128.0))
                .isCloseTo(4, within(0.2));
    }
}
