package org.leafsim.core.solve;

/** A way to integrate a workspace's equations. For one thread at a time. */
interface Method {
    /** Moves the state's stocks and solver memory from the start of the workspace's stretch to {@code until}. */
    void integrate(State state, double until, Probe probe);
}
