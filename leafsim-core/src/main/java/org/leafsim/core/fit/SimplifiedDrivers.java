package org.leafsim.core.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.fit.observed.Compared;
import org.leafsim.core.fit.observed.LogTarget;
import org.leafsim.core.fit.observed.Prediction;
import org.leafsim.core.fit.observed.Series;
import org.leafsim.core.fit.problem.LeastSquares;
import org.leafsim.core.fit.problem.LeastSquares.Point;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/** A problem whose drivers are reduced to a few points, and the error that this makes in what is fitted. Not thread-safe. */
final class SimplifiedDrivers {
    /** Of the measurements' own noise. */
    private static final double ALLOWED = 0.25;

    private static final double FINER = 0.3;
    private static final double FINEST = 0.02;

    private final LeastSquares whole;
    private final LeastSquares simple;
    private final double coarseness;
    private final Map<String, Double> errors = new TreeMap<>();
    private @Nullable Point exact;

    SimplifiedDrivers(LeastSquares whole, double coarseness) {
        this.whole = whole;
        this.coarseness = coarseness;
        simple = whole.with(whole.targets.stream()
                .map(target -> target.simplified(coarseness))
                .toList());
    }

    LeastSquares problem() {
        return simple;
    }

    /** Runs the targets at a point of the simple problem with every point of their drivers, and compares. */
    boolean isGoodEnough(Point point) {
        Point with = exact != null && Arrays.equals(exact.position(), point.position())
                ? exact
                : whole.at(point.position(), null)
                        .orElseThrow(
                                () -> new IllegalStateException(whole.runs().summary()));
        exact = with;
        Compared full = Compared.of(whole.targets, with.predictions());
        Compared reduced = Compared.of(whole.targets, point.predictions());
        errors.clear();
        for (String key : full.keys()) {
            double[] error = Rows.difference(full.simulated(key), reduced.simulated(key), 1);
            errors.put(key, Math.sqrt(Rows.sumOfSquares(error) / error.length));
        }
        return coarseness == 0
                || !hasDrivers()
                || errors.entrySet().stream().allMatch(error -> error.getValue() <= ALLOWED * noise(error.getKey()));
    }

    /** The coarsest of the finer ones that is good enough here. */
    SimplifiedDrivers finer(Point point) {
        SimplifiedDrivers next = new SimplifiedDrivers(whole, coarseness * FINER < FINEST ? 0 : coarseness * FINER);
        next.exact = exact;
        Optional<Point> there = next.simple.at(point.position(), null);
        return next.coarseness == 0 || there.filter(next::isGoodEnough).isPresent() ? next : next.finer(point);
    }

    /** The predictions at the point that was last checked, with every point of the drivers. */
    List<Prediction> exactPredictions() {
        return Objects.requireNonNull(exact).predictions();
    }

    List<String> notes() {
        String sizes = errors.entrySet().stream()
                .map(error -> Numbers.rounded(error.getValue(), 2) + " in " + error.getKey() + " (noise "
                        + Numbers.rounded(noise(error.getKey()), 2) + ")")
                .collect(Collectors.joining(" and "));
        return coarseness == 0 || !hasDrivers()
                ? List.of()
                : List.of("The search ran on simplified drivers, which makes an RMS error of " + sizes
                        + ". The residuals are from the full ones.");
    }

    private boolean hasDrivers() {
        return whole.targets.stream().anyMatch(target -> target instanceof LogTarget);
    }

    private double noise(String key) {
        return Series.noise(whole.targets.stream()
                .flatMap(target -> target.series().stream())
                .filter(series -> series.key.equals(key))
                .map(series -> series.measured));
    }
}
