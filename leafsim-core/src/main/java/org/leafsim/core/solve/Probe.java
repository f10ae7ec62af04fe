package org.leafsim.core.solve;

/** Watches a run, one accepted step at a time. */
@FunctionalInterface
public interface Probe {
    Probe NONE = step -> {};

    void observe(Step step);

    /** The path from one time on the run's clock to a later one, with the drivers that held along it. */
    interface Step {
        double start();

        double end();

        /** An array that the next call overwrites; likewise {@link #outputsAt}. */
        double[] stateAt(double time);

        double[] outputsAt(double time);
    }
}
