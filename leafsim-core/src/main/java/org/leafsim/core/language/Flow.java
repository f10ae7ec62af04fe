package org.leafsim.core.language;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;

/** A rate per second, and how much of each stock one unit of it gives (positive) or takes (negative). */
public record Flow(String key, Expr rate, Map<String, BigFraction> stoichiometry) {
    private static final Pattern TERM =
            Pattern.compile("(?:(\\d{1,9}(?:\\.\\d{1,9})?)(?: ?/ ?([1-9]\\d{0,8}))? ?\\*? ?)?([A-Za-z]\\w*)");

    /** Reads a reaction such as {@code 5/3 dhap -> rup + 2/3 pi}; either side may be empty. */
    static Map<String, BigFraction> parse(String reaction) {
        String[] sides = reaction.split("->|→", -1);
        if (sides.length != 2) {
            throw new IllegalArgumentException(
                    "the reaction \"" + reaction + "\" needs one ->, as in \"a + 2 b -> c\".");
        }
        Map<String, BigFraction> coefficients = new LinkedHashMap<>();
        sum(sides[0]).forEach((stock, amount) -> coefficients.put(stock, amount.negate()));
        sum(sides[1]).forEach((stock, amount) -> coefficients.merge(stock, amount, BigFraction::add));
        return coefficients;
    }

    /** Reads one side of a reaction, or the members of a pool. */
    static Map<String, BigFraction> sum(String side) {
        Map<String, BigFraction> amounts = new LinkedHashMap<>();
        for (String text : side.isBlank() ? new String[0] : side.split("\\+", -1)) {
            Matcher term = TERM.matcher(text.strip());
            if (!term.matches()) {
                throw new IllegalArgumentException("\"" + text.strip() + "\" in \"" + side.strip()
                        + "\" is not a stock with a fixed amount, such as \"pga\", \"0.5 co2\" or \"2/3 pi\".");
            }
            BigDecimal above = new BigDecimal(Objects.requireNonNullElse(term.group(1), "1"));
            long below = Long.parseLong(Objects.requireNonNullElse(term.group(2), "1"));
            BigFraction amount = new BigFraction(above.unscaledValue(), BigInteger.TEN.pow(above.scale()));
            amounts.merge(term.group(3), amount.divide(below), BigFraction::add);
        }
        return amounts;
    }

    public BigFraction coefficient(String stock) {
        return stoichiometry.getOrDefault(stock, BigFraction.ZERO);
    }
}
