package org.leafsim.analysis;

import java.util.List;
import org.leafsim.core.text.Numbers;

/** One fitted value, in its parameter's unit. Immutable. */
public final class Estimate {
    private final List<String> keys;
    private final String unit;
    private final double value;
    private final double standardError;
    private final double lower;
    private final double upper;
    private final boolean atBound;
    private final boolean identified;

    Estimate(
            List<String> keys,
            String unit,
            double value,
            double standardError,
            double lower,
            double upper,
            boolean atBound,
            boolean identified) {
        this.keys = keys;
        this.unit = unit;
        this.value = value;
        this.standardError = standardError;
        this.lower = lower;
        this.upper = upper;
        this.atBound = atBound;
        this.identified = identified;
    }

    /** The parameter; or several, if they were freed together. */
    public List<String> keys() {
        return keys;
    }

    /** The parameter's unit. */
    public String unit() {
        return unit;
    }

    /** The best value. */
    public double value() {
        return value;
    }

    /** Allows for autocorrelated residuals. Infinite where the data, or the cost D, give none. */
    public double standardError() {
        return standardError;
    }

    /** The lower end of the 95 % interval, at least the lower bound. */
    public double lower() {
        return lower;
    }

    /** The upper end of the 95 % interval, at most the upper bound. */
    public double upper() {
        return upper;
    }

    /** Whether the value ended on one of its bounds. */
    public boolean atBound() {
        return atBound;
    }

    /** Whether the interval covers less than half of the way between the bounds. */
    public boolean identified() {
        return identified;
    }

    @Override
    public String toString() {
        return String.join(" = ", keys) + " = " + Numbers.withUnit(value, unit) + " (" + Numbers.rounded(lower, 4)
                + " to " + Numbers.rounded(upper, 4) + ")";
    }
}
