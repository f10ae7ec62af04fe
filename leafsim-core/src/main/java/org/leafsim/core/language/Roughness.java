package org.leafsim.core.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a solver must watch in the statements that it was not tuned to, which are the users' own.
 *
 * @param signals formulas that pass through zero, or come near it, wherever one of theirs jumps, bends or peaks
 * @param stocks the stocks that their flows move
 * @param relaxes whether each of those flows is a stock's distance from a target, times anything
 */
public record Roughness(List<Expr> signals, Set<String> stocks, boolean relaxes) {
    /** {@code tunedCall} gives the arguments where a formula is a call of one of our functions, such as {@code relax}. */
    static Roughness of(
            List<Expr> formulas,
            List<Flow> flows,
            Map<String, Expr> definitions,
            Function<Expr, Optional<List<Expr>>> tunedCall) {
        List<Expr> signals = new ArrayList<>();
        // By identity: a function's argument stands in its body many times over.
        Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Expr> waiting = new ArrayDeque<>(formulas);
        while (!waiting.isEmpty()) {
            if (waiting.pop() instanceof Expr.Apply apply && seen.add(apply)) {
                Optional<List<Expr>> arguments = tunedCall.apply(apply);
                if (arguments.isEmpty()) {
                    signal(apply).ifPresent(signals::add);
                }
                waiting.addAll(arguments.orElse(apply.operands()));
            }
        }
        return new Roughness(
                List.copyOf(signals),
                flows.stream()
                        .flatMap(flow -> flow.stoichiometry().keySet().stream())
                        .collect(Collectors.toUnmodifiableSet()),
                flows.stream()
                        .allMatch(flow -> flow.stoichiometry().keySet().stream()
                                .allMatch(stock ->
                                        closesGap(Objects.requireNonNull(definitions.get(flow.key())), stock))));
    }

    private static Optional<Expr> signal(Expr.Apply apply) {
        List<Expr> operands = apply.operands();
        return switch (apply.operator()) {
            case IF_LESS, MIN, MAX -> Optional.of(Expr.apply(Expr.Operator.SUBTRACT, operands.get(0), operands.get(1)));
            case ABS, EXP, TANH, POWER, SQRT -> Optional.of(operands.get(0));
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE, LN -> Optional.empty();
        };
    }

    private static boolean closesGap(Expr rate, String stock) {
        return rate instanceof Expr.Apply apply
                && switch (apply.operator()) {
                    case SUBTRACT ->
                        apply.operands().get(1) instanceof Expr.Symbol moved
                                && moved.name().equals(stock);
                    case MULTIPLY -> apply.operands().stream().anyMatch(factor -> closesGap(factor, stock));
                    case DIVIDE -> closesGap(apply.operands().get(0), stock);
                    default -> false;
                };
    }
}
