package org.leafsim.core.read.measure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leafsim.core.read.table.Row;

/** Reads a unit as a product of prefixed symbols with exponents: {@code mol+1m-2s-1}, {@code MJ/m^2/day}, {@code µmol*m^(-2)*s^-1}. */
final class UnitGrammar {
    private static final List<Row> SYMBOLS = Listing.UNITS.section("symbols");
    private static final Map<String, Double> PREFIXES =
            Map.of("n", 1e-9, "u", 1e-6, "m", 1e-3, "c", 1e-2, "h", 1e2, "k", 1e3, "K", 1e3, "M", 1e6);
    private static final List<String> WRITTEN = SYMBOLS.stream().map(Row::first).toList();
    private static final Pattern FACTOR = Pattern.compile("([ *.·_()]*(?:/|per )?[ (]*)([numchkKM])??("
            + String.join("|", WRITTEN) + ")(?![a-zA-Z])\\^?[({]?([-+]?\\d)?[ )}]*");

    private UnitGrammar() {}

    /** After a stroke, all that follows divides, as people mean it in {@code umol/m2 s}. The unit gets the symbol that is given. */
    static Optional<Unit> parse(String text, String symbol) {
        Matcher factor = FACTOR.matcher(text);
        Map<String, Integer> exponents = new TreeMap<>();
        double size = 1;
        int sign = 1;
        for (int at = 0; at < text.length(); at = factor.end()) {
            if (!factor.region(at, text.length()).lookingAt()) {
                return Optional.empty();
            }
            sign = factor.group(1).contains("/") || factor.group(1).contains("per") ? -1 : sign;
            int written = factor.group(4) == null ? 1 : Integer.parseInt(factor.group(4));
            int exponent = written < 0 ? written : sign * written;
            Row known = SYMBOLS.get(WRITTEN.indexOf(factor.group(3)));
            size *= Math.pow(
                    Double.parseDouble(known.cell(1)) * PREFIXES.getOrDefault(String.valueOf(factor.group(2)), 1.0),
                    exponent);
            exponents.merge(known.cell(2), exponent, Integer::sum);
            exponents.merge(known.cell(3), -exponent, Integer::sum);
        }
        exponents
                .entrySet()
                .removeIf(base -> base.getValue() == 0 || base.getKey().isEmpty());
        return text.isEmpty() ? Optional.empty() : Optional.of(new Unit(symbol, size, exponents));
    }
}
