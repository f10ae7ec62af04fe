package org.leafsim.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Plot;
import org.leafsim.core.fit.GroupCalibrator;
import org.leafsim.core.fit.observed.Compared;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.text.Suggestions;
import org.leafsim.core.write.ReportTable;

/**
 * How well each log is predicted by a model that was fitted to the others, beside a leaf that acclimates instantly. That
 * rival is fitted by itself to the same logs, and seen through the same chamber. From {@link Calibration#crossValidate()}.
 *
 * @since 0.2
 */
public final class CrossValidation extends Report {
    private final List<GroupCalibrator.Fold> folds;
    private final RunCounter runs;

    CrossValidation(List<GroupCalibrator.Fold> folds, RunCounter runs, List<String> leftOut) {
        super(
                runs,
                Stream.concat(leftOut.stream(), folds.stream().flatMap(fold -> fold.warnings().stream()))
                        .distinct()
                        .toList());
        this.folds = folds;
        this.runs = runs;
    }

    /** The logs, in the order given. */
    public List<String> labels() {
        return new ArrayList<>(folds.stream().map(GroupCalibrator.Fold::label).toList());
    }

    /** One log beside its prediction. */
    public Comparison predicted(String label) {
        return new Comparison(fold(label).dynamic(), runs);
    }

    /** One log beside the rival's prediction. */
    public Comparison instant(String label) {
        return new Comparison(fold(label).instant(), runs);
    }

    /** The mean over the logs of the predictions' RMSE, in the key's unit. */
    public double rmse(String key) {
        return mean(key, GroupCalibrator.Fold::dynamic);
    }

    /** The same for the rival. */
    public double instantRmse(String key) {
        return mean(key, GroupCalibrator.Fold::instant);
    }

    @Override
    public Plot plot() {
        Compared first = folds.get(0).dynamic();
        String key = first.keys().get(0);
        double[] positions = IntStream.range(0, folds.size()).asDoubleStream().toArray();
        return Plot.against(labels())
                .title("RMSE of predicted " + key)
                .points("dynamic", first.unit(key), positions, errors(key, GroupCalibrator.Fold::dynamic))
                .points(
                        "acclimating instantly",
                        first.unit(key),
                        positions,
                        errors(key, GroupCalibrator.Fold::instant));
    }

    @Override
    String heading() {
        return "Each log predicted from the others";
    }

    @Override
    ReportTable table() {
        ReportTable table = new ReportTable().columns("log", "key", "RMSE", "acclimating instantly", "unit");
        Map<String, String> units = new LinkedHashMap<>();
        for (GroupCalibrator.Fold fold : folds) {
            for (String key : fold.dynamic().keys()) {
                units.put(key, fold.dynamic().unit(key));
                table.row(
                        fold.label(),
                        key,
                        fold.dynamic().rmse(key),
                        fold.instant().rmse(key),
                        fold.dynamic().unit(key));
            }
        }
        units.forEach((key, unit) -> table.row("mean", key, rmse(key), instantRmse(key), unit));
        return table;
    }

    private GroupCalibrator.Fold fold(String label) {
        return folds.stream()
                .filter(fold -> fold.label().equals(label))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown("log", label, labels()));
    }

    private double[] errors(String key, Function<GroupCalibrator.Fold, Compared> side) {
        return folds.stream()
                .map(side)
                .mapToDouble(one -> one.keys().contains(key) ? one.rmse(key) : Double.NaN)
                .toArray();
    }

    private double mean(String key, Function<GroupCalibrator.Fold, Compared> side) {
        return Arrays.stream(errors(key, side))
                .filter(Double::isFinite)
                .average()
                .orElseThrow(() -> Suggestions.unknown(
                        "compared key", key, folds.get(0).dynamic().keys()));
    }
}
