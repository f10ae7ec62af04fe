package org.leafsim;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.leafsim.core.run.BatchRun;
import org.leafsim.core.run.Durations;
import org.leafsim.core.run.Ignored;
import org.leafsim.core.solve.RunFailure;
import org.leafsim.core.text.Numbers;

/**
 * Many simulations that advance together on all cores, each with its own drivers and parameters. They share the
 * compiled code and the solver's working memory, so an idle leaf costs under 2 KB. Each gives exactly what its own
 * {@link Stepper} would. Call it from one thread at a time.
 *
 * <pre>{@code
 * Batch leaves = Batch.of(simulations);
 * leaves.set("ppfd", light);
 * leaves.advance(1800);
 * }</pre>
 */
public final class Batch {
    private final BatchRun run;

    private Batch(List<Simulation> simulations, Executor executor, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads = " + threads + " is out of range (allowed: 1 or more).");
        }
        run = new BatchRun(
                simulations.stream().map(simulation -> simulation.setup).toList(), executor, threads);
    }

    /** Starts each simulation, on all cores through Java's common pool. See {@link #failures()} for any that cannot. */
    public static Batch of(List<Simulation> simulations) {
        return of(simulations, ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors());
    }

    /** Works on this many threads: the calling one, and the rest from the executor. */
    public static Batch of(List<Simulation> simulations, Executor executor, int threads) {
        return new Batch(simulations, executor, threads);
    }

    /** The number of members. */
    public int size() {
        return run.size();
    }

    /** The time since the start, s. */
    public double seconds() {
        return run.seconds();
    }

    /** As {@link Stepper#set}, for one member. */
    public void set(int index, String key, double value) {
        try {
            run.set(index, key, value);
        } catch (RunFailure failure) {
            throw SimulationException.of(failure);
        }
    }

    /** As {@link Stepper#set}, for one member. */
    public void set(int index, Key key, double value) {
        set(index, Keys.in(run.structure(index), key), value);
    }

    /**
     * As {@link Stepper#follow(String, Driver)}, for one member.
     *
     * @since 0.2
     */
    public void follow(int index, String key, Driver course) {
        SimulationException.translatingRun(() -> run.follow(index, Map.of(key, course.course.delayed(seconds()))));
    }

    /**
     * As {@link Stepper#follow(Environment)}, for one member. Members that are given the same weather share its tables.
     *
     * @since 0.2
     */
    public List<String> follow(int index, Environment weather) {
        SimulationException.translatingRun(() -> run.follow(
                index, Ignored.reported(weather.forcing, run.structure(index)).startingAt(seconds())));
        return weather.forcing.ignoredBy(run.structure(index).equations());
    }

    /** As {@link Stepper#get}, for one member. Throws that member's failure if it is not at the batch's time. */
    public double get(int index, String key) {
        try {
            return run.get(index, key);
        } catch (RunFailure failure) {
            throw SimulationException.of(failure);
        }
    }

    /** As {@link #get(int, String)}. */
    public double get(int index, Key key) {
        return get(index, Keys.in(run.structure(index), key));
    }

    /**
     * Sets a key in every member at once, one value for each. Like the next, it allocates nothing. If a value is refused, the members before it have theirs.
     *
     * @since 0.2
     */
    public void set(String key, double[] values) {
        requireOneEach(values);
        for (int index = 0; index < values.length; index++) {
            set(index, key, values[index]);
        }
    }

    /**
     * Fills an array with every member's value of a key.
     *
     * @throws SimulationException if a member has failed
     * @since 0.2
     */
    public void get(String key, double[] into) {
        requireOneEach(into);
        for (int index = 0; index < into.length; index++) {
            into[index] = get(index, key);
        }
    }

    /**
     * Moves every member on, and returns the {@link #failures()}. One that fails stays where it was and spares the rest;
     * the next advance tries to bring it up to the others. An interrupt ends only an advance that takes over a second more.
     */
    public SortedMap<Integer, SimulationException> advance(double step) {
        run.advance(step);
        return failures();
    }

    /** As {@link #advance(double)}. */
    public SortedMap<Integer, SimulationException> advance(Duration step) {
        return advance(Durations.seconds("a step", step));
    }

    /** The members that could not start, or did not reach the batch's time, by index. */
    public SortedMap<Integer, SimulationException> failures() {
        SortedMap<Integer, SimulationException> failures = new TreeMap<>();
        run.failures().forEach((index, failure) -> failures.put(index, SimulationException.of(failure)));
        return Collections.unmodifiableSortedMap(failures);
    }

    /** A stepper that is a copy of one member, to save it or look into it. */
    public Stepper stepper(int index) {
        return new Stepper(SimulationException.translating(() -> run.copyOf(index)));
    }

    @Override
    public String toString() {
        return "Batch[" + size() + " members at " + Numbers.brief(seconds()) + " s, "
                + failures().size() + " failed]";
    }

    private void requireOneEach(double[] values) {
        if (values.length != size()) {
            throw new IllegalArgumentException(
                    "The array has " + values.length + " places, and the batch has " + size() + " members.");
        }
    }
}
