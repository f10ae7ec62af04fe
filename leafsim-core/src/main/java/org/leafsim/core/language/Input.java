package org.leafsim.core.language;

import java.util.List;
import org.leafsim.core.text.Numbers;

/** A parameter or a driver: a number that the equations read and do not change. */
public record Input(
        String key, double standard, String unit, Range range, String description, String source, List<Slip> slips) {

    /** Values between two limits, which are far more likely to be in another unit than to be meant. */
    public record Slip(double above, double below, String advice) {}

    /** Returns the value, unless it is out of range or looks like another unit. */
    public double check(double value) {
        for (int i = 0; i < slips.size(); i++) { // Indexed: a stepper calls this and must not allocate.
            Slip slip = slips.get(i);
            if (value > slip.above() && value < slip.below()) {
                throw new IllegalArgumentException(refusal(value) + " It looks like " + slip.advice() + ".");
            }
        }
        if (!range.contains(value)) {
            throw new IllegalArgumentException(refusal(value));
        }
        return value;
    }

    /** As {@link #check}, for one value of a series, which may pass through unlikely values on its way. */
    public double checkInSeries(double value) {
        return range.contains(value) ? value : check(value);
    }

    /** As {@link #checkInSeries}, naming the time. */
    public double checkAt(double seconds, double value) {
        try {
            return checkInSeries(value);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("At " + Numbers.brief(seconds) + " s, " + e.getMessage(), e);
        }
    }

    private String refusal(double value) {
        String verdict = range.contains(value) ? " is implausible" : " is out of range";
        return key + " = " + Numbers.withUnit(value, unit) + verdict + " (allowed: " + range
                + (unit.isEmpty() ? "" : " " + unit) + ").";
    }
}
