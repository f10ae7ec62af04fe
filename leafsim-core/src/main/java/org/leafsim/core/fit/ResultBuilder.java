package org.leafsim.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.fit.observed.Compared;
import org.leafsim.core.fit.observed.Misfit;
import org.leafsim.core.fit.observed.Target;
import org.leafsim.core.fit.problem.Coordinate;
import org.leafsim.core.fit.problem.FreeParameter;
import org.leafsim.core.fit.problem.LeastSquares;
import org.leafsim.core.fit.problem.LeastSquares.Block;
import org.leafsim.core.fit.problem.Weights;
import org.leafsim.core.fit.search.LevenbergMarquardt;
import org.leafsim.core.fit.search.LevenbergMarquardt.End;
import org.leafsim.core.fit.uncertainty.Intervals;
import org.leafsim.core.fit.uncertainty.Posterior;
import org.leafsim.core.fit.uncertainty.SandwichCovariance;
import org.leafsim.core.language.Input;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/** Turns the end of a search into estimates, intervals and warnings, for each group of data. */
final class ResultBuilder {
    /** How a warning starts that the search did not end at an optimum. */
    static final String SEARCH = "The search";

    /** Of the way from one bound to the other. */
    private static final double AT_BOUND = 2e-3;

    private static final double UNIDENTIFIED = 0.5;

    /** Under this many rows for each free parameter, the priors decide much of a fit. */
    private static final int ROWS_PER_PARAMETER = 2;

    private final Configuration model;
    private final LeastSquares problem;
    private final LevenbergMarquardt.Result best;
    private final SimplifiedDrivers drivers;
    private final RunCounter runs;
    private final double[] position;
    private final @Nullable SandwichCovariance uncertainty;

    /** The lower and the upper end for each parameter's coordinate in turn. */
    private final List<Double> ends;

    ResultBuilder(
            Configuration model,
            LeastSquares problem,
            LevenbergMarquardt.Result best,
            List<Block> withHeldSlopes,
            SimplifiedDrivers drivers,
            boolean profiles,
            RunCounter runs) {
        this.model = model;
        this.problem = problem;
        this.best = best;
        this.drivers = drivers;
        this.runs = runs;
        position = problem.prior().followed(best.point().position());
        uncertainty = problem.prior().exists() ? new SandwichCovariance(problem, withHeldSlopes) : null;
        int count =
                (int) problem.coordinates.stream().filter(Coordinate::reported).count();
        ends = uncertainty == null
                ? IntStream.range(0, 2 * count).mapToObj(i -> (double) (i % 2)).toList()
                : Intervals.ends(problem, best.point(), uncertainty, count, profiles);
    }

    /** The group's targets stand in the problem from this index on. */
    FitResult of(int first, List<Target> targets) {
        int[] own = IntStream.range(0, ends.size() / 2)
                .filter(k -> problem.coordinates.get(k).targets().contains(first))
                .toArray();
        Compared compared = Compared.of(targets, drivers.exactPredictions().subList(first, first + targets.size()));
        List<ParameterEstimate> estimates =
                Arrays.stream(own).mapToObj(this::estimate).toList();
        Posterior posterior = posterior(own, compared);
        double cost = Weights.bySpread(targets).entrySet().stream()
                .mapToDouble(weight ->
                        Math.pow(weight.getValue(), 2) * Rows.sumOfSquares(compared.residuals(weight.getKey())))
                .sum();
        return new FitResult(
                posterior.at(model, posterior.position()),
                Arrays.stream(own)
                        .mapToObj(k -> problem.coordinates.get(k).free())
                        .flatMap(free -> free.keys().stream())
                        .filter(model.structure().parameters()::containsKey)
                        .collect(Collectors.toMap(key -> key, model::value)),
                estimates,
                posterior,
                cost,
                compared,
                targets.stream().flatMap(target -> target.conditions().stream()).toList(),
                runs,
                Stream.concat(
                                uncertainty == null ? Stream.empty() : Misfit.warnings(targets, compared).stream(),
                                warnings(own, estimates, compared).stream())
                        .toList(),
                notes(targets));
    }

    private ParameterEstimate estimate(int k) {
        FreeParameter free = problem.coordinates.get(k).free();
        double position = this.position[k];
        boolean told = uncertainty != null && !uncertainty.isSilent(k);
        double error = uncertainty != null && told
                ? uncertainty.standardError(k) * free.slope(position)
                : Double.POSITIVE_INFINITY;
        // A bound may cut an interval short, but it is not the data that did so.
        boolean identified = uncertainty != null
                && told
                && !isHeld(k)
                && Math.max(ends.get(2 * k + 1) - ends.get(2 * k), 2 * uncertainty.widened(k, uncertainty.halfWidth(k)))
                        < UNIDENTIFIED;
        return new ParameterEstimate(
                free.keys(),
                FreeParameter.input(model, free.keys().get(0)).unit(),
                free.value(position),
                error,
                free.value(ends.get(2 * k)),
                free.value(ends.get(2 * k + 1)),
                !isHeld(k) && Math.min(position, 1 - position) < AT_BOUND,
                identified);
    }

