package org.leafsim.core.language;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.text.Numbers;

/**
 * A parameter or a driver: a number that the equations read and do not change.
 *
 * @param bounds where a fit looks for it, unless told otherwise
 */
public record Input(
        String key,
        double standard,
        String unit,
        Range range,
        String description,
        String source,
        List<Slip> slips,
        @Nullable Range bounds)
        implements Serializable {

    private static final String FLAG = "__given";

    /** Values between two limits, which are far more likely to be in another unit than to be meant. */
    public record Slip(double above, double below, String advice) implements Serializable {
        boolean covers(double value) {
            return value > above && value < below;
        }
    }

    /** For checking a number that belongs to no component. */
    public static Input of(String name, String unit, Range range, Slip... slips) {
        return new Input(name, 0, unit, range, "", "", List.of(slips), null);
    }

    /** The key of the hidden driver that is 1 once this driver has been given, and 0 until then. */
    public static String flagOf(String driver) {
        return driver + FLAG;
    }

    public boolean isFlag() {
        return key.endsWith(FLAG);
    }

    public Input withStandard(double value) {
        return new Input(key, value, unit, range, description, source, slips, bounds);
    }

    Input withKey(String other) {
        return new Input(other, standard, unit, range, description, source, slips, bounds);
    }

    /** Returns the value, unless it is out of range or looks like another unit. */
    public double check(double value) {
        for (int i = 0; i < slips.size(); i++) { // Indexed: a stepper calls this and must not allocate.
            Slip slip = slips.get(i);
            if (slip.covers(value)) {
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

    public boolean looksLikeAnotherUnit(double value) {
        return slips.stream().anyMatch(slip -> slip.covers(value));
    }

    /** Refuses a series of which half or more looks like another unit. Zeros and gaps look alike in all units. */
    public void checkUnit(double[] series) {
        for (Slip slip : slips) {
            int suspect = 0;
            int nonZero = 0;
            double first = 0;
            for (double value : series) {
                if (slip.covers(value) && suspect++ == 0) {
                    first = value;
                }
                nonZero += Math.abs(value) > 0 ? 1 : 0;
            }
            if (suspect > 0 && 2L * suspect >= nonZero) {
                check(first);
            }
        }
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
