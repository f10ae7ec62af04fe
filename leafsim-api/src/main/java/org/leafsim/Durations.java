package org.leafsim;

import java.time.Duration;
import org.leafsim.core.text.Numbers;

/** Converts and checks the durations that users give. */
final class Durations {
    /** About a century. Beyond it a double no longer resolves a microsecond. */
    static final double LONGEST = 3.2e9;

    private Durations() {}

    static double seconds(String name, Duration duration) {
        return checked(name, duration.toSeconds() + duration.toNanosPart() / 1e9);
    }

    static double positiveSeconds(String name, Duration duration) {
        if (duration.isZero()) {
            throw new IllegalArgumentException(name + " = 0 s is out of range (allowed: above 0 s).");
        }
        return seconds(name, duration);
    }

    static double checked(String name, double seconds) {
        if (!(seconds >= 0 && seconds <= LONGEST)) {
            throw new IllegalArgumentException(name + " = " + Numbers.brief(seconds)
                    + " s is out of range (allowed: 0 to " + Numbers.brief(LONGEST) + " s).");
        }
        return seconds;
    }
}
