package org.leafsim.examples.validation;

import org.leafsim.Canopy;
import org.leafsim.Parameter;

/** The rival of a dynamic canopy. */
final class Quickened {
    /** Seconds: a {@code fleckMemory} with which no leaf changes between sun and shade. */
    static final double ENDLESS = 1e9;

    private Quickened() {}

    /** An ordinary sun-and-shade canopy: its leaves keep their class, and settle within seconds. */
    static Canopy steady(Canopy canopy) {
        Canopy steady = canopy.with("fleckMemory", ENDLESS);
        for (Parameter parameter : canopy.parameters()) {
            if (parameter.key().startsWith("tau") && parameter.unit().equals("s")) {
                steady = steady.with(parameter.key(), 5);
            }
        }
        return steady;
    }
}
