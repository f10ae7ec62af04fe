package org.leafsim.core.ode;

/** What a Rosenbrock method needs of {@code y' = f(t, y)}. */
public interface StiffSystem {
    /** Adds f to the rates. It is smooth: a system with switches holds them as they were at the last {@link #linearize}. */
    void addDerivatives(double t, double[] y, double[] rates);

    /** Gives the derivatives, and keeps the Jacobian for {@link #factor}. */
    void linearize(double t, double[] y, double[] rates);

    /** Goes back to the linearization before the last, once. */
    void revert();

    /** A diagonal entry of that Jacobian. */
    double diagonal(int index);

    /** Whether a component has lost its stiffness between the last two linearizations, which lie a step of this length apart. */
    boolean softened(double h);

    /** The same of one, from its entries on the two diagonals. */
    static boolean softened(double before, double after, double h) {
        return before < 10 * after && before * h < -1;
    }

    /**
     * Where between the last two linearizations a switch first flipped, as a fraction of the way; infinite if none did.
     */
    double flip();

    /** The components whose rates have a switch. */
    int[] switched();

    /** Whether f depends on t at present. */
    boolean dependsOnTime();

    /** Prepares to solve with {@code shift * I - J}. */
    void factor(double shift);

    void solve(double[] b, double[] x);

    /** The root mean square of a step's errors, each relative to its scale at the last {@link #linearize}; NaN if one is. */
    double errorNorm(double[] error);

    /** That scale for one component. */
    double errorScale(int index);

    /** Whether the equations mean anything in this state. */
    boolean admits(double[] y);
}
