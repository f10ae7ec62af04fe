package org.leafsim.core.fit.observed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/** What a fit's residuals say against it: that the model does not follow the data, or that they are not one leaf's. */
public final class Misfit {
    /** Of the measured standard deviation, so an R² under 0.75. */
    private static final double POOR = 0.5;

    /** A quantity that hardly varies is judged against this share of its size. */
    private static final double LEAST_SPREAD = 0.25;

    /** A column stands for leaves if their means hold this share of the residuals' variance. */
    private static final double BETWEEN_LEAVES = 0.5;

    private static final int FEWEST_ROWS_OF_A_LEAF = 4;

    private Misfit() {}

    /** For a model that was fitted to these targets. */
    public static List<String> warnings(List<Target> targets, Compared compared) {
        List<String> poor =
                compared.keys().stream().filter(key -> isPoor(compared, key)).toList();
        List<String> warnings = new ArrayList<>(Replicates.warnings(targets));
        if (!poor.isEmpty()) {
            String sizes = poor.stream()
                    .map(key -> key + " ("
                            + compared.rSquared(key).stream()
                                    .mapToObj(share -> "R² " + Numbers.rounded(share, 2) + ", ")
                                    .collect(Collectors.joining())
                            + "RMSE "
                            + Numbers.withUnit(
                                    Double.parseDouble(Numbers.rounded(compared.rmse(key), 2)), compared.unit(key))
                            + ")")
                    .collect(Collectors.joining(" and "));
            warnings.add("The model fits badly: " + sizes + ". Do not trust the estimates that rest on that. "
                    + likelyCause(targets, compared, poor.get(0)));
        }
        return warnings;
    }

    /** Noise from row to row in a log is the instrument's, and no fault of the model. */
    private static boolean isPoor(Compared compared, String key) {
        double[] measured = compared.measured(key);
        double spread = Math.max(Math.sqrt(Rows.variance(measured)), LEAST_SPREAD * Math.abs(Rows.mean(measured)));
        double noise = Series.noise(compared.series().stream()
                .filter(series -> series.key.equals(key) && series.axis.equals(Series.Axis.TIME))
                .map(series -> series.measured));
        return compared.rmse(key) > Math.max(POOR * spread, 1.5 * noise);
    }

    private static String likelyCause(List<Target> targets, Compared compared, String key) {
        if (key.equals("gsw")
                && compared.keys().contains("A")
                && targets.stream().noneMatch(Target::inTime)) {
            return "The stomata may not have settled at each row: againstAssimilation(...) fits A alone.";
        }
        for (Target target : targets) {
            for (Series series :
                    target.series().stream().filter(one -> one.key.equals(key)).toList()) {
                double[] residuals = Rows.difference(
                        series.measured,
                        compared.simulated().get(compared.series().indexOf(series)),
                        1);
                Optional<String> column = target.data().flatMap(data -> columnOfLeaves(data, series, residuals));
                if (column.isPresent()) {
                    return "The misfit goes with the column \"" + column.get()
                            + "\", as if several leaves were pooled. If so, fit each: against(log.groupBy(\""
                            + column.get() + "\")).runEach().";
                }
            }
        }
        if (targets.stream().flatMap(target -> target.data().stream()).anyMatch(Misfit::looksLikeC4)) {
            return "The leaf gains more carbon at a low ci than a C3 leaf can, as a C4 plant does. leafsim has no C4 leaf.";
        }
        if (targets.size() > 1) {
            return "If the logs are of different leaves, fit each with runEach(). Otherwise look at plot(), and check the units.";
        }
        return "Look at plot(), check the columns and their units, or free other parameters.";
    }

    /** The column of a few names or whole numbers that explains most of the residuals. Conditions that the model is given are passed over. */
    private static Optional<String> columnOfLeaves(Dataset data, Series series, double[] residuals) {
        int[] rows = series.rows;
        List<double[]> known = data.keys().stream().map(data::values).toList();
        Map<String, Double> explained = new LinkedHashMap<>();
        for (String column : data.columns()) {
            List<String> labels = data.texts(column);
            Map<String, DoubleSummaryStatistics> leaves = IntStream.range(0, rows.length)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            i -> labels.get(rows[i]), Collectors.summarizingDouble(i -> residuals[i])));
            if (leaves.size() * FEWEST_ROWS_OF_A_LEAF <= rows.length
                    && leaves.keySet().stream().noneMatch(label -> label.matches("-?\\d*[.,]\\d*[1-9].*"))
                    && !data.keys().contains(column)
                    && overlap(series, labels)
                    && known.stream().noneMatch(values -> holds(labels, values))) {
                double mean = Rows.mean(residuals);
                double between = leaves.values().stream()
                        .mapToDouble(leaf -> leaf.getCount() * Math.pow(leaf.getAverage() - mean, 2))
                        .sum();
                explained.put(column, between / (rows.length * Rows.variance(residuals)));
            }
        }
        return explained.entrySet().stream()
                .filter(entry -> entry.getValue() > BETWEEN_LEAVES)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** Each leaf's curve covers much of the axis, where a flag of the instrument's marks one part of a curve. */
    private static boolean overlap(Series series, List<String> labels) {
        double middle = Rows.quantile(series.x, 0.5);
        return series.axis.equals(Series.Axis.TIME)
                || IntStream.range(0, series.rows.length)
                        .boxed()
                        .collect(Collectors.groupingBy(
                                i -> labels.get(series.rows[i]), Collectors.summarizingDouble(i -> series.x[i])))
                        .values()
                        .stream()
                        .allMatch(leaf -> leaf.getMin() <= middle && middle <= leaf.getMax());
    }

    private static boolean holds(List<String> cells, double[] values) {
        return IntStream.range(0, values.length)
                .allMatch(row -> cells.get(row).matches("-?\\d+(\\.\\d+)?")
                        && Double.parseDouble(cells.get(row)) == values[row]);
    }

    /** In ordinary air, even a Vcmax of 200 gives a C3 leaf under 0.25 µmol m⁻² s⁻¹ for each µmol mol⁻¹ of ci above 35. */
    private static boolean looksLikeC4(Dataset data) {
        if (!data.has("ci")
                || !data.has("A")
                || data.condition("o2")
                        .filter(oxygen -> Rows.quantile(oxygen, 0) < 100)
                        .isPresent()) {
            return false;
        }
        double[] beyond = Rows.combine(
                data.values("A"), data.values("ci"), (gain, ci) -> ci > 0 ? gain - Math.max(1, 0.25 * (ci - 35)) : 0);
        return Arrays.stream(beyond).filter(excess -> excess > 0).count() >= 2;
    }
}
