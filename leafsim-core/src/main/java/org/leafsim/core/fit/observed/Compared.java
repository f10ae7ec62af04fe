package org.leafsim.core.fit.observed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.text.Rows;
import org.leafsim.core.text.Suggestions;

/** A model's values beside each measured series. */
public record Compared(
        List<Series> series, List<double[]> simulated, String description, List<String> notes, List<String> warnings) {
    public static Compared of(Map<String, Double> values, List<Target> targets, RunCounter runs) {
        return of(
                targets,
                runs.attempt(() -> targets.stream()
                                .map(target -> target.predict(values, Prediction.NONE))
                                .toList())
                        .orElseThrow(() -> new IllegalStateException(runs.summary())));
    }

    public static Compared of(List<Target> targets, List<Prediction> predictions) {
        return new Compared(
                targets.stream().flatMap(target -> target.series().stream()).toList(),
                predictions.stream()
                        .flatMap(prediction -> prediction.values().stream())
                        .toList(),
                targets.stream().map(Target::describe).collect(Collectors.joining(", ")),
                targets.stream()
                        .flatMap(target -> target.notes().stream())
                        .distinct()
                        .toList(),
                targets.stream()
                        .flatMap(target -> target.warnings().stream())
                        .distinct()
                        .toList());
    }

    public List<String> keys() {
        return series.stream().map(each -> each.key).distinct().toList();
    }

    public String unit(String key) {
        return series.stream()
                .filter(each -> each.key.equals(key))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown("compared key", key, keys()))
                .unit;
    }

    public double[] measured(String key) {
        return gather(key, i -> series.get(i).measured);
    }

    public double[] simulated(String key) {
        return gather(key, simulated::get);
    }

    public double[] residuals(String key) {
        double[] residuals = measured(key);
        double[] model = simulated(key);
        Arrays.setAll(residuals, i -> residuals[i] - model[i]);
        return residuals;
    }

    public double rmse(String key) {
        double[] residuals = residuals(key);
        return Math.sqrt(Rows.sumOfSquares(residuals) / residuals.length);
    }

    /** Empty where the measured values do not vary. */
    public OptionalDouble rSquared(String key) {
        double variance = Rows.variance(measured(key));
        return variance == 0 ? OptionalDouble.empty() : OptionalDouble.of(1 - Math.pow(rmse(key), 2) / variance);
    }

    private double[] gather(String key, IntFunction<double[]> values) {
        if (!keys().contains(key)) {
            throw Suggestions.unknown("compared key", key, keys());
        }
        return IntStream.range(0, series.size())
                .filter(i -> series.get(i).key.equals(key))
                .mapToObj(values)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
