package org.leafsim.analysis;

import com.google.errorprone.annotations.CheckReturnValue;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Canopy;
import org.leafsim.Key;
import org.leafsim.Leaf;
import org.leafsim.Mitochondrion;
import org.leafsim.Model;
import org.leafsim.Oxygraph;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.fit.GroupCalibrator;
import org.leafsim.core.fit.NamedData;
import org.leafsim.core.fit.SearchOptions;
import org.leafsim.core.fit.observed.Matching;
import org.leafsim.core.fit.observed.Target;
import org.leafsim.core.fit.observed.Targets;
import org.leafsim.core.fit.problem.FreeParameter;
import org.leafsim.core.run.RunCounter;
import org.leafsim.data.Measurements;

/**
 * Fits parameters of a model to measurements by least squares. A leaf is seen as each log's instrument saw it. Each
 * quantity counts by its scatter about the model, and each parameter has a weak prior at its starting value.
 *
 * <pre>{@code
 * Fit<Leaf> fit = Calibration.of(Leaf.typical()).against(log).run();
 * }</pre>
 *
 * @param <M> the kind of model
 */
public final class Calibration<M extends Model> {
    /** How the best parameters are searched for. */
    public enum Method {
        /** From several starts, following the slopes. The default, and much the fastest. */
        LEVENBERG_MARQUARDT,
        /** An evolution strategy from several starts, for a rough cost. The default for an {@link OxygraphCost}. */
        CMA_ES,
        /** The genetic algorithm of the mitochondrion's paper. */
        GENETIC
    }

    private final Class<M> type;
    private final Configuration model;
    private final List<NamedData> groups;
    private final Matching matching;
    private final List<FreeParameter> free;
    private final SearchOptions search;
    private final Execution execution;

    private Calibration(
            Class<M> type,
            Configuration model,
            List<NamedData> groups,
            Matching matching,
            List<FreeParameter> free,
            SearchOptions search,
            Execution execution) {
        this.type = type;
        this.model = model;
        this.groups = groups;
        this.matching = matching;
        this.free = free;
        this.search = search;
        this.execution = execution;
    }

    private Calibration(Class<M> type, M model) {
        this(
                type,
                Cores.MODEL.core(model),
                List.of(),
                Matching.USUAL,
                List.of(),
                SearchOptions.USUAL,
                Execution.allCores());
    }

    /** The leaf gives the first start, and the parameters that are not fitted. */
    public static Calibration<Leaf> of(Leaf leaf) {
        return new Calibration<>(Leaf.class, leaf);
    }

    /**
     * For a flux tower's record: see {@link #matching}.
     *
     * @since 0.3
     */
    public static Calibration<Canopy> of(Canopy canopy) {
        return new Calibration<>(Canopy.class, canopy);
    }

    /** The mitochondrion gives the first start, and the parameters that are not fitted. */
    public static Calibration<Mitochondrion> of(Mitochondrion mitochondrion) {
        return new Calibration<>(Mitochondrion.class, mitochondrion);
    }

    /** Adds a leaf's logs, each as a time series or as a curve, whichever its protocol shows. The fit's notes say which. */
    @CheckReturnValue
    public Calibration<M> against(Measurements log, Measurements... more) {
        return adding(log, more, Targets::ofLeaf);
    }

    /**
     * The same, in a form that R can call.
     *
     * @since 0.2
     */
    @CheckReturnValue
    public Calibration<M> against(Measurements log) {
        return against(log, new Measurements[0]);
    }

    /**
     * Adds logs under a name, for {@link #runEach} and {@link #crossValidate()} to keep together. They are fitted as one leaf, so they
     * must be of one plant.
     *
     * @since 0.2
     */
    @CheckReturnValue
    public Calibration<M> against(String label, Measurements log, Measurements... more) {
        return adding(
                label,
                Stream.concat(Stream.of(log), Stream.of(more))
                        .map(data -> checked(log(data, Targets::ofLeaf)))
                        .toList());
    }

    /**
     * Adds each of a leaf's logs under its name, as {@link Measurements#groupBy} gives them. One with no values is left out, with a warning.
     *
     * @since 0.2
     */
    @CheckReturnValue
    public Calibration<M> against(Map<String, Measurements> logs) {
        Calibration<M> result = this;
        for (Map.Entry<String, Measurements> log : logs.entrySet()) {
            result = result.adding(log.getKey(), List.of(log(log.getValue(), Targets::ofLeaf)));
        }
        return result;
    }

