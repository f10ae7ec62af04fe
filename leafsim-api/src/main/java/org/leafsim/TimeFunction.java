package org.leafsim;

import java.io.Serializable;

/** A driver's value at a time. It must give the same value whenever, and from whichever thread, it is asked. */
@FunctionalInterface
public interface TimeFunction extends Serializable {
    /** The value this many seconds after the start. */
    double at(double seconds);
}
