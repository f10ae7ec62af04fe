package org.leafsim.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.fit.SearchOptions.Algorithm;
import org.leafsim.core.fit.observed.Target;
import org.leafsim.core.fit.problem.Coordinate;
import org.leafsim.core.fit.problem.FreeParameter;
import org.leafsim.core.fit.problem.LeastSquares;
import org.leafsim.core.fit.problem.LeastSquares.Block;
import org.leafsim.core.fit.problem.Prior;
import org.leafsim.core.fit.problem.Weights;
import org.leafsim.core.fit.search.Cmaes;
import org.leafsim.core.fit.search.Genetic;
import org.leafsim.core.fit.search.LevenbergMarquardt;
import org.leafsim.core.fit.search.LevenbergMarquardt.End;
import org.leafsim.core.fit.search.Optimum;
import org.leafsim.core.fit.uncertainty.Identifiability;
import org.leafsim.core.host.Workers;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.text.Suggestions;

/** One search for the parameters of one or more groups of data, which share those that are named. */
public final class Calibrator {
    /** A search ends when the slopes promise less than this. A cost of 1 is worth a standard error. */
    private static final double ENOUGH = 0.02;

    /** Of the cost: enough to tell which start leads furthest. */
    private static final double ROUGHLY = 0.02;

    private static final int MAX_WEIGHINGS = 8;
    private static final double SAME_WEIGHT = 0.1;

    private final Configuration model;
    private final List<DataGroup> groups;
    private final SearchOptions search;
    private final Workers workers;
    private final RunCounter runs = new RunCounter();
    private final LeastSquares whole;

    /** Whether the parameters are the usual ones, of which any may be held. */
    private final boolean chooses;

    /** Whether the cost is a prescribed one, and not a sum of squared errors of measurement. */
    private final boolean prescribed;

    /** With nothing freed, the usual parameters are. */
    public Calibrator(
            Configuration model,
            List<DataGroup> groups,
            List<FreeParameter> freed,
            Set<String> shared,
            SearchOptions search,
            Workers workers) {
        this.model = model;
        this.groups = groups;
        this.search = search;
        this.workers = workers;
        List<Target> targets = DataGroup.targetsOf(groups);
        prescribed = targets.stream()
                .anyMatch(target -> target.weight(target.series().get(0).key).isPresent());
        chooses = freed.isEmpty() && model.structure().isLeaf();
        List<Coordinate> coordinates =
                coordinates(freed.isEmpty() ? FreeParameter.usual(model, targets) : freed, shared);
        whole = new LeastSquares(
                targets,
                coordinates,
                model.values(),
                prescribed ? Weights.bySpread(targets) : Weights.first(targets),
                prescribed
                        ? Prior.none(coordinates)
                        : Prior.weak(coordinates, model.structure().components()),
                workers,
                runs);
    }

    /** One for each group. */
    public List<FitResult> run() {
        SimplifiedDrivers drivers = new SimplifiedDrivers(whole.holding(chooses ? untold() : Set.of()), 1);
        Settled found = refine(drivers);
        List<Block> slopes = found.problem.withHeldSlopes(found.best.point(), found.best.blocks());
        if (!found.problem.prior().holds().isEmpty()
                && Identifiability.dataInsist(found.problem, found.best.point(), slopes)) {
            drivers = new SimplifiedDrivers(whole, 1);
            found = refine(drivers);
            slopes = found.best.blocks();
        }

        ResultBuilder results =
                new ResultBuilder(model, found.problem, found.best, slopes, found.drivers, search.profiles(), runs);
        List<FitResult> fitted = new ArrayList<>();
        for (int g = 0, first = 0;
                g < groups.size();
                first += groups.get(g++).targets().size()) {
            fitted.add(results.of(first, groups.get(g).targets()));
        }
        return fitted;
    }

    /** Those that are freed because a driver varies are what the protocol is for. */
    private Set<Integer> untold() {
        List<List<String>> meant = model.structure().components().stream()
                .flatMap(component ->
                        component.usuallyFitted(driver -> FreeParameter.varies(whole.targets, driver), false).stream())
                .toList();
        LeastSquares problem = new SimplifiedDrivers(whole, 1).problem();
        return problem.at(problem.prior().centre(), null)
                .map(start -> Identifiability.untold(
                        problem,
                        start,
                        k -> meant.contains(problem.coordinates.get(k).free().keys())))
                .orElse(Set.of());
    }

    /** An optimum, with the weights and the drivers that it is the optimum for. */
    private record Settled(LeastSquares problem, SimplifiedDrivers drivers, LevenbergMarquardt.Result best) {}

    /** Until the weights suit the residuals, and the drivers are fine enough. */
    private Settled refine(SimplifiedDrivers coarsest) {
        double enough = ENOUGH * Math.max(1, whole.coordinates.size() / 5.0);
        SimplifiedDrivers drivers = coarsest;
        LeastSquares problem = drivers.problem();
        LevenbergMarquardt.Result best = bestStart(problem);
        for (boolean coarse = true; coarse; ) {
            for (int round = 0; round < MAX_WEIGHINGS && !prescribed; round++) {
                workers.report("refine", round, MAX_WEIGHINGS);
                Map<String, Double> weights = Weights.fromResiduals(problem, best.blocks());
                if (round > 0 && alike(weights, problem.weights())) {
                    break;
                }
                problem = problem.with(weights);
                best = LevenbergMarquardt.from(problem, best.point(), -1, cost -> enough + ROUGHLY / 10 * cost, false);
            }
            best = prescribed ? best : LevenbergMarquardt.from(problem, best.point(), -1, cost -> enough, true);
            coarse = !drivers.isGoodEnough(best.point());
            if (coarse) {
                drivers = drivers.finer(best.point());
                problem = drivers.problem().with(problem.weights());
                best = new LevenbergMarquardt.Result(
                        problem.at(best.point().position(), null)
                                .orElseThrow(() -> new IllegalStateException(runs.summary())),
                        best.blocks(),
                        best.end());
            }
        }

        workers.report("refine", MAX_WEIGHINGS, MAX_WEIGHINGS);
        return new Settled(problem, drivers, best);
    }

