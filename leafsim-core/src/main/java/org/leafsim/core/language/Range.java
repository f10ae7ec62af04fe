package org.leafsim.core.language;

import org.leafsim.core.text.Numbers;

/** The finite values that an input may take: up to and including {@code max}, from or above {@code min}. */
public record Range(double min, double max, boolean minExcluded) {
    public static final Range ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Range POSITIVE = upTo(Double.POSITIVE_INFINITY);
    public static final Range NOT_NEGATIVE = between(0, Double.POSITIVE_INFINITY);
    public static final Range FRACTION = between(0, 1);

    public static Range between(double min, double max) {
        return new Range(min, max, false);
    }

    /** Above zero, and at most {@code max}. */
    public static Range upTo(double max) {
        return new Range(0, max, true);
    }

    public boolean contains(double value) {
        return Double.isFinite(value) && value <= max && (minExcluded ? value > min : value >= min);
    }

    @Override
    public String toString() {
        String from = (minExcluded ? "above " : "") + Numbers.brief(min);
        if (Double.isFinite(max)) {
            return from + (minExcluded ? ", up to " : " to ") + Numbers.brief(max);
        }
        if (Double.isFinite(min)) {
            return minExcluded ? from : from + " or more";
        }
        return "any finite number";
    }
}
