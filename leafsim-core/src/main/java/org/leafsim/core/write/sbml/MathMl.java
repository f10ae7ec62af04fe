package org.leafsim.core.write.sbml;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Expr;
import org.leafsim.core.write.Xml;

/** Writes formulas as content MathML. Ours are equations between numbers, so each quantity is divided by its unit, and the result is given its own. */
final class MathMl {
    private static final String TIME = "http://www.sbml.org/sbml/symbols/time";

    private final Xml xml;
    private final UnaryOperator<String> id;

    private final UnaryOperator<String> unitOfId;

    MathMl(Xml xml, UnaryOperator<String> id, UnaryOperator<String> unitOfId) {
        this.unitOfId = unitOfId;
        this.xml = xml;
        this.id = id;
    }

    void math(Runnable content, String unit) {
        xml.element("math", () -> scaled("times", content, unit), "xmlns", "http://www.w3.org/1998/Math/MathML");
    }

    void formula(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            number(literal.value());
        } else if (expr instanceof Expr.Symbol symbol) {
            scaled("divide", () -> xml.text("ci", id.apply(symbol.name())), unitOfId.apply(id.apply(symbol.name())));
        } else {
            operation((Expr.Apply) expr);
        }
    }

    /** A driver's table, with SBML's time 0 at {@code origin} on the run's clock. */
    void course(TabulatedCourse table, double origin) {
        double[] times = table.times();
        double[] values = table.values();
        boolean repeats = Double.isFinite(table.period());
        Runnable now = () -> apply(
                "plus",
                () -> scaled(
                        "divide",
                        () -> xml.text("csymbol", "time", "encoding", "text", "definitionURL", TIME),
                        "second"),
                () -> number(origin - table.delay()));
        Runnable period = () -> number(table.period());
        Runnable time = !repeats
                ? now
                : () -> apply(
                        "minus",
                        now,
                        () -> apply("times", period, () -> apply("floor", () -> apply("divide", now, period))));
        IntConsumer piece = i -> apply(
                "plus",
                () -> number(values[i]),
                () -> apply("times", () -> number(table.slope(i)), () -> apply("minus", time, () -> number(times[i]))));
        xml.element("piecewise", () -> {
            for (int i = 0; i < times.length; i++) {
                int next = i;
                xml.element("piece", () -> {
                    if (next > 0 && table.linear()) {
                        piece.accept(next - 1);
                    } else {
                        number(values[Math.max(0, next - 1)]);
                    }
                    // SBML leaves a piecewise undefined where two conditions hold.
                    Runnable before = () -> apply("lt", time, () -> number(times[next]));
                    if (next == 0) {
                        before.run();
                    } else {
                        apply("and", () -> apply("geq", time, () -> number(times[next - 1])), before);
                    }
                });
            }
            xml.element("otherwise", () -> piece.accept(times.length - 1));
        });
    }

    private void operation(Expr.Apply apply) {
        Runnable[] operands = apply.operands().stream()
                .<Runnable>map(operand -> () -> formula(operand))
                .toArray(Runnable[]::new);
        switch (apply.operator()) {
            case IF_LESS ->
                xml.element("piecewise", () -> {
                    xml.element("piece", () -> {
                        operands[2].run();
                        apply("lt", operands[0], operands[1]);
                    });
                    xml.element("otherwise", operands[3]);
                });
            case ADD -> apply("plus", operands);
            case SUBTRACT, NEGATE -> apply("minus", operands);
            case MULTIPLY -> apply("times", operands);
            case SQRT -> apply("root", operands);
            default -> apply(apply.operator().name().toLowerCase(Locale.ROOT), operands);
        }
    }

    private void apply(String operator, Runnable... operands) {
        xml.element("apply", () -> {
            xml.empty(operator);
            Arrays.stream(operands).forEach(Runnable::run);
        });
    }

    private void number(double value) {
        xml.text("cn", BigDecimal.valueOf(value).toPlainString(), "sbml:units", SbmlUnits.NONE);
    }

    private void scaled(String operator, Runnable content, String unit) {
        if (unit.equals(SbmlUnits.NONE)) {
            content.run();
        } else {
            apply(operator, content, () -> xml.text("cn", "1", "sbml:units", unit));
        }
    }
}
