package org.leafsim;

import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import org.hipparchus.ode.ODEIntegrator;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.ode.RosenbrockIntegrator;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.solve.SolverChoice.Kind;
import org.leafsim.core.text.Numbers;

/**
 * How the equations are integrated. You need not choose: a simulation takes {@link #stiff()}, or for a reduced leaf or a canopy
 * a quicker method that keeps totals within about 0.2 %. With metabolites, the others are a thousand times
 * slower, and are here to check it or to follow a paper. Tolerances are relative, from 1e-10 to 1e-3. Immutable.
 */
public final class Solver implements Serializable {
    private static final long serialVersionUID = 1;

    final SolverChoice choice;

    Solver(SolverChoice choice) {
        this.choice = choice;
    }

    /** The default for a model with reactions: the Rosenbrock method RODAS4 on the exact Jacobian, at a tolerance of 1e-5. */
    public static Solver stiff() {
        return new Solver(SolverChoice.DEFAULT);
    }

    /** RODAS4 at another tolerance. */
    public static Solver stiff(double tolerance) {
        return named(Kind.ROSENBROCK, tolerance);
    }

    /**
     * RODAS4 at a tolerance of 1e-3, for a host model that needs a season's carbon and water, and not every second of A.
     * docs/performance.md has its speed and its errors.
     *
     * @since 0.2
     */
    public static Solver coarse() {
        return stiff(1e-3);
    }

    /** Hipparchus's adaptive Dormand-Prince 5(4). */
    public static Solver dormandPrince54(double tolerance) {
        return named(Kind.DORMAND_PRINCE_54, tolerance);
    }

    /** Hipparchus's adaptive Dormand-Prince 8(5,3). */
    public static Solver dormandPrince853(double tolerance) {
        return named(Kind.DORMAND_PRINCE_853, tolerance);
    }

    /** Hipparchus's Euler method. Like every fixed step, one that is too long fails with the length of a stable one. */
    public static Solver euler(double stepSeconds) {
        return named(Kind.EULER, stepSeconds);
    }

    /** Hipparchus's classical Runge-Kutta method. */
    public static Solver rungeKutta(double stepSeconds) {
        return named(Kind.RUNGE_KUTTA, stepSeconds);
    }

    /** Heun's method at 1e-5 min, as in the mitochondrion's paper. */
    public static Solver heun() {
        return heun(6e-4);
    }

    /** Heun's method at another step. */
    public static Solver heun(double stepSeconds) {
        return named(Kind.HEUN, stepSeconds);
    }

    /**
     * Any Hipparchus integrator. It is called once for each stretch between driver breaks, with its handlers and events
     * in place. Runs that share it take turns, and it cannot be serialized; {@link #from} has neither limit.
     */
    public static Solver of(ODEIntegrator integrator) {
        Objects.requireNonNull(integrator, "integrator");
        return from(new Shared(integrator));
    }

    /** Any Hipparchus integrator, made anew for each run. */
    public static Solver from(Factory factory) {
        return new Solver(new SolverChoice(Kind.CUSTOM, 0, new Adapted(factory)));
    }

    /**
     * RODAS4 as a Hipparchus integrator for equations of your own, with step handlers and events. It takes the Jacobian
     * by finite differences.
     */
    public static ODEIntegrator rosenbrockIntegrator(double absoluteTolerance, double relativeTolerance) {
        return new RosenbrockIntegrator(absoluteTolerance, relativeTolerance);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Solver that && choice.equals(that.choice);
    }

    @Override
    public int hashCode() {
        return choice.hashCode();
    }

    @Override
    public String toString() {
        String name = choice.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        String setting = choice.kind().fixedStep()
                ? ", step " + Numbers.brief(choice.setting()) + " s"
                : ", tolerance " + Numbers.brief(choice.setting());
        return "Solver[" + name + (choice.kind() == Kind.CUSTOM ? "" : setting) + "]";
    }

    private static Solver named(Kind kind, double setting) {
        return new Solver(new SolverChoice(kind, setting, null));
    }

    /** Records, where a lambda would never equal another of the same integrator or factory. */
    private record Shared(ODEIntegrator create) implements Factory {}

    private record Adapted(Factory factory) implements SolverChoice.Source {
        Adapted {
            Objects.requireNonNull(factory, "factory");
        }

        @Override
        public ODEIntegrator create() {
            return factory.create();
        }
    }

    /** Makes an integrator. */
    @FunctionalInterface
    public interface Factory extends Serializable {
        /** A new integrator. */
        ODEIntegrator create();
    }
}