    private boolean isHeld(int k) {
        return problem.prior().holds().containsKey(k);
    }

    private Posterior posterior(int[] own, Compared compared) {
        List<FreeParameter> free = Arrays.stream(own)
                .mapToObj(k -> problem.coordinates.get(k).free())
                .toList();
        double[] position = Rows.pick(this.position, own);
        SandwichCovariance known = uncertainty;
        if (known == null) {
            return new Posterior(free, position, new double[0][], 0, Map.of());
        }
        Map<String, Double> scatter = new TreeMap<>();
        for (String key : compared.keys()) {
            double squares = compared.series().stream()
                    .filter(series -> series.key.equals(key))
                    .mapToDouble(series -> known.variance(series) * series.x.length)
                    .sum();
            scatter.put(key, Math.sqrt(squares / compared.measured(key).length));
        }
        double[][] covariance = Arrays.stream(own)
                .mapToObj(i -> Arrays.stream(own)
                        .mapToDouble(j -> known.covariance(Math.min(i, j), Math.max(i, j)))
                        .toArray())
                .toArray(double[][]::new);
        return new Posterior(free, position, covariance, known.quantile(), scatter);
    }

    private List<String> notes(List<Target> targets) {
        List<String> notes = new ArrayList<>(drivers.notes());
        List<String> adjusted = targets.stream()
                .flatMap(target -> target.startingValues().stream())
                .map(Input::description)
                .distinct()
                .toList();
        if (!adjusted.isEmpty()) {
            notes.add("A log's first row is no exact rest, so the fit adjusts its starting "
                    + String.join(" and ", adjusted) + ".");
        }
        if (uncertainty != null) {
            notes.add(problem.prior().describe());
        }
        return notes;
    }

    private List<String> warnings(int[] own, List<ParameterEstimate> estimates, Compared compared) {
        List<String> warnings = new ArrayList<>();
        if (best.end() == End.OUT_OF_RUNS) {
            warnings.add(SEARCH + " reached its limit of runs before it converged. Start again from the fitted model.");
        } else if (best.end() == End.STALLED) {
            warnings.add(
                    SEARCH
                            + " stalled: the slopes promise a better fit that no step reaches, so this may be no optimum. Try more starts, or CMA_ES.");
        }
        if (uncertainty == null) {
            warnings.add(
                    "The cost D is no likelihood, so there are no standard errors; a few rates cannot identify many parameters.");
        }
        int rows = compared.keys().stream()
                .mapToInt(key -> compared.measured(key).length)
                .max()
                .orElseThrow();
        double unknowns = Arrays.stream(own)
                .filter(k -> !isHeld(k))
                .mapToDouble(k -> (double) compared.series().size()
                        / problem.coordinates.get(k).targets().stream()
                                .mapToInt(target ->
                                        problem.targets.get(target).series().size())
                                .sum())
                .sum();
        if (uncertainty != null && rows < ROWS_PER_PARAMETER * unknowns) {
            warnings.add("There are too few rows for the free parameters: " + rows + " for "
                    + Arrays.stream(own).filter(k -> !isHeld(k)).count()
                    + ". The priors decide much of this fit. Free fewer, or add data.");
        }
        for (int i = 0; i < own.length; i++) {
            FreeParameter free = problem.coordinates.get(own[i]).free();
            boolean low = position[own[i]] < 0.5;
            if (estimates.get(i).atBound()) {
                warnings.add(free.name() + " ended on its " + (low ? "lower" : "upper") + " bound, "
                        + Numbers.brief(low ? free.lower() : free.upper()) + ": the data would take it further.");
            }
        }
        String held = Arrays.stream(own)
                .filter(this::isHeld)
                .mapToObj(this::describeHold)
                .collect(Collectors.joining(", "));
        if (!held.isEmpty()) {
            warnings.add(
                    "This protocol cannot tell some parameters from the others, so these were not fitted: " + held
                            + ". The intervals allow for their being wrong. Set any that you know on the starting model, or choose for yourself with free(...).");
        }
        List<String> unidentified = IntStream.range(0, own.length)
                .filter(i -> !estimates.get(i).identified() && !isHeld(own[i]))
                .mapToObj(estimates::get)
                .flatMap(one -> one.keys().stream())
                .toList();
        if (!unidentified.isEmpty() && uncertainty != null) {
            warnings.add(
                    "The data cannot identify " + String.join(", ", unidentified)
                            + ": each interval covers over half of the way between its bounds. Fix some at known values, or add other data.");
        }
        return warnings;
    }

    private String describeHold(int k) {
        int leader = Objects.requireNonNull(problem.prior().holds().get(k)).leader();
        return problem.coordinates.get(k).free().name()
                + (leader == k
                        ? ""
                        : " (kept in its ratio to "
                                + problem.coordinates.get(leader).free().name() + ")");
    }
}