    /** Adds time series. The leaf starts each one acclimated to its first row, with its stomata at the first measured gsw. */
    @CheckReturnValue
    public Calibration<M> againstSeries(Measurements series, Measurements... more) {
        return adding(series, more, Targets::series);
    }

    /** Adds curves, each row of which is taken to be a steady state. In an A/Ci curve, A is that at the measured ci. */
    @CheckReturnValue
    public Calibration<M> againstCurves(Measurements curve, Measurements... more) {
        return adding(curve, more, Targets::curve);
    }

    /**
     * Adds curves of which only A is fitted, at each row's measured ci, or else with its measured gsw imposed. This suits an A/Ci curve,
     * whose stomata have no time to settle.
     */
    @CheckReturnValue
    public Calibration<M> againstAssimilation(Measurements curve, Measurements... more) {
        return adding(curve, more, Targets::assimilation);
    }

    /** Adds a mitochondrion's oxygen trace, measured in this closed chamber. The mitochondria start at rest. */
    @CheckReturnValue
    public Calibration<M> against(Measurements trace, Oxygraph chamber) {
        Target oxygen =
                Targets.trace(mitochondrion(), Cores.MEASUREMENTS.core(trace), Cores.SURROUNDINGS.core(chamber));
        return adding(Cores.MEASUREMENTS.core(trace).name(), List.of(any -> oxygen));
    }

    /** Adds the paper's cost D of an oxygen trace. */
    @CheckReturnValue
    public Calibration<M> against(OxygraphCost cost) {
        Target ratios = cost.target(mitochondrion());
        return adding("cost D", List.of(any -> ratios));
    }

    /**
     * Matches these outputs in place of A and gsw: any that has a column, such as {@code phiPS2}, {@code npq} or your own component's.
     * Each counts by its own scatter. A log need not have them all.
     *
     * @throws IllegalArgumentException if the model has no such output
     * @since 0.3
     */
    @CheckReturnValue
    public Calibration<M> matching(String... keys) {
        return new Calibration<>(
                type, model, groups, Matching.named(leaf().structure(), List.of(keys)), free, search, execution);
    }

    /** Frees a parameter within its usual bounds. If none is freed, a set that suits the data is. A log in time also has {@code chamberLag} and {@code chamberDelay}. */
    @CheckReturnValue
    public Calibration<M> free(String key) {
        return freeing(FreeParameter.of(model, List.of(key)));
    }

    /** Frees a parameter between bounds, in its unit. */
    @CheckReturnValue
    public Calibration<M> free(String key, double lower, double upper) {
        return freeTogether(List.of(key), lower, upper);
    }

    /** Frees a parameter between bounds, in its unit. */
    @CheckReturnValue
    public Calibration<M> free(Key key, double lower, double upper) {
        return free(Cores.MODEL.wrap(model).parameter(key).key(), lower, upper);
    }

    /** Frees several parameters that share one value. */
    @CheckReturnValue
    public Calibration<M> freeTogether(List<String> keys, double lower, double upper) {
        Checks.within("the number of keys", keys.size(), 1, Double.POSITIVE_INFINITY);
        return freeing(FreeParameter.of(model, keys, lower, upper));
    }

    /** With another method. */
    @CheckReturnValue
    public Calibration<M> method(Method method) {
        return with(search.withAlgorithm(SearchOptions.Algorithm.valueOf(method.name())));
    }

    /** From this many starts, 4 unless set: the model as given, then random ones. The genetic algorithm has one. */
    @CheckReturnValue
    public Calibration<M> starts(int count) {
        Checks.within("starts", count, 1, 10_000);
        return with(search.withStarts(count));
    }

    /** With this many members in the genetic algorithm; the paper's 1800 unless set. */
    @CheckReturnValue
    public Calibration<M> population(int members) {
        Checks.within("population", members, 4, 1e6);
        return with(search.withPopulation(members));
    }

    /** With another seed; 0 unless set. */
    @CheckReturnValue
    public Calibration<M> seed(long seed) {
        return with(search.withSeed(seed));
    }

    /** With profile-likelihood intervals, which follow a curved or lopsided cost, at several more fits a parameter. */
    @CheckReturnValue
    public Calibration<M> profileIntervals() {
        return with(search.withProfiles());
    }

    /** On other threads, or with a listener. */
    @CheckReturnValue
    public Calibration<M> using(Execution execution) {
        return new Calibration<>(type, model, groups, matching, free, search, execution);
    }

    /**
     * Fits one model to all the data.
     *
     * @throws IllegalStateException if there are no data, or no start can be simulated
     */
    public Fit<M> run() {
        NamedData.Matched data = matched(false);
        return new Fit<>(type, calibrator().pooled(data.groups()).warning(data.leftOut()));
    }

