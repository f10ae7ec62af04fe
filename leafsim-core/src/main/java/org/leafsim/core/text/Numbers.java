package org.leafsim.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as messages and tables show them, whatever the default locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private Numbers() {}

    /** Six significant digits at most. */
    public static String brief(double value) {
        return rounded(value, 6);
    }

    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-4 && size < 1e10)
                ? decimal.toPlainString()
                : decimal.toString().toLowerCase(Locale.ROOT).replace("+", "");
    }

    /** Reads back as the same double. */
    public static String exact(double value) {
        String text = Double.toString(value);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    public static String withUnit(double value, String unit) {
        return unit.isEmpty() ? brief(value) : brief(value) + " " + unit;
    }

    /** A finite number as a person writes it. Java's own parser would also take "1f" and "NaN". */
    public static double parse(String text) {
        String plain = text.strip().replace('−', '-');
        if (!DECIMAL.matcher(plain).matches() || Double.isInfinite(Double.parseDouble(plain))) {
            String shown = plain.length() > 40 ? plain.substring(0, 40) + "…" : plain;
            throw new IllegalArgumentException("\"" + shown + "\" is not a finite number."
                    + (plain.contains(",") ? " Use a decimal point, and no separator of thousands." : ""));
        }
        return Double.parseDouble(plain);
    }
}
