package org.leafsim.core.language;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leafsim.core.language.Expr.Operator;

/** Reads {@code + - * / ^}, brackets, function calls and {@code a < b ? x : y}, with the usual precedence. */
final class FormulaParser {
    /** What the names in a formula stand for. A refusal is passed on with its place. */
    interface Scope {
        /** Takes any name, for checking the grammar alone. */
        static Scope any(Consumer<String> seen) {
            return new Scope() {
                @Override
                public Expr name(String name) {
                    seen.accept(name);
                    return new Expr.Symbol(name);
                }

                @Override
                public Expr call(String function, List<Expr> arguments) {
                    return new Expr.Symbol(function);
                }
            };
        }

        Expr name(String name);

        Expr call(String function, List<Expr> arguments);
    }

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w*");

    private final String text;
    private final Scope scope;
    private int position;
    private int nesting;

    private FormulaParser(String text, Scope scope) {
        this.text = text;
        this.scope = scope;
    }

    static Expr parse(String text, Scope scope) {
        FormulaParser parser = new FormulaParser(text, scope);
        Expr result = parser.conditional();
        if (parser.peek() >= 0) {
            throw parser.expected("an operator");
        }
        return result;
    }

    private Expr conditional() {
        Expr left = sum();
        boolean less = accept('<');
        if (!less && !accept('>')) {
            return left;
        }
        Expr right = sum();
        expect('?');
        Expr then = nested(this::conditional);
        expect(':');
        return Expr.apply(Operator.IF_LESS, less ? left : right, less ? right : left, then, nested(this::conditional));
    }

    private Expr sum() {
        Expr result = product();
        while (peek() == '+' || peek() == '-') {
            Operator operator = text.charAt(position++) == '+' ? Operator.ADD : Operator.SUBTRACT;
            result = Expr.apply(operator, result, product());
        }
        return result;
    }

    private Expr product() {
        Expr result = power();
        while (peek() == '*' || peek() == '/') {
            Operator operator = text.charAt(position++) == '*' ? Operator.MULTIPLY : Operator.DIVIDE;
            result = Expr.apply(operator, result, power());
        }
        return result;
    }

    private Expr power() {
        if (accept('-')) {
            return Expr.apply(Operator.NEGATE, nested(this::power));
        }
        Expr base = atom();
        return accept('^') ? Expr.apply(Operator.POWER, base, nested(this::power)) : base;
    }

    private Expr atom() {
        if (accept('(')) {
            Expr inner = nested(this::conditional);
            expect(')');
            return inner;
        }
        int start = position;
        String number = take(NUMBER);
        if (!number.isEmpty()) {
            double value = Double.parseDouble(number);
            if (Double.isInfinite(value)) {
                throw error(start, number + " is too large.");
            }
            return new Expr.Literal(value);
        }
        String word = take(WORD);
        if (word.isEmpty()) {
            throw expected("a number or a name");
        }
        List<Expr> arguments = accept('(') ? arguments() : null;
        try {
            return arguments == null ? scope.name(word) : scope.call(word, arguments);
        } catch (IllegalArgumentException e) {
            throw error(start, String.valueOf(e.getMessage()));
        }
    }

    private List<Expr> arguments() {
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::conditional));
        } while (accept(','));
        expect(')');
        return arguments;
    }

    private Expr nested(Supplier<Expr> inner) {
        if (++nesting > Limits.NESTING) {
            throw error(position, "it is nested deeper than the limit of " + Limits.NESTING + " levels.");
        }
        Expr result = inner.get();
        nesting--;
        return result;
    }

    private String take(Pattern token) {
        Matcher matcher = token.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        position = matcher.end();
        return matcher.group();
    }

    private int peek() {
        while (position < text.length() && text.charAt(position) == ' ') {
            position++;
        }
        return position < text.length() ? text.charAt(position) : -1;
    }

    private boolean accept(char expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    private void expect(char expected) {
        if (!accept(expected)) {
            throw expected("'" + expected + "'");
        }
    }

    private IllegalArgumentException expected(String what) {
        String found = peek() < 0 ? "the end" : "'" + Character.toString(text.codePointAt(position)) + "'";
        return error(position, "expected " + what + ", and found " + found + ".");
    }

    private IllegalArgumentException error(int at, String problem) {
        int from = Math.max(0, at - 60);
        int to = Math.min(text.length(), at + 60);
        String shown = (from > 0 ? "…" : "") + text.substring(from, to) + (to < text.length() ? "…" : "");
        return new IllegalArgumentException("at column " + (at + 1) + " of \"" + shown + "\": " + problem);
    }
}