    /**
     * Fits a model to each log, or to each set of logs that has a name, in parallel. Any free parameters that are named here
     * are shared: they get one value for all, and the logs are fitted together.
     *
     * @since 0.2
     */
    public Fits<M> runEach(String... shared) {
        NamedData.Matched data = matched(true);
        GroupCalibrator.Each each = calibrator().each(data.groups(), Set.copyOf(List.of(shared)));
        Map<String, Fit<M>> fits = new LinkedHashMap<>();
        each.fits().forEach((label, fitted) -> fits.put(label, new Fit<>(type, fitted)));
        return new Fits<>(
                fits,
                each.runs(),
                Stream.concat(data.leftOut().stream(), each.failures().stream()).toList());
    }

    /**
     * Predicts each of a leaf's logs, or each set that has a name, from a fit to the others.
     *
     * @since 0.2
     */
    public CrossValidation crossValidate() {
        leaf();
        if (groups.size() < 2 || matched(false).groups().size() < 2) {
            throw new IllegalStateException("Cross-validation needs two logs or more, to predict one from the others.");
        }
        RunCounter runs = new RunCounter();
        NamedData.Matched data = matched(false);
        return new CrossValidation(calibrator().folds(data.groups(), runs), runs, data.leftOut());
    }

    @Override
    public String toString() {
        return "Calibration[" + Cores.MODEL.wrap(model) + " against "
                + groups.stream().map(NamedData::label).toList()
                + (matching.equals(Matching.USUAL) ? "" : ", matching " + matching.keys()) + ", freeing "
                + (free.isEmpty()
                        ? "the usual set"
                        : free.stream().map(FreeParameter::name).toList()) + "]";
    }

    private GroupCalibrator calibrator() {
        return new GroupCalibrator(model, free, search, execution.workers());
    }

    private NamedData.Matched matched(boolean spare) {
        if (groups.isEmpty()) {
            throw new IllegalStateException("There is nothing to fit to: call against(...) first.");
        }
        return NamedData.matched(groups, matching, spare);
    }

    private Calibration<M> adding(Measurements first, Measurements[] more, Targets.Manner manner) {
        Calibration<M> result = this;
        for (Measurements data :
                Stream.concat(Stream.of(first), Stream.of(more)).toList()) {
            result = result.adding(Cores.MEASUREMENTS.core(data).name(), List.of(checked(log(data, manner))));
        }
        return result;
    }

    private Function<Matching, Target> log(Measurements data, Targets.Manner manner) {
        Configuration leaf = leaf();
        return wanted -> manner.of(leaf, Cores.MEASUREMENTS.core(data), wanted);
    }

    /** A log that nothing could be matched in fails at once. What is to be matched may still be said. */
    private Function<Matching, Target> checked(Function<Matching, Target> log) {
        Objects.requireNonNull(log.apply(matching.equals(Matching.USUAL) ? Matching.EVERY : matching));
        return log;
    }

    private Configuration leaf() {
        if (!model.structure().isLeaf()) {
            throw new IllegalArgumentException(
                    "A mitochondrion is fitted with against(trace, chamber) or against(cost).");
        }
        return model;
    }

    private Configuration mitochondrion() {
        if (model.structure().isLeaf()) {
            throw new IllegalArgumentException(
                    "An oxygen trace and the cost D are for a Mitochondrion, not " + Cores.MODEL.wrap(model) + ".");
        }
        return model;
    }

    /** A name that is taken gets a number. */
    private Calibration<M> adding(String name, List<Function<Matching, Target>> logs) {
        List<String> taken = groups.stream().map(NamedData::label).toList();
        String label = IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> i == 1 ? name : name + " (" + i + ")")
                .filter(each -> !taken.contains(each))
                .findFirst()
                .orElseThrow();
        return new Calibration<>(
                type,
                model,
                Stream.concat(groups.stream(), Stream.of(new NamedData(label, logs)))
                        .toList(),
                matching,
                free,
                search,
                execution);
    }

    /** A key that was free already takes the new bounds. */
    private Calibration<M> freeing(FreeParameter added) {
        Stream<FreeParameter> others = free.stream().filter(old -> Collections.disjoint(old.keys(), added.keys()));
        return new Calibration<>(
                type,
                model,
                groups,
                matching,
                Stream.concat(others, Stream.of(added)).toList(),
                search,
                execution);
    }

    private Calibration<M> with(SearchOptions other) {
        return new Calibration<>(type, model, groups, matching, free, other, execution);
    }
}
