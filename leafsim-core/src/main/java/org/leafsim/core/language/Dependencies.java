package org.leafsim.core.language;

import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What each formula reads in the end. Finding that out refuses a circle of definitions, and what is too large. */
final class Dependencies {
    /** A stock and a tally that a formula reads, or empty strings; and its size and depth in operations. */
    record Reach(String stock, String tally, long size, int depth) {}

    private static final Reach NOTHING = new Reach("", "", 0, 0);

    private final Map<String, Expr> definitions;
    private final Map<String, Reach> named = new HashMap<>();
    // By identity: a function's argument stands in its body many times over, and a hash would visit them all.
    private final IdentityHashMap<Expr, Reach> seen = new IdentityHashMap<>();
    private final Set<String> underway = new LinkedHashSet<>();

    Dependencies(Map<String, Expr> definitions, Collection<Stock> stocks) {
        this.definitions = definitions;
        for (Stock stock : stocks) {
            named.put(stock.key(), new Reach(stock.key(), stock.kind() == Stock.Kind.TALLY ? stock.key() : "", 0, 0));
        }
    }

    Reach of(Expr formula) {
        return of(formula, 0);
    }

    private Reach of(Expr expr, int above) {
        Limits.check(above, Limits.DEPTH, "operations that wait on one another");
        Reach reach = expr instanceof Expr.Symbol symbol ? of(symbol.name(), above) : seen.get(expr);
        if (reach == null) {
            reach = NOTHING;
            for (Expr operand : expr instanceof Expr.Apply apply ? apply.operands() : List.<Expr>of()) {
                Reach inner = of(operand, above + 1);
                reach = new Reach(
                        reach.stock.isEmpty() ? inner.stock : reach.stock,
                        reach.tally.isEmpty() ? inner.tally : reach.tally,
                        Math.max(1, reach.size) + inner.size,
                        Math.max(reach.depth, inner.depth + 1));
            }
            Limits.check(reach.size, Limits.OPERATIONS, "operations, once its functions are written out");
            seen.put(expr, reach);
        }
        Limits.check((long) above + reach.depth, Limits.DEPTH, "operations that wait on one another");
        return reach;
    }

    private Reach of(String name, int above) {
        Reach reach = named.get(name);
        Expr definition = definitions.get(name);
        if (reach != null || definition == null) {
            return Objects.requireNonNullElse(reach, NOTHING);
        }
        if (!underway.add(name)) {
            String circle = underway.stream()
                    .dropWhile(each -> !each.equals(name))
                    .map(Part::written)
                    .collect(Collectors.joining(" needs "));
            throw new IllegalArgumentException("the definitions are circular: " + circle + " needs "
                    + Part.written(name) + ". Make one of them a stock.");
        }
        Reach inner = of(definition, above + 1);
        underway.remove(name);
        reach = new Reach(inner.stock, inner.tally, 0, inner.depth + 1);
        named.put(name, reach);
        return reach;
    }
}
