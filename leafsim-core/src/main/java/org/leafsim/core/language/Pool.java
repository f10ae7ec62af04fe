package org.leafsim.core.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * A sum that no flow changes: the {@code remainder}, plus each other member times its weight, all times their
 * capacities.
 */
public record Pool(Stock remainder, Map<Stock, Fraction> others) {

    /** The name of the pool's size, in the remainder's unit. */
    public String totalKey() {
        String declared = remainder.total();
        return declared == null ? remainder.key() + "Pool" : declared;
    }

    /** Finds the left null space of the stoichiometry, exactly, with each remainder in one pool only. */
    public static List<Pool> find(Equations equations) {
        // Elimination leaves the last columns free, so the preferred remainders go last.
        List<Stock> stocks = new ArrayList<>(equations.stocks());
        stocks.sort(Comparator.comparing(Stock::remainder));
        List<Fraction[]> unused = new ArrayList<>();
        for (Flow flow : equations.flows()) {
            unused.add(coefficients(flow, stocks));
        }
        Map<Stock, Fraction[]> pivots = new LinkedHashMap<>();
        List<Pool> pools = new ArrayList<>();
        for (int column = 0; column < stocks.size(); column++) {
            Stock stock = stocks.get(column);
            Fraction[] pivot = takePivot(unused, column);
            if (pivot == null) {
                pools.add(poolOf(stock, column, pivots));
            } else if (stock.remainder()) {
                throw new IllegalArgumentException("The flows conserve no pool that has " + stock.key() + " left over");
            } else {
                eliminate(unused, pivot, column);
                eliminate(pivots.values(), pivot, column);
                pivots.put(stock, pivot);
            }
        }
        return List.copyOf(pools);
    }

    private static Fraction[] coefficients(Flow flow, List<Stock> stocks) {
        List<String> keys = stocks.stream().map(Stock::key).toList();
        if (!keys.containsAll(flow.stoichiometry().keySet())) {
            throw new IllegalArgumentException("The flow " + flow.key() + " names something that is not a stock");
        }
        return keys.stream()
                .map(key -> flow.stoichiometry().getOrDefault(key, Fraction.ZERO))
                .toArray(Fraction[]::new);
    }

    private static Fraction @Nullable [] takePivot(List<Fraction[]> rows, int column) {
        for (int i = 0; i < rows.size(); i++) {
            Fraction leading = rows.get(i)[column];
            if (leading.signum() != 0) {
                return Arrays.stream(rows.remove(i)).map(x -> x.divide(leading)).toArray(Fraction[]::new);
            }
        }
        return null;
    }

    private static void eliminate(Collection<Fraction[]> rows, Fraction[] pivot, int column) {
        for (Fraction[] row : rows) {
            Fraction factor = row[column];
            for (int j = 0; j < row.length; j++) {
                row[j] = row[j].subtract(factor.multiply(pivot[j]));
            }
        }
    }

    private static Pool poolOf(Stock remainder, int column, Map<Stock, Fraction[]> pivots) {
        Map<Stock, Fraction> others = new LinkedHashMap<>();
        pivots.forEach((stock, row) -> {
            if (row[column].signum() != 0) {
                others.put(stock, row[column].negate());
            }
        });
        return new Pool(remainder, Collections.unmodifiableMap(others));
    }
}
