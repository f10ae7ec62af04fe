package org.leafsim.core.language;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.fraction.Fraction;

/** A rate per second, and how much of each stock one unit of it gives (positive) or takes (negative). */
public record Flow(String key, Expr rate, Map<String, Fraction> stoichiometry) {

    /** Reads a reaction such as {@code 5/3 dhap -> rup + 2/3 pi}; either side may be empty. */
    static Map<String, Fraction> parse(String reaction) {
        String[] sides = reaction.split("->", -1);
        if (sides.length != 2) {
            throw new IllegalArgumentException("Expected one -> in " + reaction);
        }
        Map<String, Fraction> coefficients = new LinkedHashMap<>();
        for (int side = 0; side < 2; side++) {
            for (String term : sides[side].split("\\+", -1)) {
                if (!term.isBlank()) {
                    String[] words = term.strip().split(" ", -1);
                    Fraction amount = words.length == 1 ? Fraction.ONE : fraction(words[0]);
                    coefficients.merge(words[words.length - 1], side == 0 ? amount.negate() : amount, Fraction::add);
                }
            }
        }
        return Collections.unmodifiableMap(coefficients);
    }

    private static Fraction fraction(String text) {
        String[] parts = text.split("/", -1);
        return new Fraction(Integer.parseInt(parts[0]), parts.length == 1 ? 1 : Integer.parseInt(parts[1]));
    }
}
