package org.leafsim.core.ode;

/** A system with formulas that nobody has tuned the solver to. They may jump, bend or peak anywhere. */
public interface RoughSystem extends StiffSystem {
    int signalCount();

    /** Values that pass through zero, or come near it, wherever one of those formulas does so. */
    void signals(double t, double[] y, double[] values);

    /** The right-hand side as written, with no switch held. */
    void exactDerivatives(double t, double[] y, double[] rates);

    /** The running totals that {@link #errorNorm} leaves out. */
    int[] strictTallies();
}
