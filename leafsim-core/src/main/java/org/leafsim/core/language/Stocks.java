package org.leafsim.core.language;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.hipparchus.fraction.BigFraction;
import org.leafsim.core.language.Statement.Kind;
import org.leafsim.core.text.Suggestions;

/** A model's stocks and pools, from what its components say of them. */
final class Stocks {
    private static final Kind[] KINDS = {Kind.STOCK, Kind.LEVEL, Kind.INTAKE, Kind.TALLY};
    private static final double USUAL_FLOOR = 1e-3;

    private final List<Part> parts;
    private final Map<String, Stock> stocks = new LinkedHashMap<>();

    /** The function reads a component's formula. */
    Stocks(List<Part> parts, Names names, BiFunction<Part, Statement, Expr> formula) {
        this.parts = parts;
        Map<String, String> totals = new HashMap<>();
        Set<String> keys = keys(parts);
        for (Part part : parts) {
            part.each(pool -> declareRemainder(pool, keys, names, totals), Kind.CONSERVE);
        }
        for (Part part : parts) {
            List<String> own = part.component().statements(KINDS).stream()
                    .map(Statement::key)
                    .toList();
            Map<String, Expr> capacities = new HashMap<>();
            Map<String, Double> floors = new HashMap<>();
            Set<String> ownStarts = new HashSet<>();
            part.each(
                    remark -> require("stock of this component", remark.key(), own),
                    Kind.CAPACITY,
                    Kind.FLOOR,
                    Kind.OWN_START);
            part.each(remark -> capacities.put(remark.key(), formula.apply(part, remark)), Kind.CAPACITY);
            part.each(
                    remark -> floors.put(
                            remark.key(), Input.of("it", "", Range.POSITIVE).check(remark.number(1))),
                    Kind.FLOOR);
            part.each(remark -> ownStarts.add(remark.key()), Kind.OWN_START);
            part.each(
                    stock -> {
                        String key = stock.key();
                        Stock.Kind kind = stock.kind() == Kind.STOCK
                                ? Stock.Kind.AMOUNT
                                : Stock.Kind.valueOf(stock.kind().name());
                        boolean starts = stock.kind() == Kind.STOCK || stock.kind() == Kind.LEVEL;
                        Expr start = starts ? formula.apply(part, stock) : new Expr.Literal(0);
                        String total = totals.getOrDefault(key, "");
                        stocks.put(
                                key,
                                new Stock(
                                        key,
                                        kind,
                                        capacities.getOrDefault(key, new Expr.Literal(1)),
                                        start,
                                        floors.getOrDefault(key, usualFloor(kind, start)),
                                        ownStarts.contains(key),
                                        total.isEmpty() ? null : total));
                    },
                    KINDS);
        }
    }

    static Set<String> keys(List<Part> parts) {
        Set<String> keys = new LinkedHashSet<>();
        for (Part part : parts) {
            part.each(
                    stock -> {
                        keys.add(stock.key());
                        Limits.check(keys.size(), Limits.STOCKS, "stocks in a model");
                    },
                    KINDS);
        }
        return keys;
    }

    static void require(String what, String key, Collection<String> known) {
        if (!known.contains(key)) {
            throw Suggestions.unknown(what, key, known);
        }
    }

    List<Stock> all() {
        return List.copyOf(stocks.values());
    }

    Stock get(String key) {
        return Objects.requireNonNull(stocks.get(key));
    }

    /** The declared pools, and then any others. */
    List<Pool> pools(Conservation conservation) {
        List<Pool> pools = new ArrayList<>();
        for (Part part : parts) {
            for (Statement pool : part.component().statements(Kind.CONSERVE)) {
                Map<Stock, BigFraction> given = new LinkedHashMap<>();
                Flow.sum(pool.text(1)).forEach((key, weight) -> given.put(get(key), weight));
                // Its author knew the component's own stocks, so those left out hold none of it.
                part.component().stocks().forEach(key -> given.putIfAbsent(get(key), BigFraction.ZERO));
                pools.add(conservation.declared(pool.key(), given, talliesLast(given.keySet())));
            }
        }
        pools.addAll(conservation.among(
                talliesLast(pools.stream().map(Pool::remainder).toList())));
        return List.copyOf(pools);
    }

    /** In this order, elimination never makes a stock that rates read follow from a tally. */
    private List<Stock> talliesLast(Collection<Stock> without) {
        List<String> left = without.stream().map(Stock::key).toList();
        return stocks.values().stream()
                .filter(stock -> !left.contains(stock.key()))
                .sorted(Comparator.comparing(stock -> stock.kind() == Stock.Kind.TALLY))
                .toList();
    }

    private static void declareRemainder(Statement pool, Set<String> keys, Names names, Map<String, String> totals) {
        Map<String, BigFraction> members = Flow.sum(pool.text(1));
        members.keySet().forEach(key -> require("stock", key, keys));
        String total = pool.text(2);
        if (members.isEmpty() || !members.values().iterator().next().equals(BigFraction.ONE)) {
            throw new IllegalArgumentException("its first member must be a stock that counts once.");
        }
        if (!total.isEmpty()
                && (names.isScaledInput(total)
                        || names.declaration(total)
                                .filter(one -> one.kind() == Kind.PARAMETER)
                                .isEmpty())) {
            throw new IllegalArgumentException(
                    "its size, " + total + ", must be a parameter that no component scales.");
        }
        String remainder = members.keySet().iterator().next();
        if (members.keySet().stream().skip(1).anyMatch(totals::containsKey)) {
            throw new IllegalArgumentException(
                    "it cannot count what an earlier pool leaves over: " + totals.keySet() + ".");
        }
        if (totals.put(remainder, total) != null) {
            throw new IllegalArgumentException(
                    remainder + " is already what another pool leaves. Name another member first.");
        }
    }

    /** A stock that starts small is likely to stay so, and needs its error judged on that scale. */
    private static double usualFloor(Stock.Kind kind, Expr start) {
        double size = start instanceof Expr.Literal literal ? literal.value() : 0;
        return kind == Stock.Kind.TALLY ? 1 : size > 0 ? Math.min(USUAL_FLOOR, size / 10) : USUAL_FLOOR;
    }
}
