package org.leafsim.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as messages and tables show them, whatever the default locale. */
public final class Numbers {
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
}
