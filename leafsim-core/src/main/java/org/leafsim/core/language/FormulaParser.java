package org.leafsim.core.language;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.leafsim.core.language.Expr.Operator;

/** Reads {@code + - * / ^}, brackets, function calls and {@code a < b ? x : y}, with the usual precedence. */
final class FormulaParser {
    /** A function of the language: a body in terms of its arguments. */
    record Macro(List<String> arguments, Expr body) {}

    private final String text;
    private final Map<String, Macro> functions;
    private final UnaryOperator<String> resolve;
    private int position;

    private FormulaParser(String text, Map<String, Macro> functions, UnaryOperator<String> resolve) {
        this.text = text;
        this.functions = functions;
        this.resolve = resolve;
    }

    static Expr parse(String text, Map<String, Macro> functions, UnaryOperator<String> resolve) {
        FormulaParser parser = new FormulaParser(text, functions, resolve);
        Expr result = parser.conditional();
        if (parser.peek() != 0) {
            throw parser.error("an operator");
        }
        return result;
    }

    static Map<String, Macro> builtIns() {
        Map<String, Macro> functions = new HashMap<>();
        Expr a = new Expr.Symbol("a");
        for (Operator unary : List.of(Operator.ABS, Operator.SQRT, Operator.EXP, Operator.LN, Operator.TANH)) {
            functions.put(unary.name().toLowerCase(Locale.ROOT), new Macro(List.of("a"), Expr.apply(unary, a)));
        }
        for (Operator binary : List.of(Operator.MIN, Operator.MAX)) {
            Expr body = Expr.apply(binary, a, new Expr.Symbol("b"));
            functions.put(binary.name().toLowerCase(Locale.ROOT), new Macro(List.of("a", "b"), body));
        }
        return functions;
    }

    private Expr conditional() {
        Expr left = sum();
        boolean less = accept('<');
        if (!less && !accept('>')) {
            return left;
        }
        Expr right = sum();
        expect('?');
        Expr then = conditional();
        expect(':');
        return Expr.apply(Operator.IF_LESS, less ? left : right, less ? right : left, then, conditional());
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
            return Expr.apply(Operator.NEGATE, power());
        }
        Expr base = atom();
        return accept('^') ? Expr.apply(Operator.POWER, base, power()) : base;
    }

    private Expr atom() {
        if (accept('(')) {
            Expr inner = conditional();
            expect(')');
            return inner;
        }
        boolean number = Character.isDigit(peek());
        int start = position;
        while (position < text.length() && continuesWord(number)) {
            position++;
        }
        if (start == position) {
            throw error("a number or a name");
        }
        String word = text.substring(start, position);
        if (number) {
            return new Expr.Literal(Double.parseDouble(word));
        }
        return accept('(') ? call(resolve.apply(word)) : new Expr.Symbol(resolve.apply(word));
    }

    private boolean continuesWord(boolean number) {
        char next = text.charAt(position);
        boolean exponentSign = number && next == '-' && text.charAt(position - 1) == 'e';
        return Character.isLetterOrDigit(next) || next == (number ? '.' : '_') || exponentSign;
    }

    private Expr call(String name) {
        Macro function = functions.get(name);
        if (function == null) {
            throw error("a known function, not " + name);
        }
        Map<String, Expr> values = new HashMap<>();
        for (String argument : function.arguments()) {
            if (!values.isEmpty()) {
                expect(',');
            }
            values.put(argument, conditional());
        }
        expect(')');
        return function.body().substitute(values);
    }

    private char peek() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position < text.length() ? text.charAt(position) : 0;
    }

    private boolean accept(char expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    private void expect(char expected) {
        if (!accept(expected)) {
            throw error("'" + expected + "'");
        }
    }

    private IllegalArgumentException error(String expected) {
        return new IllegalArgumentException("Expected " + expected + " at column " + (position + 1) + " of " + text);
    }
}
