package org.leafsim.core.run;

import java.time.Duration;
import org.leafsim.core.text.Numbers;

/** Converts and checks the durations that users give. */
public final class Durations {
    /** About a century. Beyond it a double no longer resolves a microsecond. */
    public static final double LONGEST = 3.2e9;

    private Durations() {}

    public static double seconds(String name, Duration duration) {
        return checked(name, duration.toSeconds() + duration.toNanosPart() / 1e9);
    }

    public static double positiveSeconds(String name, Duration duration) {
        if (duration.isZero()) {
            throw new IllegalArgumentException(name + " = 0 s is out of range (allowed: above 0 s).");
        }
        return seconds(name, duration);
    }

    public static double checked(String name, double seconds) {
        if (!(seconds >= 0 && seconds <= LONGEST)) {
            throw new IllegalArgumentException(name + " = " + Numbers.brief(seconds)
                    + " s is out of range (allowed: 0 to " + Numbers.brief(LONGEST) + " s).");
        }
        return seconds;
    }

    /** Where a step from this time ends. */
    public static double after(double now, double step) {
        return checked("the time reached", now + checked("a step", step));
    }

    public static Duration of(String name, double seconds) {
        if (!(Math.abs(seconds) < 9e9)) {
            throw new IllegalArgumentException(
                    name + " = " + Numbers.brief(seconds) + " s is out of range (allowed: up to 9e9 s).");
        }
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }
}
