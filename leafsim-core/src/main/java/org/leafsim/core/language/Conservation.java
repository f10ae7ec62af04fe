package org.leafsim.core.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/** Holds the flows to the pools that components declare, and finds any others that they conserve. All in exact fractions. */
final class Conservation {
    private final List<Flow> flows;
    private final Function<Collection<String>, String> describe;

    /** A linear equation in the stocks' weights, and the flows that it was combined from. */
    private static final class Row {
        final BigFraction[] terms;
        final Set<String> flows = new LinkedHashSet<>();

        Row(BigFraction[] terms, String flow) {
            this.terms = terms;
            flows.add(flow);
        }

        void eliminate(Row pivot, int column) {
            BigFraction factor = terms[column];
            if (factor.signum() != 0) {
                for (int i = 0; i < terms.length; i++) {
                    terms[i] = pivot.terms[i].signum() == 0
                            ? terms[i]
                            : terms[i].subtract(factor.multiply(pivot.terms[i]));
                }
                flows.addAll(pivot.flows);
            }
        }
    }

    /** The function names some flows in an error. */
    Conservation(List<Flow> flows, Function<Collection<String>, String> describe) {
        this.flows = flows;
        this.describe = describe;
    }

    /**
     * A declared pool. The stocks that it says nothing of, such as a new metabolite, hold as much of it as the flows
     * imply. The first of the given weights is the remainder's.
     */
    Pool declared(String name, Map<Stock, BigFraction> given, List<Stock> unknown) {
        Stock remainder = given.keySet().iterator().next();
        Map<Stock, BigFraction> weights = new LinkedHashMap<>(given);
        SortedMap<Integer, Row> pivots = reduce(unknown, given, row -> {
            BigFraction made = row.terms[unknown.size()];
            String amount = row.flows.size() > 1
                    ? ""
                    : ": a unit of it " + (made.signum() > 0 ? "creates " : "loses ")
                            + made.abs().toString().replace(" ", "");
            return broken(row, name, given, amount);
        });
        pivots.forEach((column, row) -> {
            Stock stock = unknown.get(column);
            BigFraction weight = row.terms[unknown.size()].negate();
            boolean settled = IntStream.range(column + 1, unknown.size()).allMatch(i -> row.terms[i].signum() == 0);
            if (weight.signum() < 0 && stock.kind() == Stock.Kind.AMOUNT && settled) {
                throw broken(row, name, given, ": " + stock.key() + " would have to hold less than none of it");
            }
            if (weight.signum() != 0 && stock.kind() == Stock.Kind.TALLY && remainder.kind() != Stock.Kind.TALLY) {
                throw broken(row, name, given, ": it would drain for ever into the tally " + stock.key());
            }
            weights.put(stock, weight);
        });
        BigFraction own = Objects.requireNonNull(weights.remove(remainder));
        weights.values().removeIf(weight -> weight.signum() == 0);
        weights.replaceAll((stock, weight) -> weight.divide(own));
        return new Pool(remainder, Collections.unmodifiableMap(weights));
    }

    /** The pools among these stocks alone: the left null space of their stoichiometry. Later stocks are the remainders. */
    List<Pool> among(List<Stock> stocks) {
        SortedMap<Integer, Row> pivots =
                reduce(stocks, Map.of(), row -> new IllegalArgumentException("Zero weights always balance"));
        List<Pool> pools = new ArrayList<>();
        for (int free = 0; free < stocks.size(); free++) {
            if (!pivots.containsKey(free)) {
                Map<Stock, BigFraction> others = new LinkedHashMap<>();
                for (Map.Entry<Integer, Row> pivot : pivots.entrySet()) {
                    others.put(
                            stocks.get(pivot.getKey()),
                            pivot.getValue().terms[free].negate());
                }
                others.values().removeIf(weight -> weight.signum() == 0);
                pools.add(new Pool(stocks.get(free), Collections.unmodifiableMap(others)));
            }
        }
        return pools;
    }

    /** The reduced echelon form of "each flow balances", by pivot column. A row's last term is what the given weights add up to. */
    private SortedMap<Integer, Row> reduce(
            List<Stock> unknown, Map<Stock, BigFraction> given, Function<Row, IllegalArgumentException> refusal) {
        SortedMap<Integer, Row> pivots = new TreeMap<>();
        for (Flow flow : flows) {
            BigFraction[] terms = new BigFraction[unknown.size() + 1];
            Arrays.setAll(
                    terms,
                    i -> i < unknown.size() ? flow.coefficient(unknown.get(i).key()) : balance(flow, given));
            Row row = new Row(terms, flow.key());
            pivots.forEach((column, pivot) -> row.eliminate(pivot, column));
            int column = IntStream.range(0, terms.length)
                    .filter(i -> terms[i].signum() != 0)
                    .findFirst()
                    .orElse(-1);
            if (column == unknown.size()) {
                throw refusal.apply(row);
            }
            if (column >= 0) {
                BigFraction leading = terms[column];
                Arrays.setAll(terms, i -> terms[i].signum() == 0 ? terms[i] : terms[i].divide(leading));
                pivots.values().forEach(pivot -> pivot.eliminate(row, column));
                pivots.put(column, row);
            }
        }
        return pivots;
    }

    private static BigFraction balance(Flow flow, Map<Stock, BigFraction> weights) {
        BigFraction sum = BigFraction.ZERO;
        for (Map.Entry<Stock, BigFraction> member : weights.entrySet()) {
            BigFraction coefficient = flow.coefficient(member.getKey().key());
            sum = coefficient.signum() == 0 ? sum : sum.add(coefficient.multiply(member.getValue()));
        }
        return sum;
    }

    private IllegalArgumentException broken(Row row, String pool, Map<Stock, BigFraction> given, String detail) {
        String members = given.entrySet().stream()
                .filter(member -> member.getValue().signum() != 0)
                .map(member -> (member.getValue().equals(BigFraction.ONE) ? "" : member.getValue() + " ")
                        + member.getKey().key())
                .collect(Collectors.joining(" + "));
        return new IllegalArgumentException(
                describe.apply(row.flows) + (row.flows.size() > 1 ? " together break" : " breaks") + " the conserved "
                        + pool + " pool (" + members + ")" + detail + ".");
    }
}
