package org.leafsim.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.fit.Search.Algorithm;
import org.leafsim.core.fit.search.Cmaes;
import org.leafsim.core.fit.search.Genetic;
import org.leafsim.core.fit.search.Marquardt;
import org.leafsim.core.fit.search.Objective;
import org.leafsim.core.fit.search.Optimum;
import org.leafsim.core.fit.search.Profile;
import org.leafsim.core.fit.search.Uncertainty;
import org.leafsim.core.host.Workers;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/** One run of a calibration. */
public final class Fitting implements Objective {
    /** A quantity that hardly varies gets this share of its size as its spread, or its noise would rule the fit. */
    private static final double LEAST_SPREAD = 0.1;

    /** Of the way from one bound to the other. */
    private static final double AT_BOUND = 2e-3;

    private static final double UNIDENTIFIED = 0.5;

    private final Configuration model;
    private final List<Target> targets;
    private final List<FreeParameter> free;
    private final Search search;
    private final Workers workers;
    private final RunCounter runs = new RunCounter();
    private final int[] lengths;
    private final double[] measured;
    private final double[] weights;

    /** Whether the cost is a prescribed one, and not a sum of squared errors of measurement. */
    private final boolean prescribed;

    public Fitting(
            Configuration model, List<Target> targets, List<FreeParameter> free, Search search, Workers workers) {
        this.model = model;
        this.targets = targets;
        this.free = free;
        this.search = search;
        this.workers = workers;
        List<Series> all =
                targets.stream().flatMap(target -> target.series().stream()).toList();
        lengths = all.stream().mapToInt(series -> series.measured.length).toArray();
        measured = all.stream()
                .flatMapToDouble(series -> Arrays.stream(series.measured))
                .toArray();
        prescribed = targets.stream()
                .anyMatch(target -> target.weight(target.series().get(0).key).isPresent());
        weights = targets.stream()
                .flatMapToDouble(target -> target.series().stream().flatMapToDouble(series -> {
                    double weight = target.weight(series.key).orElseGet(() -> 1 / spread(all, series.key));
                    return Arrays.stream(series.measured).map(each -> weight);
                }))
                .toArray();
    }

    public Fitted run() {
        Optimum best = optimum();
        if (best.cost == Double.POSITIVE_INFINITY) {
            throw new IllegalStateException("No start could be simulated. " + runs.summary());
        }
        List<String> warnings = new ArrayList<>();
        if (!best.converged) {
            warnings.add(
                    "The search reached its limit of runs before it converged. Start again from the fitted model.");
        }
        List<Estimated> estimates = new ArrayList<>();
        if (prescribed) {
            warnings.add(
                    "The cost D is no likelihood, so there are no standard errors; a few rates cannot identify many parameters.");
        }
        Uncertainty uncertainty = prescribed ? null : uncertainty(best);
        List<Double> ends = uncertainty == null ? List.of() : intervalEnds(best, uncertainty);
        for (int k = 0; k < free.size(); k++) {
            FreeParameter one = free.get(k);
            double position = best.point[k];
            boolean atBound = Math.min(position, 1 - position) < AT_BOUND;
            double low = uncertainty == null ? 0 : ends.get(2 * k);
            double high = uncertainty == null ? 1 : ends.get(2 * k + 1);
            boolean identified = high - low < UNIDENTIFIED;
            if (atBound) {
                warnings.add(one.name() + " ended on its " + (position < 0.5 ? "lower" : "upper") + " bound, "
                        + Numbers.brief(position < 0.5 ? one.lower() : one.upper())
                        + ": the data would take it further.");
            }

            double error =
                    uncertainty == null ? Double.POSITIVE_INFINITY : uncertainty.standardError(k) * one.slope(position);
            estimates.add(new Estimated(
                    one.keys(),
                    model.parameter(one.keys().get(0)).unit(),
                    one.value(position),
                    error,
                    one.value(low),
                    one.value(high),
                    atBound,
                    identified));
        }
        List<String> unidentified = estimates.stream()
                .filter(one -> !one.identified())
                .flatMap(one -> one.keys().stream())
                .toList();
        if (!unidentified.isEmpty() && !prescribed) {
            warnings.add(
                    "The data cannot identify " + String.join(", ", unidentified)
                            + ": each interval covers over half of the way between its bounds. Fix some at known values, or add other data.");
        }
        Configuration fitted = modelAt(best.point);
        return new Fitted(fitted, estimates, best.cost, Compared.of(fitted, targets), runs, warnings);
    }

    @Override
    public Optional<double[]> residuals(double[] point) {
        workers.checkInterrupt();
        Configuration trial = modelAt(point);
        return runs.attemptNumbers(() -> {
            double[] values = targets.stream()
                    .flatMap(target -> target.predict(trial).stream())
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            Arrays.setAll(values, i -> weights[i] * (values[i] - measured[i]));
            return values;
        });
    }

    private Optimum optimum() {
        Algorithm method = Objects.requireNonNullElse(
                search.algorithm(), prescribed ? Algorithm.CMA_ES : Algorithm.LEVENBERG_MARQUARDT);
        if (method == Algorithm.GENETIC) {
            return Genetic.minimize(this, free.size(), search.population(), search.seed(), workers);
        }
        long[] seeds =
                new SplittableRandom(search.seed()).longs(search.starts()).toArray();
        List<Optimum> found = workers.map("fit", search.starts(), i -> {
            double[] start = i == 0
                    ? free.stream()
                            .mapToDouble(
                                    one -> one.position(model.value(one.keys().get(0))))
                            .toArray()
                    : new SplittableRandom(seeds[i])
                            .doubles(free.size(), 0.15, 0.85)
                            .toArray();
            return method == Algorithm.CMA_ES
                    ? Cmaes.minimize(this, start, seeds[i])
                    : Marquardt.minimize(this, start, workers);
        });
        return Collections.min(found, Comparator.comparingDouble(optimum -> optimum.cost));
    }

    private Uncertainty uncertainty(Optimum best) {
        double[] residuals = residuals(best.point).orElseThrow();
        return new Uncertainty(slopes(best.point, residuals, true, workers), residuals, lengths);
    }

    /** The lower and the upper end for each coordinate in turn. */
    private List<Double> intervalEnds(Optimum best, Uncertainty uncertainty) {
        IntFunction<Double> linear = i -> {
            FreeParameter one = free.get(i / 2);
            double position = best.point[i / 2];
            return one.position(
                    one.value(position) + (i % 2 * 2 - 1) * uncertainty.halfWidth(i / 2) * one.slope(position));
        };
        return search.profiles()
                ? workers.map(
                        "profiles",
                        2 * free.size(),
                        i -> Profile.limit(this, best, uncertainty, i / 2, i % 2 * 2 - 1, workers))
                : IntStream.range(0, 2 * free.size()).mapToObj(linear).toList();
    }

    private Configuration modelAt(double[] point) {
        Configuration trial = model;
        for (int k = 0; k < point.length; k++) {
            for (String key : free.get(k).keys()) {
                trial = trial.with(key, free.get(k).value(point[k]));
            }
        }
        return trial;
    }

    private static double spread(List<Series> all, String key) {
        double[] values = all.stream()
                .filter(series -> series.key.equals(key))
                .flatMapToDouble(series -> Arrays.stream(series.measured))
                .toArray();
        double size = Arrays.stream(values).map(Math::abs).average().orElseThrow();
        return size == 0 ? 1 : Math.max(Math.sqrt(Rows.variance(values)), LEAST_SPREAD * size);
    }
}
