package org.leafsim.analysis;

import org.leafsim.core.language.Range;
import org.leafsim.core.text.Numbers;

/** Argument checks that the analyses share. */
final class Checks {
    private Checks() {}

    static void within(String name, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(name + " = " + Numbers.brief(value) + " is out of range (allowed: "
                    + Range.between(min, max) + ").");
        }
    }
}
