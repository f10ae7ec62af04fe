package org.leafsim.core.fit.search;

/** The best point that a search found, and whether it stopped by its own criterion and not at its cap. */
public final class Optimum {
    public final double[] point;
    public final double cost;
    public final boolean converged;

    public Optimum(double[] point, double cost, boolean converged) {
        this.point = point;
        this.cost = cost;
        this.converged = converged;
    }
}
