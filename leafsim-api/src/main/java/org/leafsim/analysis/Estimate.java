package org.leafsim.analysis;

import java.util.ArrayList;
import java.util.List;
import org.leafsim.core.fit.ParameterEstimate;
import org.leafsim.core.text.Numbers;

/** One fitted value, in its parameter's unit. Immutable. */
public final class Estimate {
    private final ParameterEstimate estimated;

    Estimate(ParameterEstimate estimated) {
        this.estimated = estimated;
    }

    /** The parameter; or several, if they were freed together. */
    public List<String> keys() {
        return new ArrayList<>(estimated.keys());
    }

    /** The parameter's unit. */
    public String unit() {
        return estimated.unit();
    }

    /** The best value. */
    public double value() {
        return estimated.value();
    }

    /** Allows for autocorrelated residuals. Infinite where the data, or the cost D, give none. */
    public double standardError() {
        return estimated.standardError();
    }

    /** The lower end of the 95 % interval, at least the lower bound. */
    public double lower() {
        return estimated.lower();
    }

    /** The upper end of the 95 % interval, at most the upper bound. */
    public double upper() {
        return estimated.upper();
    }

    /** Whether the value ended on one of its bounds. */
    public boolean atBound() {
        return estimated.atBound();
    }

    /** Whether the interval covers less than half of the way between the bounds. */
    public boolean identified() {
        return estimated.identified();
    }

    @Override
    public String toString() {
        return String.join(" = ", keys()) + " = " + Numbers.withUnit(value(), unit()) + " ("
                + Numbers.rounded(lower(), 4) + " to " + Numbers.rounded(upper(), 4) + ")";
    }
}
