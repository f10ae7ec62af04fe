package org.leafsim.core.solve;

import java.io.Serializable;
import java.util.Objects;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.hipparchus.ode.nonstiff.EulerIntegrator;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.language.Range;
import org.leafsim.core.ode.HeunIntegrator;
import org.leafsim.core.text.Numbers;

/**
 * Which integrator to use, and how finely.
 *
 * @param setting the relative tolerance of an adaptive method, or the seconds of a fixed step
 * @param custom makes the user's own integrator
 */
public record SolverChoice(
        Kind kind, double setting, @Nullable Source custom) implements Serializable {
    public static final Range TOLERANCES = Range.between(1e-10, 1e-3);
    public static final SolverChoice DEFAULT = new SolverChoice(Kind.ROSENBROCK, 1e-5, null);
    public static final SolverChoice AUTOMATIC = new SolverChoice(Kind.AUTOMATIC, 1e-5, null);
    private static final SolverChoice RELAXING = new SolverChoice(Kind.RELAXING, 0.0026, null);

    /** The names are part of the saved format. */
    public enum Kind {
        ROSENBROCK,
        /** {@link #RELAXING} for a model that suits it, and otherwise {@link #ROSENBROCK}. */
        AUTOMATIC,
        RELAXING,
        DORMAND_PRINCE_54,
        DORMAND_PRINCE_853,
        EULER,
        HEUN,
        RUNGE_KUTTA,
        CUSTOM;

        public boolean fixedStep() {
            return this == EULER || this == HEUN || this == RUNGE_KUTTA;
        }
    }

    /** A supplier that can travel with its simulation. */
    @FunctionalInterface
    public interface Source extends Serializable {
        ODEIntegrator create();
    }

    public SolverChoice {
        if (kind.fixedStep() && !Range.between(1e-9, 1e6).contains(setting)) {
            throw new IllegalArgumentException(
                    "step = " + Numbers.brief(setting) + " s is out of range (allowed: 1e-9 to 1000000 s).");
        }
        if (!kind.fixedStep() && kind != Kind.CUSTOM && kind != Kind.RELAXING && !TOLERANCES.contains(setting)) {
            throw new IllegalArgumentException("tolerance = " + Numbers.brief(setting) + " is out of range (allowed: "
                    + TOLERANCES + "). A looser one can give wrong numbers without an error.");
        }
    }

    /** This choice, or what it comes to for a model if it is automatic. */
    public SolverChoice suiting(CompiledModel model) {
        return kind != Kind.AUTOMATIC ? this : model.relaxes() ? RELAXING : DEFAULT;
    }

    Method methodFor(Workspace workspace) {
        return switch (kind) {
            case AUTOMATIC -> suiting(workspace.model()).methodFor(workspace);
            case RELAXING -> new RelaxingMethod(workspace, setting);
            case ROSENBROCK -> new StiffMethod(workspace, setting);
            case DORMAND_PRINCE_54 -> new HipparchusMethod(workspace, DormandPrince.order5(workspace, setting));
            case DORMAND_PRINCE_853 -> new HipparchusMethod(workspace, DormandPrince.order8(workspace, setting));
            case EULER -> new HipparchusMethod(workspace, new EulerIntegrator(setting));
            case HEUN -> new HipparchusMethod(workspace, new HeunIntegrator(setting));
            case RUNGE_KUTTA -> new HipparchusMethod(workspace, new ClassicalRungeKuttaIntegrator(setting));
            case CUSTOM ->
                new HipparchusMethod(workspace, Objects.requireNonNull(custom).create());
        };
    }
}
