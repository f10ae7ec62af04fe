package org.leafsim.core.solve;

import java.util.Arrays;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/** Hipparchus's Dormand-Prince integrators, made to reject a step that takes an amount below zero. */
final class DormandPrince {
    private static final double SHORTEST_STEP = 1e-14;
    private static final double LONGEST_STEP = 1e6;
    private static final double REJECTED = 10;

    private DormandPrince() {}

    static ODEIntegrator order5(Workspace workspace, double tolerance) {
        double[] absolute = absolute(workspace, tolerance);
        return new DormandPrince54Integrator(SHORTEST_STEP, LONGEST_STEP, absolute, relative(absolute, tolerance)) {
            @Override
            protected double estimateError(double[][] slopes, double[] from, double[] to, double h) {
                return guarded(workspace, to, super.estimateError(slopes, from, to, h));
            }
        };
    }

    static ODEIntegrator order8(Workspace workspace, double tolerance) {
        double[] absolute = absolute(workspace, tolerance);
        return new DormandPrince853Integrator(SHORTEST_STEP, LONGEST_STEP, absolute, relative(absolute, tolerance)) {
            @Override
            protected double estimateError(double[][] slopes, double[] from, double[] to, double h) {
                return guarded(workspace, to, super.estimateError(slopes, from, to, h));
            }
        };
    }

    private static double guarded(Workspace workspace, double[] state, double error) {
        return Double.isFinite(error) && workspace.admits(state) ? error : REJECTED;
    }

    private static double[] absolute(Workspace workspace, double tolerance) {
        return workspace.model().layout().states().stream()
                .mapToDouble(stock -> tolerance * stock.floor())
                .toArray();
    }

    private static double[] relative(double[] absolute, double tolerance) {
        return Arrays.stream(absolute).map(each -> tolerance).toArray();
    }
}
