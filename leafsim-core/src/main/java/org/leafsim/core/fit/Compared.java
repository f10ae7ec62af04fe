package org.leafsim.core.fit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.fit.search.Objective;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.text.Rows;
import org.leafsim.core.text.Suggestions;

/** A model's values beside each measured series. */
public record Compared(List<Series> series, List<double[]> simulated, String description, RunCounter runs) {
    public static Compared of(Configuration model, List<Target> targets) {
        RunCounter runs = new RunCounter();
        List<double[]> simulated = runs.attempt(() -> targets.stream()
                        .flatMap(target -> target.predict(model).stream())
                        .toList())
                .orElseThrow(() -> new IllegalStateException(runs.summary()));
        return new Compared(
                targets.stream().flatMap(target -> target.series().stream()).toList(),
                simulated,
                targets.stream().map(Target::describe).collect(Collectors.joining(", ")),
                runs);
    }

    public List<String> keys() {
        return series.stream().map(each -> each.key).distinct().toList();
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
        return Math.sqrt(Objective.sumOfSquares(residuals) / residuals.length);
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
