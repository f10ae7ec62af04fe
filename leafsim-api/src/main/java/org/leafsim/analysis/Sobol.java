package org.leafsim.analysis;

import com.google.errorprone.annotations.CheckReturnValue;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.leafsim.Leaf;
import org.leafsim.Mitochondrion;
import org.leafsim.Model;
import org.leafsim.SimulationException;
import org.leafsim.core.fit.sensitivity.Saltelli;
import org.leafsim.core.language.Range;
import org.leafsim.core.run.RunCounter;

/**
 * Global sensitivity: what share of an output's variance each parameter explains, alone and with others, when all are
 * drawn evenly between bounds. It takes {@code samples × (parameters + 2)} runs.
 *
 * <pre>{@code
 * Sobol.of(leaf).varyBy(0.2, "vcMax", "g1").run(one -> Simulation.of(one).steadyState().get("A"));
 * }</pre>
 *
 * @param <T> what the output is a function of
 */
public final class Sobol<T> {
    private static final int MAX_FACTORS = 500;

    private final Space<T> space;
    private final List<Factor> factors;
    private final int samples;
    private final long seed;
    private final Execution execution;

    private record Factor(String key, double lower, double upper) {}

    /** Makes the function's argument from the factors' values, and knows their present ones. */
    private record Space<T>(BiFunction<List<String>, double[], T> argument, ToDoubleFunction<String> present) {}

    private Sobol(Space<T> space, List<Factor> factors, int samples, long seed, Execution execution) {
        this.space = space;
        this.factors = factors;
        this.samples = samples;
        this.seed = seed;
        this.execution = execution;
    }

    /** For functions of a leaf. */
    public static Sobol<Leaf> of(Leaf leaf) {
        return ofModel(Leaf.class, leaf);
    }

    /** For functions of a mitochondrion. */
    public static Sobol<Mitochondrion> of(Mitochondrion mitochondrion) {
        return ofModel(Mitochondrion.class, mitochondrion);
    }

    /** For any function of numbers, such as drivers. It gets them in the order in which they were varied. */
    public static Sobol<double[]> ofNumbers() {
        return start(new Space<>((keys, values) -> values, key -> {
            throw new IllegalArgumentException(key + " has no value to vary around: give its bounds with vary(...).");
        }));
    }

    private static <M extends Model> Sobol<M> ofModel(Class<M> type, M model) {
        return start(new Space<>(
                (keys, values) -> {
                    Model varied = model;
                    for (int k = 0; k < values.length; k++) {
                        varied = varied.with(keys.get(k), values[k]);
                    }
                    return type.cast(varied);
                },
                model::get));
    }

    private static <T> Sobol<T> start(Space<T> space) {
        return new Sobol<>(space, List.of(), 1024, 0, Execution.allCores());
    }

    /** Varies a parameter between bounds, in its unit. */
    @CheckReturnValue
    public Sobol<T> vary(String key, double lower, double upper) {
        Range.checkBounds(key, lower, upper);
        Checks.within("the number of parameters", factors.size() + 1, 1, MAX_FACTORS);
        var unused = space.argument.apply(List.of(key, key), new double[] {lower, upper}); // A model checks both.
        if (factors.stream().anyMatch(factor -> factor.key.equals(key))) {
            throw new IllegalArgumentException(key + " is varied already.");
        }
        return new Sobol<>(
                space,
                Stream.concat(factors.stream(), Stream.of(new Factor(key, lower, upper)))
                        .toList(),
                samples,
                seed,
                execution);
    }

    /** Varies parameters by this share either side of the model's values: 0.1 for ±10 %. */
    @CheckReturnValue
    public Sobol<T> varyBy(double share, String... keys) {
        Checks.within("share", share, 1e-6, 1);
        Sobol<T> result = this;
        for (String key : keys) {
            double value = space.present.applyAsDouble(key);
            result = result.vary(key, value - share * Math.abs(value), value + share * Math.abs(value));
        }
        return result;
    }

    /** With this many base samples; 1024 unless set. */
    @CheckReturnValue
    public Sobol<T> samples(int count) {
        Checks.within("samples", count, 8, 1 << 20);
        return new Sobol<>(space, factors, count, seed, execution);
    }

    /** With another seed; 0 unless set. */
    @CheckReturnValue
    public Sobol<T> seed(long other) {
        return new Sobol<>(space, factors, samples, other, execution);
    }

    /** On other threads, or with a listener. */
    @CheckReturnValue
    public Sobol<T> using(Execution other) {
        return new Sobol<>(space, factors, samples, seed, other);
    }

    /** The indices of one output. The function is called from several threads. A failed run costs its base sample. */
    public SobolIndices run(ToDoubleFunction<T> output) {
        return runEach(argument -> new double[] {output.applyAsDouble(argument)})
                .get(0);
    }

    /** The indices of several outputs, from the same runs. */
    public List<SobolIndices> runEach(Function<T, double[]> outputs) {
        if (factors.isEmpty()) {
            throw new IllegalStateException("Nothing is varied: call vary(...) or varyBy(...) first.");
        }
        List<String> keys = factors.stream().map(Factor::key).toList();
        RunCounter runs = new RunCounter(SimulationException.class);
        Function<double[], double[]> inCube = point -> {
            Arrays.setAll(point, k -> factors.get(k).lower + point[k] * (factors.get(k).upper - factors.get(k).lower));
            return outputs.apply(space.argument.apply(keys, point));
        };
        return Saltelli.run(samples, factors.size(), seed, inCube, execution.workers(), runs).stream()
                .map(table -> new SobolIndices(keys, table, samples, seed, runs))
                .toList();
    }

    @Override
    public String toString() {
        return "Sobol[" + samples + " base samples of "
                + factors.stream().map(Factor::key).toList() + "]";
    }
}
