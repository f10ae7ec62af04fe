package org.leafsim.core.solve;

/** A way to integrate a workspace's equations. For one thread at a time. */
interface Method {
    /** Before the first stretch of a state. A method may carry what it knows from one stretch to the next, but no further. */
    default void begin() {}

    /** Moves the state's stocks and solver memory from the start of the workspace's stretch to {@code until}. */
    void integrate(State state, double until, Probe probe);
}
