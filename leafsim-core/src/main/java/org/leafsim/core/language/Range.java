package org.leafsim.core.language;

import java.io.Serializable;
import org.leafsim.core.text.Numbers;

/** The finite values that an input may take: up to and including {@code max}, from or above {@code min}. */
public record Range(double min, double max, boolean minExcluded) implements Serializable {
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

    /** Reads what {@link #exact} writes. */
    static Range parse(String text) {
        String[] ends = text.replaceFirst("^above ", "").split(" to ", -1);
        if (ends.length != 2) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" is not a range such as \"0 to 1\" or \"above 0 to Infinity\".");
        }
        Range range = new Range(end(ends[0]), end(ends[1]), text.startsWith("above "));
        if (range.min > range.max) {
            throw new IllegalArgumentException("the range " + text + " must have its lower end first.");
        }
        return range;
    }

    private static double end(String text) {
        return text.matches("-?Infinity") ? Double.parseDouble(text) : Numbers.parse(text);
    }

    String exact() {
        return (minExcluded ? "above " : "") + Numbers.exact(min) + " to " + Numbers.exact(max);
    }

    public static void checkBounds(String key, double lower, double upper) {
        if (!(lower < upper && Double.isFinite(upper - lower))) {
            throw new IllegalArgumentException(
                    "The bounds of " + key + " must be finite, with the lower one first; got " + Numbers.brief(lower)
                            + " and " + Numbers.brief(upper) + ".");
        }
    }
}
