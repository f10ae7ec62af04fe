package org.leafsim.core.read.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leafsim.core.text.Numbers;

/**
 * Evaluates one spreadsheet formula: the arithmetic, comparisons and functions that gas analysers write. A value is a
 * Double or a String; an error is NaN, and anything not understood an {@link UnsupportedOperationException}.
 */
final class CellFormula {
    /** The other cells of the sheet. */
    @FunctionalInterface
    interface Sheet {
        Object at(int line, int column);
    }

    private static final int MAX_DEPTH = 100;
    private static final String CELL = "\\$?([A-Za-z]{1,3})\\$?(\\d{1,7})";
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern TEXT = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"");
    private static final Pattern CALL = Pattern.compile("([A-Za-z_][\\w.]{0,40})\\(");
    private static final Pattern TRUTH = Pattern.compile("(?i)true|false");
    private static final Pattern REFERENCE = Pattern.compile(CELL);
    private static final Pattern RANGE = Pattern.compile(CELL + ":" + CELL);
    private static final Pattern COMPARISON = Pattern.compile("<>|<=|>=|[<>=]");

    private final String text;
    private final Sheet sheet;
    private final Matcher token;
    private int position;
    private int depth;

    private CellFormula(String text, Sheet sheet) {
        this.text = text;
        this.sheet = sheet;
        token = NUMBER.matcher(text);
    }

    static Object evaluate(String formula, Sheet sheet) {
        CellFormula parser = new CellFormula(formula.strip(), sheet);
        parser.accept('=');
        Object value = parser.comparison();
        expect(parser.position == parser.text.length());
        return value;
    }

    private Object comparison() {
        if (++depth > MAX_DEPTH) {
            throw new UnsupportedOperationException("more than " + MAX_DEPTH + " levels of brackets");
        }
        Object left = sum();
        while (accept('&')) {
            left = string(left) + string(sum());
            left = string(left).length() > Short.MAX_VALUE ? Double.NaN : left;
        }
        if (accept(COMPARISON)) {
            String operator = token.group();
            left = compare(left, operator, sum());
        }
        depth--;
        return left;
    }

    private static double compare(Object left, String operator, Object right) {
        boolean words = (left instanceof String a && !a.isEmpty()) || (right instanceof String b && !b.isEmpty());
        double order = words ? string(left).compareToIgnoreCase(string(right)) : number(left) - number(right);
        if (Double.isNaN(order)) {
            return order;
        }
        return operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=") ? 1 : 0;
    }

    private Object sum() {
        Object value = product();
        for (boolean plus = accept('+'); plus || accept('-'); plus = accept('+')) {
            value = number(value) + (plus ? 1 : -1) * number(product());
        }
        return value;
    }

    private Object product() {
        Object value = power();
        for (boolean times = accept('*'); times || accept('/'); times = accept('*')) {
            double operand = number(power());
            value = times ? number(value) * operand : operand == 0 ? Double.NaN : number(value) / operand;
        }
        return value;
    }

    /** In a spreadsheet, a sign binds tighter than a power, and powers go from the left. */
    private Object power() {
        Object value = signed();
        while (accept('^')) {
            value = Math.pow(number(value), number(signed()));
        }
        return value;
    }

    private Object signed() {
        double factor = 1;
        for (boolean minus = accept('-'); minus || accept('+'); minus = accept('-')) {
            factor *= minus ? -1 : 1;
        }
        Object value = atom();
        factor *= accept('%') ? 0.01 : 1;
        return factor == 1 ? value : (Object) (factor * number(value));
    }

    private Object atom() {
        if (accept('(')) {
            Object inner = comparison();
            expect(accept(')'));
            return inner;
        }
        if (accept(NUMBER)) {
            return Double.valueOf(token.group());
        }
        if (accept(TEXT)) {
            return token.group(1).replace("\"\"", "\"");
        }
        if (accept(CALL)) {
            return call(token.group(1).toUpperCase(Locale.ROOT), arguments());
        }
        if (accept(REFERENCE)) {
            return sheet.at(Integer.parseInt(token.group(2)), column(token.group(1)));
        }
        expect(accept(TRUTH));
        return token.group().equalsIgnoreCase("true") ? 1.0 : 0.0;
    }

    private List<Object> arguments() {
        List<Object> values = new ArrayList<>();
        if (accept(')')) {
            return values;
        }
        do {
            if (!accept(RANGE)) {
                values.add(comparison());
                continue;
            }
            int firstColumn = column(token.group(1));
            int lastColumn = column(token.group(3));
            int lastLine = Integer.parseInt(token.group(4));
            for (int line = Integer.parseInt(token.group(2)); line <= lastLine; line++) {
                for (int column = firstColumn; column <= lastColumn; column++) {
                    if (sheet.at(line, column) instanceof Double number) {
                        values.add(number);
                    }
                }
            }
        } while (accept(','));
        expect(accept(')'));
        return values;
    }

    private static Object call(String name, List<Object> values) {
        // These pass over empty cells and text, where arithmetic takes an empty cell for 0.
        boolean gathers = name.matches("MAX|MIN|SUM|AVERAGE|COUNT|AND|OR");
        double[] all = values.stream()
                .filter(value -> !gathers || value instanceof Double)
                .mapToDouble(CellFormula::number)
                .toArray();
        double x = all.length > 0 ? all[0] : Double.NaN;
        Object first = values.isEmpty() ? x : values.get(0);
        Object second = values.size() > 1 ? values.get(1) : Double.NaN;
        return switch (name) {
            case "IF" -> Double.isNaN(x) ? x : x != 0 ? second : values.size() > 2 ? values.get(2) : 0.0;
            case "IFERROR" -> first instanceof Double number && !Double.isFinite(number) ? second : first;
            case "LEFT" ->
                string(first).substring(0, (int)
                        Math.max(0, Math.min(string(first).length(), all.length > 1 ? all[1] : 1)));
            case "AND" -> Arrays.stream(all).map(CellFormula::truth).min().orElse(x);
            case "OR" -> Arrays.stream(all).map(CellFormula::truth).max().orElse(x);
            case "NOT" -> 1 - truth(x);
            case "MAX" -> Arrays.stream(all).max().orElse(0);
            case "MIN" -> Arrays.stream(all).min().orElse(0);
            case "SUM" -> Arrays.stream(all).sum();
            case "AVERAGE" -> Arrays.stream(all).average().orElse(x);
            case "ABS" -> Math.abs(x);
            case "SIGN" -> Math.signum(x);
            case "SQRT" -> Math.sqrt(x);
            case "EXP" -> Math.exp(x);
            case "LN" -> Math.log(x);
            case "LOG", "LOG10" -> all.length > 1 ? Math.log(x) / Math.log(all[1]) : Math.log10(x);
            case "POWER" -> Math.pow(x, number(second));
            case "COUNT" -> (double) all.length;
            case "TRUE" -> 1.0;
            case "FALSE" -> 0.0;
            case "PI" -> Math.PI;
            default -> throw new UnsupportedOperationException("the function " + name);
        };
    }

    private static double truth(double value) {
        return Math.abs(Math.signum(value));
    }

    private static double number(Object value) {
        if (value instanceof Double number) {
            return number;
        }
        return value.toString().isEmpty() ? 0 : Cells.number(value.toString(), false);
    }

    private static String string(Object value) {
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    /** From 0. */
    static int column(String letters) {
        return letters.chars().reduce(0, (sum, letter) -> 26 * sum + Character.toUpperCase(letter) - 'A' + 1) - 1;
    }

    private static void expect(boolean understood) {
        if (!understood) {
            throw new UnsupportedOperationException("other sheets, names or unknown operators");
        }
    }

    private boolean accept(char expected) {
        skipSpaces();
        boolean found = position < text.length() && text.charAt(position) == expected;
        position += found ? 1 : 0;
        return found;
    }

    private boolean accept(Pattern pattern) {
        skipSpaces();
        boolean found =
                token.usePattern(pattern).region(position, text.length()).lookingAt();
        position = found ? token.end() : position;
        return found;
    }

    private void skipSpaces() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }
}
