package org.leafsim.analysis;

import com.google.errorprone.annotations.CheckReturnValue;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.leafsim.Key;
import org.leafsim.Leaf;
import org.leafsim.Mitochondrion;
import org.leafsim.Model;
import org.leafsim.Oxygraph;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.fit.Fitting;
import org.leafsim.core.fit.FreeParameter;
import org.leafsim.core.fit.Search;
import org.leafsim.core.fit.Target;
import org.leafsim.core.fit.Targets;
import org.leafsim.core.read.measure.Dataset;
import org.leafsim.data.Measurements;
import org.leafsim.internal.Facade;
import org.leafsim.internal.Keys;

/**
 * Fits parameters of a model to measurements by least squares. Each quantity's residuals are divided by its measured
 * spread, so that A and gsw count alike.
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
    private final List<Target> targets;
    private final List<FreeParameter> free;
    private final Search search;
    private final Execution execution;

    private Calibration(
            Class<M> type,
            Configuration model,
            List<Target> targets,
            List<FreeParameter> free,
            Search search,
            Execution execution) {
        this.type = type;
        this.model = model;
        this.targets = targets;
        this.free = free;
        this.search = search;
        this.execution = execution;
    }

    private Calibration(Class<M> type, M model) {
        this(type, Facade.MODEL.core(model), List.of(), List.of(), Search.USUAL, Execution.allCores());
    }

    /** The leaf gives the first start, and the parameters that are not fitted. */
    public static Calibration<Leaf> of(Leaf leaf) {
        return new Calibration<>(Leaf.class, leaf);
    }

    /** The mitochondrion gives the first start, and the parameters that are not fitted. */
    public static Calibration<Mitochondrion> of(Mitochondrion mitochondrion) {
        return new Calibration<>(Mitochondrion.class, mitochondrion);
    }

    /** Adds a leaf's logs: as a series where three quarters of the rows are under 45 s apart, and otherwise as a curve. */
    @CheckReturnValue
    public Calibration<M> against(Measurements log, Measurements... more) {
        return adding(log, more, Targets::ofLeaf);
    }

    /** Adds time series. The leaf starts each one acclimated to its first row. */
    @CheckReturnValue
    public Calibration<M> againstSeries(Measurements series, Measurements... more) {
        return adding(series, more, Targets::series);
    }

    /** Adds curves, each row of which is taken to be a steady state. */
    @CheckReturnValue
    public Calibration<M> againstCurves(Measurements curve, Measurements... more) {
        return adding(curve, more, Targets::curve);
    }

    /**
     * Adds curves of which only A is fitted, with each row's measured gsw imposed on the leaf. This suits an A/Ci curve,
     * whose stomata have no time to settle.
     */
    @CheckReturnValue
    public Calibration<M> againstAssimilation(Measurements curve, Measurements... more) {
        return adding(curve, more, Targets::assimilation);
    }

    /** Adds a mitochondrion's oxygen trace, measured in this closed chamber. */
    @CheckReturnValue
    public Calibration<M> against(Measurements trace, Oxygraph chamber) {
        return adding(
                Targets.trace(mitochondrion(), Facade.MEASUREMENTS.core(trace), Facade.SURROUNDINGS.core(chamber)));
    }

    /** Adds the paper's cost D of an oxygen trace. */
    @CheckReturnValue
    public Calibration<M> against(OxygraphCost cost) {
        mitochondrion();
        return adding(cost.target());
    }

    /** Frees a parameter within its usual bounds. If none is freed, a set that suits the data is. */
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
        return free(Keys.in(model.structure(), key), lower, upper);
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
        return with(search.withAlgorithm(Search.Algorithm.valueOf(method.name())));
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
        return new Calibration<>(type, model, targets, free, search, execution);
    }

    /** Fits the model. */
    public Fit<M> run() {
        if (targets.isEmpty()) {
            throw new IllegalStateException("There is nothing to fit to: call against(...) first.");
        }
        List<FreeParameter> freed = free.isEmpty() ? FreeParameter.usual(model, targets) : free;
        return new Fit<>(type, new Fitting(model, targets, freed, search, execution.workers()).run());
    }

    @Override
    public String toString() {
        return "Calibration[" + Facade.MODEL.wrap(model) + " against "
                + targets.stream().map(Target::describe).toList() + ", freeing "
                + (free.isEmpty()
                        ? "the usual set"
                        : free.stream().map(FreeParameter::name).toList()) + "]";
    }

    private Calibration<M> adding(
            Measurements first, Measurements[] more, BiFunction<Configuration, Dataset, Target> kind) {
        if (!model.structure().isLeaf()) {
            throw new IllegalArgumentException(
                    "A mitochondrion is fitted with against(trace, chamber) or against(cost).");
        }
        Calibration<M> result = adding(kind.apply(model, Facade.MEASUREMENTS.core(first)));
        for (Measurements data : more) {
            result = result.adding(kind.apply(model, Facade.MEASUREMENTS.core(data)));
        }
        return result;
    }

    private Configuration mitochondrion() {
        if (model.structure().isLeaf()) {
            throw new IllegalArgumentException(
                    "An oxygen trace and the cost D are for a Mitochondrion, not " + Facade.MODEL.wrap(model) + ".");
        }
        return model;
    }

    private Calibration<M> adding(Target target) {
        return new Calibration<>(
                type, model, Stream.concat(targets.stream(), Stream.of(target)).toList(), free, search, execution);
    }

    /** A key that was free already takes the new bounds. */
    private Calibration<M> freeing(FreeParameter added) {
        Stream<FreeParameter> others = free.stream().filter(old -> Collections.disjoint(old.keys(), added.keys()));
        return new Calibration<>(
                type, model, targets, Stream.concat(others, Stream.of(added)).toList(), search, execution);
    }

    private Calibration<M> with(Search other) {
        return new Calibration<>(type, model, targets, free, other, execution);
    }
}
