package org.leafsim.analysis;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.leafsim.Key;
import org.leafsim.Leaf;
import org.leafsim.Mitochondrion;
import org.leafsim.Model;
import org.leafsim.Oxygraph;
import org.leafsim.data.Measurements;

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
    private final M model;
    private final List<Target> targets;
    private final List<Free> free;
    private final Search search;

    private Calibration(Class<M> type, M model, List<Target> targets, List<Free> free, Search search) {
        this.type = type;
        this.model = model;
        this.targets = targets;
        this.free = free;
        this.search = search;
    }

    /** The leaf gives the first start, and the parameters that are not fitted. */
    public static Calibration<Leaf> of(Leaf leaf) {
        return new Calibration<>(Leaf.class, leaf, List.of(), List.of(), Search.USUAL);
    }

    /** The mitochondrion gives the first start, and the parameters that are not fitted. */
    public static Calibration<Mitochondrion> of(Mitochondrion mitochondrion) {
        return new Calibration<>(Mitochondrion.class, mitochondrion, List.of(), List.of(), Search.USUAL);
    }

    /** Adds a leaf's logs: as a series where three quarters of the rows are under 45 s apart, and otherwise as a curve. */
    public Calibration<M> against(Measurements log, Measurements... more) {
        return adding(log, more, DataTarget::ofLeaf);
    }

    /** Adds time series. The leaf starts each one acclimated to its first row. */
    public Calibration<M> againstSeries(Measurements series, Measurements... more) {
        return adding(series, more, DataTarget::series);
    }

    /** Adds curves, each row of which is taken to be a steady state. */
    public Calibration<M> againstCurves(Measurements curve, Measurements... more) {
        return adding(curve, more, DataTarget::curve);
    }

    /**
     * Adds curves of which only A is fitted, with each row's measured gsw imposed on the leaf. This suits an A/Ci curve,
     * whose stomata have no time to settle.
     */
    public Calibration<M> againstAssimilation(Measurements curve, Measurements... more) {
        return adding(curve, more, AssimilationTarget::new);
    }

    /** Adds a mitochondrion's oxygen trace, measured in this closed chamber. */
    public Calibration<M> against(Measurements trace, Oxygraph chamber) {
        return adding(DataTarget.trace(model, trace, chamber));
    }

    /** Adds the paper's cost D of an oxygen trace. */
    public Calibration<M> against(OxygraphCost cost) {
        return adding(cost.target(model));
    }

    /** Frees a parameter within its usual bounds. If none is freed, a set that suits the data is. */
    public Calibration<M> free(String key) {
        return freeing(Free.of(model, key));
    }

    /** Frees a parameter between bounds, in its unit. */
    public Calibration<M> free(String key, double lower, double upper) {
        return freeTogether(List.of(key), lower, upper);
    }

    /** Frees a parameter between bounds, in its unit. */
    public Calibration<M> free(Key key, double lower, double upper) {
        return free(key.key(), lower, upper);
    }

    /** Frees several parameters that share one value. */
    public Calibration<M> freeTogether(List<String> keys, double lower, double upper) {
        Checks.within("the number of keys", keys.size(), 1, Double.POSITIVE_INFINITY);
        return freeing(Free.of(model, keys, lower, upper));
    }

    /** With another method. */
    public Calibration<M> method(Method method) {
        return with(new Search(
                method, search.starts(), search.population(), search.seed(), search.profiles(), search.execution()));
    }

    /** From this many starts, 4 unless set: the model as given, then random ones. The genetic algorithm has one. */
    public Calibration<M> starts(int count) {
        Checks.within("starts", count, 1, 10_000);
        return with(new Search(
                search.method(), count, search.population(), search.seed(), search.profiles(), search.execution()));
    }

    /** With this many members in the genetic algorithm; the paper's 1800 unless set. */
    public Calibration<M> population(int members) {
        Checks.within("population", members, 4, 1e6);
        return with(new Search(
                search.method(), search.starts(), members, search.seed(), search.profiles(), search.execution()));
    }

    /** With another seed; 0 unless set. */
    public Calibration<M> seed(long seed) {
        return with(new Search(
                search.method(), search.starts(), search.population(), seed, search.profiles(), search.execution()));
    }

    /** With profile-likelihood intervals, which follow a curved or lopsided cost, at several more fits a parameter. */
    public Calibration<M> profileIntervals() {
        return with(new Search(
                search.method(), search.starts(), search.population(), search.seed(), true, search.execution()));
    }

    /** On other threads, or with a listener. */
    public Calibration<M> using(Execution execution) {
        return with(new Search(
                search.method(), search.starts(), search.population(), search.seed(), search.profiles(), execution));
    }

    /** Fits the model. */
    public Fit<M> run() {
        if (targets.isEmpty()) {
            throw new IllegalStateException("There is nothing to fit to: call against(...) first.");
        }
        return new Fitting<>(type, model, targets, free.isEmpty() ? Free.defaults(model, targets) : free, search).run();
    }

    @Override
    public String toString() {
        return "Calibration[" + model + " against "
                + targets.stream().map(Target::describe).toList() + ", freeing "
                + (free.isEmpty()
                        ? "the usual set"
                        : free.stream().map(Free::name).toList()) + "]";
    }

    private Calibration<M> adding(
            Measurements first, Measurements[] more, BiFunction<Model, Measurements, Target> kind) {
        if (!(model instanceof Leaf)) {
            throw new IllegalArgumentException(
                    "A mitochondrion is fitted with against(trace, chamber) or against(cost).");
        }
        Calibration<M> result = adding(kind.apply(model, first));
        for (Measurements data : more) {
            result = result.adding(kind.apply(model, data));
        }
        return result;
    }

    private Calibration<M> adding(Target target) {
        return new Calibration<>(
                type, model, Stream.concat(targets.stream(), Stream.of(target)).toList(), free, search);
    }

    /** A key that was free already takes the new bounds. */
    private Calibration<M> freeing(Free added) {
        Stream<Free> others = free.stream().filter(old -> Collections.disjoint(old.keys(), added.keys()));
        return new Calibration<>(
                type, model, targets, Stream.concat(others, Stream.of(added)).toList(), search);
    }

    private Calibration<M> with(Search other) {
        return new Calibration<>(type, model, targets, free, other);
    }
}
