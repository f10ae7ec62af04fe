package org.leafsim.core.read.measure;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a unit as a product of prefixed symbols with exponents: {@code mol+1m-2s-1}, {@code MJ/m^2/day}, {@code µmol*m^(-2)*s^-1}. */
final class UnitGrammar {
    /** Each is a factor and its base dimensions. */
    private static final Map<String, Unit.Size> SYMBOLS = symbols(
            "mol 1 mol|min 60 s|mph 0.44704 m/s|knots 0.514444 m/s|kn 0.514444 m/s|mmHg 133.322 Pa|inHg 3386.39 Pa|torr 133.322 Pa"
                    + "|atm 101325 Pa|psi 6894.76 Pa|bar 1e5 Pa|Pa 1 Pa|Whr 3600 J|W-hr 3600 J|Wh 3600 J|W 1 J/s|J 1 J|cal 4.184 J|hour 3600 s|hr 3600 s|h 3600 s|day 86400 s|d 86400 s|sec 1 s|s 1 s"
                    + "|m 1 m|g 1 g|L 1 L|l 1 L|M 1 mol/L");

    private static final Map<String, Double> PREFIXES =
            Map.of("n", 1e-9, "u", 1e-6, "m", 1e-3, "c", 1e-2, "h", 1e2, "k", 1e3, "K", 1e3, "M", 1e6);
    private static final Pattern FACTOR = Pattern.compile("([ *.·_()]*(?:/|per )?[ (]*)([numchkKM])??("
            + String.join("|", SYMBOLS.keySet()) + ")(?![a-zA-Z])\\^?[({]?([-+]?\\d)?[ )}]*");

    private UnitGrammar() {}

    /** After a stroke, all that follows divides, as people mean it in {@code umol/m2 s}. */
    static Optional<Unit.Size> parse(String text) {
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
            Unit.Size symbol = Objects.requireNonNull(SYMBOLS.get(factor.group(3)));
            size *= Math.pow(symbol.factor() * PREFIXES.getOrDefault(String.valueOf(factor.group(2)), 1.0), exponent);
            symbol.dimensions().forEach((base, power) -> exponents.merge(base, power * exponent, Integer::sum));
        }
        exponents.values().removeIf(exponent -> exponent == 0);
        return text.isEmpty() ? Optional.empty() : Optional.of(new Unit.Size(size, exponents));
    }

    private static Map<String, Unit.Size> symbols(String table) {
        Map<String, Unit.Size> symbols = new LinkedHashMap<>();
        for (String entry : table.split("\\|", -1)) {
            String[] words = entry.split("[ /]", -1);
            symbols.put(
                    words[0],
                    new Unit.Size(
                            Double.parseDouble(words[1]),
                            words.length > 3 ? Map.of(words[2], 1, words[3], -1) : Map.of(words[2], 1)));
        }
        return symbols;
    }
}