    private LevenbergMarquardt.Result bestStart(LeastSquares problem) {
        Algorithm algorithm = Objects.requireNonNullElse(
                search.algorithm(), prescribed ? Algorithm.CMA_ES : Algorithm.LEVENBERG_MARQUARDT);
        int count = algorithm == Algorithm.GENETIC ? 1 : search.starts();
        long[] seeds = new SplittableRandom(search.seed()).longs(count).toArray();
        List<Optional<LevenbergMarquardt.Result>> ends = workers.map(
                "fit",
                count,
                i -> search(
                        problem,
                        algorithm,
                        i == 0 ? problem.prior().centre() : scattered(problem, seeds[i]),
                        seeds[i]));
        // A lead that the rough search cannot vouch for does not justify leaving the start that the user gave.
        return ends.stream()
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(result -> problem.cost(result.point())
                        * (ends.get(0).equals(Optional.of(result)) && !prescribed ? 1 - 2 * ROUGHLY : 1)))
                .orElseThrow(() -> new IllegalStateException("No start could be simulated. " + runs.summary()));
    }

    private Optional<LevenbergMarquardt.Result> search(
            LeastSquares problem, Algorithm algorithm, double[] start, long seed) {
        if (algorithm == Algorithm.LEVENBERG_MARQUARDT) {
            DoubleUnaryOperator tolerance = cost -> prescribed ? 1e-12 + 1e-5 * cost : ENOUGH + ROUGHLY * cost;
            return problem.at(start, null)
                    .map(point -> LevenbergMarquardt.from(problem, point, -1, tolerance, prescribed));
        }
        Optimum found = algorithm == Algorithm.CMA_ES
                ? Cmaes.minimize(problem::cost, start, seed)
                : Genetic.minimize(problem::cost, start.length, search.population(), search.seed(), workers);
        return problem.at(found.point, null)
                .map(point -> new LevenbergMarquardt.Result(
                        point,
                        prescribed ? List.of() : problem.linearize(point, false),
                        found.converged ? End.CONVERGED : End.OUT_OF_RUNS));
    }

    /** Up to a standard deviation of the prior away from its centre. */
    private static double[] scattered(LeastSquares problem, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Arrays.stream(problem.prior().centre())
                .map(centre -> random.nextDouble(Math.max(0.05, centre - 0.25), Math.min(0.95, centre + 0.25)))
                .toArray();
    }

    private static boolean alike(Map<String, Double> weights, Map<String, Double> others) {
        return weights.entrySet().stream()
                .allMatch(weight ->
                        Math.abs(weight.getValue() / others.getOrDefault(weight.getKey(), 0.0) - 1) < SAME_WEIGHT);
    }

    /** The free parameters, and after them each log's own start. */
    private List<Coordinate> coordinates(List<FreeParameter> free, Set<String> shared) {
        List<Target> targets = DataGroup.targetsOf(groups);
        List<String> keys = free.stream().flatMap(one -> one.keys().stream()).toList();
        for (String key : shared) {
            if (!keys.contains(key)) {
                throw Suggestions.unknown("free parameter to share", key, keys);
            }
        }
        if (free.isEmpty()) {
            throw new IllegalStateException("No component names a parameter to fit to these data: call free(...).");
        }
        List<Coordinate> coordinates = new ArrayList<>();
        for (FreeParameter one : free) {
            boolean common = !Collections.disjoint(one.keys(), shared);
            for (int g = 0, first = 0;
                    g < (common ? 1 : groups.size());
                    first += groups.get(g++).targets().size()) {
                List<Integer> scope = IntStream.range(
                                first,
                                common
                                        ? targets.size()
                                        : first + groups.get(g).targets().size())
                        .boxed()
                        .toList();
                coordinates.add(new Coordinate(
                        one,
                        one.position(start(
                                one.keys().get(0),
                                scope.stream().map(targets::get).toList())),
                        scope));
            }
        }
        for (int target = 0; target < targets.size(); target++) {
            for (Input unknown : targets.get(target).startingValues()) {
                Range bounds = Objects.requireNonNull(unknown.bounds());
                FreeParameter start = new FreeParameter(List.of(unknown.key()), bounds.min(), bounds.max());
                coordinates.add(new Coordinate(start, start.position(unknown.standard()), List.of(target), false));
            }
        }
        return coordinates;
    }

    private double start(String key, List<Target> targets) {
        return model.structure().parameters().containsKey(key)
                ? model.value(key)
                : targets.stream()
                        .flatMap(target -> target.settings().stream())
                        .filter(setting -> setting.key().equals(key))
                        .mapToDouble(Input::standard)
                        .average()
                        .orElseThrow(() -> new IllegalArgumentException(key + " can only be fitted to a time series."));
    }
}
