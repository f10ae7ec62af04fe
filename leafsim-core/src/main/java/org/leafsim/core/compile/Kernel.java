package org.leafsim.core.compile;

/**
 * A model as generated code over flat arrays. It holds no state, so one serves every thread.
 *
 * <p>{@code c} starts with the inputs; the rest of it belongs to the kernel, for what it derives from them.
 */
public interface Kernel {
    /** In {@link #refresh}, the bit for every input that is not a driver. */
    int PARAMETERS = 1 << 29;

    /** The bits of all the drivers. */
    int DRIVERS = PARAMETERS - 1;

    /** The positions of the array arguments, as the compiler numbers them. */
    int CONSTANTS = 0;

    int FIRST = 1;
    int SECOND = 2;
    int THIRD = 3;

    /** A driver's bit. Those past the last bit share it, which only has a little more recomputed than need be. */
    static int bit(int driver) {
        return 1 << Math.min(driver, 28);
    }

    /** Recomputes whatever depends on the changed inputs alone. */
    void refresh(double[] c, int changed);

    /** The standard start, followed by the size of each pool that no parameter fixes. */
    void start(double[] c, double[] values);

    void derivatives(double[] c, double[] y, double[] rates);

    /** Adds the {@link #derivatives} to the rates, with every switch left as {@link #linearize} last set it. */
    void addHeldDerivatives(double[] c, double[] y, double[] rates);

    /** The derivatives, the Jacobian's entries that are not always zero, and after those each switch's guard and the errors' weights. */
    void linearize(double[] c, double[] y, double[] rates, double[] jacobian);

    /** Factors {@code shift * I - J}, with the shift given in {@code lu[0]}. */
    void factor(double[] c, double[] jacobian, double[] lu);

    /** {@code x} must be another array than {@code b}. */
    void solve(double[] c, double[] lu, double[] b, double[] x);

    /** Puts in {@code sum[0]} the squares of a step's weighted errors. */
    void squaredError(double[] c, double[] jacobian, double[] error, double[] sum);

    void outputs(double[] c, double[] y, double[] values);

    /** Those of the equations' {@code Roughness} that can change during a run. */
    void signals(double[] c, double[] y, double[] values);

    /** The quantities that must not be negative. */
    void amounts(double[] c, double[] y, double[] values);
}
