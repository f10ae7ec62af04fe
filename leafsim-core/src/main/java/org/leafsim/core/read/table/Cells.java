package org.leafsim.core.read.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a cell's text means as a number. */
public final class Cells {
    private static final Set<String> MISSING = Set.of(
            "",
            "na",
            "n/a",
            "n.a.",
            "nan",
            "-nan",
            "null",
            "none",
            "-",
            "--",
            "---",
            "----",
            ".",
            "?",
            "inf",
            "-inf",
            "+inf",
            "infinity",
            "-infinity");
    private static final Set<Double> MISSING_CODES = Set.of(-9999.0, -9999.9, -9999.99, -99999.0, -6999.0, -7999.0);

    /** 1,234 and 1.234: a decimal, or a thousand? */
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d+)?");
    private static final Pattern STAMP = Pattern.compile("\\d{1,2}:\\d\\d|\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{2}");
    private static final Pattern DECORATION = Pattern.compile("\\e\\[[\\d;]*m|[\\x00\\u200B\\uFEFF]");
    private static final int LONGEST_NUMBER = 64;

    private Cells() {}

    /** Trims, and undoes what word processors, terminals and other keyboards do to text. */
    public static String clean(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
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
        if (cell.isEmpty() || cell.length() > LONGEST_NUMBER || cell.indexOf(':') >= 0) {
            return Double.NaN;
        }
        if (isPlain(cell) && !(decimalComma && EITHER.matcher(cell).matches())) {
            return Double.parseDouble(cell);
        }
        if (Character.isLetter(cell.charAt(0))) {
            return Double.NaN;
        }
        String text = fold(cell).replaceFirst(" ?%$", ""); // A percentage is the number that it shows.
        Matcher grouped = GROUPED.matcher(text);
        boolean thousands = EITHER.matcher(text).matches() ? text.contains(",") != decimalComma : grouped.matches();
        if (thousands && grouped.matches()) {
            text = text.replace(grouped.group(1), "");
        }
        text = text.replace(',', '.');
        return isPlain(text) ? Double.parseDouble(text) : Double.NaN;
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell, false));
    }

    /** Whether the cell holds a number, a date or a clock time, as no heading does. */
    public static boolean isValue(String cell) {
        return isNumber(cell)
                || (cell.length() < LONGEST_NUMBER && STAMP.matcher(cell).lookingAt());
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
        if (!isNumber(cell) || EITHER.matcher(cell).matches() || cell.matches(".*([.,]).*\\1.*")) {
            return 0;
        }
        return Integer.signum(cell.lastIndexOf(',') - cell.lastIndexOf('.'));
    }

    static boolean hasAmbiguousComma(String cell) {
        return cell.contains(",") && EITHER.matcher(cell).matches();
    }

    /** A decimal in Java's own notation, without the suffixes and hexadecimals that its parser also takes. */
    private static boolean isPlain(String text) {
        int end = text.length();
        int start = skipSign(text, 0);
        int i = skipDigits(text, start);
        int digits = i - start;
        if (i < end && text.charAt(i) == '.') {
            int fraction = i + 1;
            i = skipDigits(text, fraction);
            digits += i - fraction;
        }
        if (digits > 0 && i < end && (text.charAt(i) == 'e' || text.charAt(i) == 'E')) {
            int exponent = skipSign(text, i + 1);
            return exponent < end && skipDigits(text, exponent) == end;
        }
        return digits > 0 && i == end;
    }

    private static int skipSign(String text, int i) {
        return i < text.length() && (text.charAt(i) == '-' || text.charAt(i) == '+') ? i + 1 : i;
    }

    private static int skipDigits(String text, int from) {
        int i = from;
        while (i < text.length() && text.charAt(i) >= '0' && text.charAt(i) <= '9') {
            i++;
        }
        return i;
    }
}
