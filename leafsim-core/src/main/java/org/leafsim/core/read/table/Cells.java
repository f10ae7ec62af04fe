package org.leafsim.core.read.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a cell's text means as a number. */
public final class Cells {
    private static final Set<String> MISSING =
            Set.of("|na|n/a|n.a.|nan|-nan|null|none|no sensor|-|--|---|----|.|?|inf|-inf|+inf|infinity|-infinity"
                    .split("\\|", -1));
    private static final Set<Double> MISSING_CODES = Set.of(-9999.0, -9999.9, -9999.99, -99999.0, -6999.0, -7999.0);

    /** 1,234 and 1.234: a decimal, or a thousand? */
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d+)?");
    private static final Pattern STAMP =
            Pattern.compile("\\d{1,2}:\\d\\d|\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{2}|\\d{4}-\\d{3}$");
    private static final Pattern DECORATION = Pattern.compile("\\e\\[[\\d;]*m|[\\x00\\x1A\\u200B\\uFEFF]");

    /** Those that a double holds exactly. */
    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private static final int LONGEST_NUMBER = 64;
    private static final int NO_EXPONENT = Integer.MIN_VALUE;

    private Cells() {}

    /** Trims, and undoes what word processors, terminals and other keyboards do to text. */
    public static String clean(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~') {
                String plain = DECORATION
                        .matcher(text)
                        .replaceAll("")
                        .replace('\u00a0', ' ')
                        .replace('\u202f', ' ');
                return Normalizer.normalize(plain, Normalizer.Form.NFC).strip();
            }
        }
        return text.strip();
    }

    /** Full-width and raised characters as their ASCII twins. */
    public static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-');
    }

    /** The number, or NaN if the text is none. */
    public static double number(String cell, boolean decimalComma) {
        if (cell.isEmpty() || cell.length() > LONGEST_NUMBER || Character.isLetter(cell.charAt(0))) {
            return Double.NaN;
        }
        double plain = plain(cell);
        if (Double.isNaN(plain)
                ? !mayBeDressed(cell)
                : !(decimalComma && EITHER.matcher(cell).matches())) {
            return plain;
        }
        String text = fold(cell).replaceFirst(" ?%$", ""); // A percentage is the number that it shows.
        Matcher grouped = GROUPED.matcher(text);
        boolean thousands = EITHER.matcher(text).matches() ? text.contains(",") != decimalComma : grouped.matches();
        if (thousands && grouped.matches()) {
            text = text.replace(grouped.group(1), "");
        }
        return plain(text.replace(',', '.'));
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell, false));
    }

    /** Whether the cell holds a number, a date or a clock time, as no heading does. */
    public static boolean isValue(String cell) {
        return isNumber(cell)
                || (!cell.isEmpty()
                        && cell.length() < LONGEST_NUMBER
                        && Character.isDigit(cell.charAt(0))
                        && STAMP.matcher(cell).lookingAt());
    }

    /** Whether text that is no number is a way to say "no value". Spreadsheet errors start with #. */
    static boolean meansMissing(String cell) {
        return cell.length() < 12 && (cell.startsWith("#") || MISSING.contains(cell.toLowerCase(Locale.ROOT)));
    }

    static boolean meansMissing(double value) {
        return Double.isInfinite(value) || (value < -6000 && MISSING_CODES.contains(value));
    }

    /** Positive if the cell can only have a decimal comma, negative if only a point, and otherwise 0. */
    static int commaEvidence(String cell) {
        if (!isNumber(cell)
                || EITHER.matcher(cell).matches()
                || cell.indexOf('.') != cell.lastIndexOf('.')
                || cell.indexOf(',') != cell.lastIndexOf(',')) {
            return 0;
        }
        return Integer.signum(cell.lastIndexOf(',') - cell.lastIndexOf('.'));
    }

    static boolean isAmbiguous(String cell) {
        return EITHER.matcher(cell).matches();
    }

    /** Whether it could be a number with other marks than Java's own. Dates and clock times are not. */
    private static boolean mayBeDressed(String cell) {
        boolean marked = cell.indexOf('.') != cell.lastIndexOf('.');
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == ':' || c == '/') {
                return false;
            }
            marked |= c > '~' || c == ',' || c == '\'' || c == ' ' || c == '%';
        }
        return marked;
    }

    /** A decimal in Java's own notation, without the suffixes and hexadecimals that its parser also takes; otherwise NaN. */
    private static double plain(String text) {
        int end = text.length();
        int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        long whole = 0;
        int digits = 0;
        int point = -1;
        for (; at < end; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                whole = 10 * whole + (c - '0');
                digits++;
            } else if (c == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        int exponent = at == end ? 0 : exponent(text, at);
        if (digits == 0 || exponent == NO_EXPONENT) {
            return Double.NaN;
        }
        exponent -= point < 0 ? 0 : digits - point;
        if (digits >= TENS.length || Math.abs(exponent) >= TENS.length) {
            return Double.parseDouble(text);
        }
        // Both are exact as doubles, so the result is correctly rounded.
        return (text.charAt(0) == '-' ? -1 : 1) * (exponent < 0 ? whole / TENS[-exponent] : whole * TENS[exponent]);
    }

    /** What the text ends with from here, such as e-3. A huge one is cut to 9999. */
    private static int exponent(String text, int from) {
        boolean negative = text.startsWith("-", from + 1);
        int at = from + (negative || text.startsWith("+", from + 1) ? 2 : 1);
        if ((text.charAt(from) != 'e' && text.charAt(from) != 'E') || at >= text.length()) {
            return NO_EXPONENT;
        }
        int exponent = 0;
        for (; at < text.length(); at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return NO_EXPONENT;
            }
            exponent = Math.min(9999, 10 * exponent + digit);
        }
        return negative ? -exponent : exponent;
    }
}
