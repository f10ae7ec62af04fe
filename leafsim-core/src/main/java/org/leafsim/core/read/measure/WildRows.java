package org.leafsim.core.read.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.text.Lines;
import org.leafsim.core.text.Numbers;

/** Finds the odd row in which an instrument wrote nonsense, such as a light of eight million, and makes it missing. */
final class WildRows {
    /** How far beyond the rest of its column a value must lie at least: more than any real fleck or step. */
    private static final Map<Quantity, Double> MARGINS = new EnumMap<>(Map.of(
            Quantity.A,
            60.0,
            Quantity.GSW,
            1.5,
            Quantity.PPFD,
            3500.0,
            Quantity.CA,
            3000.0,
            Quantity.DS,
            60.0,
            Quantity.T_LEAF,
            25.0,
            Quantity.PRESSURE,
            20.0,
            Quantity.GBW,
            50.0));

    static final String NOTE = "Set aside as wild: ";

    private static final int FEWEST_ROWS = 8;
    private static final int LONGEST_RUN = 3;

    /** Any more, and it is the column that is wrong. */
    private static final double MOST = 0.02;

    private WildRows() {}

    /** Changes the arrays. In a leaf's log all that was measured in such a row goes, since one follows from another. */
    static void setAside(Map<Quantity, double[]> quantities, RawTable table, Set<String> notes) {
        Map<Quantity, List<Integer>> found = new LinkedHashMap<>();
        quantities.forEach((quantity, values) ->
                found.put(quantity, MARGINS.containsKey(quantity) ? find(quantity, values) : List.of()));
        found.values().removeIf(List::isEmpty);
        found.forEach((quantity, rows) -> notes.add(NOTE + quantity.key + " on "
                + Lines.list(rows.stream().map(table::line).toList()) + ", such as "
                + Numbers.brief(Objects.requireNonNull(quantities.get(quantity))[rows.get(0)])
                + ". raw(...) still has it."));
        found.forEach((wild, rows) -> quantities.forEach((quantity, values) -> {
            if (quantity == wild || quantities.containsKey(Quantity.A)) {
                rows.forEach(row -> values[row] = Double.NaN);
            }
        }));
    }

    private static List<Integer> find(Quantity quantity, double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(x -> !Double.isNaN(x)).sorted().toArray();
        if (sorted.length < FEWEST_ROWS) {
            return List.of();
        }
        int few = Math.max(1, (int) (MOST * sorted.length));
        double low = sorted[few];
        double high = sorted[sorted.length - 1 - few];
        double margin = Math.max(
                Objects.requireNonNull(MARGINS.get(quantity)), quantity == Quantity.PPFD ? 0 : 3 * (high - low));
        Input driver = LeafModel.weather().drivers().get(quantity.key);
        Range possible =
                driver != null && driver.range().contains(low) && driver.range().contains(high)
                        ? driver.range()
                        : Range.ANY;
        List<Integer> wild = new ArrayList<>();
        int run = 0;
        for (int row = 0; row <= values.length; row++) {
            double value = row < values.length ? values[row] : Double.NaN;
            if (!Double.isNaN(value) && (value < low - margin || value > high + margin || !possible.contains(value))) {
                run++;
            } else {
                IntStream.range(run <= LONGEST_RUN ? row - run : row, row).forEach(wild::add);
                run = 0;
            }
        }
        return wild;
    }
}
