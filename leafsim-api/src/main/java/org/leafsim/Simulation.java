package org.leafsim;

import com.google.errorprone.annotations.CheckReturnValue;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.run.Durations;
import org.leafsim.core.run.Sample;
import org.leafsim.core.run.Sampling;
import org.leafsim.core.run.Setup;
import org.leafsim.core.run.Start;
import org.leafsim.core.solve.SolverChoice;

/**
 * A model in its surroundings, ready to {@link #run}, to bring to a {@link #steadyState}, or to {@link #start} as a
 * stepper. Immutable and thread-safe: each setting returns a new simulation.
 *
 * <p>A leaf starts acclimated to the drivers at time 0, and a mitochondrion from its standard start. Whatever runs
 * throws a {@link SimulationException} if it cannot go on.
 *
 * <pre>{@code
 * Result result = Simulation.of(Leaf.typical()).in(environment).run(Duration.ofHours(1));
 * }</pre>
 */
public final class Simulation implements Serializable {
    private static final long serialVersionUID = 1;

    final Setup setup;
    private final Sampling sampling;

    @SuppressWarnings("serial") // List.of is serializable.
    private final List<String> recorded;

    private Simulation(Setup setup, Sampling sampling, List<String> recorded) {
        this.setup = setup;
        this.sampling = sampling;
        this.recorded = recorded;
        if (setup.configuration().structure().isLeaf() != (setup.forcing().medium() == Medium.CELL)) {
            throw new IllegalArgumentException(
                    "A Leaf or a Canopy goes in an Environment, and a Mitochondrion in an Oxygraph or a Cytosol; got "
                            + model() + " in " + surroundings() + ".");
        }
    }

    /** A leaf in the default environment, or a mitochondrion in an open chamber with no additions. */
    public static Simulation of(Model model) {
        return of(Setup.of(
                model.configuration, Forcing.in(model.configuration.structure().medium())));
    }

    /** In these surroundings. */
    @CheckReturnValue
    public Simulation in(Surroundings other) {
        return with(setup.with(other.forcing));
    }

    /**
     * Another name for {@link #in}, which is a keyword in R, Python and Kotlin.
     *
     * @since 0.2
     *
     * @deprecated Use {@link #in}, in backticks where it is a keyword. The examples have files for R and Python.
     */
    @Deprecated(since = "0.3")
    @SuppressWarnings("InlineMeSuggester")
    @CheckReturnValue
    public Simulation under(Surroundings other) {
        return in(other);
    }

    /** With another model of the same kind, and everything else as it is. */
    @CheckReturnValue
    public Simulation withModel(Model other) {
        return with(setup.with(other.configuration));
    }

    /** With this solver. Steady states do not depend on it. */
    @CheckReturnValue
    public Simulation using(Solver other) {
        return with(setup.with(other.choice));
    }

    /** Starting with the stocks of a snapshot. Time and the tallies, such as {@code carbonGain}, start from 0. */
    @CheckReturnValue
    public Simulation startingFrom(Snapshot snapshot) {
        return with(setup.with(Start.from(snapshot.sample)));
    }

    /** Starting from the model's standard start, which for a leaf is not a steady state. */
    @CheckReturnValue
    public Simulation fromStandardStart() {
        return with(setup.with(Start.STANDARD));
    }

    /**
     * Sampled at 0, at each interval, and at the end. The default is every second; every minute in a run over 6 hours;
     * every hour in one over 30 days. Sampling does not change the solver's steps.
     */
    @CheckReturnValue
    public Simulation sampleEvery(Duration interval) {
        Sampling every = new Sampling.Every(Durations.positiveSeconds("the sampling interval", interval));
        return new Simulation(setup, every, recorded);
    }

    /**
     * The same, in seconds.
     *
     * @since 0.2
     */
    @CheckReturnValue
    public Simulation sampleEvery(double seconds) {
        return sampleEvery(Durations.of("interval", seconds));
    }

    /** Sampled at these times, s. A sample at a driver's step sees the new value. */
    @CheckReturnValue
    public Simulation sampleAt(double... seconds) {
        return new Simulation(setup, new Sampling.At(seconds), recorded);
    }

    /** Keeping only these outputs in a result or a stream, to save memory. By default all are kept. */
    @CheckReturnValue
    public Simulation recording(String... keys) {
        return new Simulation(setup, sampling, List.of(keys));
    }

    /** The model. */
    public Model model() {
        return Model.of(setup.configuration());
    }

    /** What the model is in. */
    public Surroundings surroundings() {
        return Surroundings.of(setup.forcing());
    }

    /**
     * The drivers that the surroundings set and this model does not read, since it computes them or has no use for them.
     *
     * @since 0.2
     */
    public List<String> ignoredDrivers() {
        return new ArrayList<>(setup.forcing().ignoredBy(setup.structure().equations()));
    }

    /**
     * Runs from time 0, and returns the samples.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted, whose flag stays set
     * @throws SimulationException if the equations cannot be solved; it says when, and what to try
     */
    public Result run(Duration duration) {
        return SimulationException.translating(() ->
                new Result(setup.run(Durations.seconds("duration", duration), sampling, recorded), ignoredDrivers()));
    }

    /**
     * The same, in seconds.
     *
     * @since 0.2
     */
    public Result run(double seconds) {
        return run(Durations.of("duration", seconds));
    }

    /**
     * As {@link #run}, for a model that acclimates instantly: each sample is the {@link #steadyState} for the drivers of
     * that instant, and the tallies add up such states. This is what a steady-state model would give; so a canopy's leaves carry
     * nothing from sun to shade.
     *
     * @throws SimulationException if the equations cannot be solved; it says when, and what to try
     */
    public Result runAcclimated(Duration duration) {
        return SimulationException.translating(() -> new Result(
                setup.runAcclimated(Durations.seconds("duration", duration), sampling, recorded), ignoredDrivers()));
    }

    /**
     * Runs from time 0, and hands each sample to the consumer in place of keeping it, so memory stays constant.
     *
     * @throws SimulationException if the equations cannot be solved; it says when, and what to try
     */
    public void stream(Duration duration, Consumer<Snapshot> consumer) {
        double end = Durations.seconds("duration", duration);
        SimulationException.translatingRun(
                () -> setup.stream(end, sampling, recorded, sample -> consumer.accept(new Snapshot(sample))));
    }

    /**
     * The steady state that the model reaches, from its standard start or the snapshot it was given, under the drivers
     * of time 0. In darkness, that is the one a leaf reaches from a light of 50 µmol m⁻² s⁻¹, as at dusk.
     *
     * @throws SimulationException if the equations cannot be solved; it says when, and what to try
     */
    public Snapshot steadyState() {
        return new Snapshot(SimulationException.translating(setup::steadyState));
    }

    /**
     * The {@link #steadyState} at each value of one driver. Closely spaced values in order are much the fastest.
     *
     * @throws SimulationException if the equations cannot be solved; it says when, and what to try
     */
    public List<Snapshot> steadyStates(String driver, double... values) {
        return new ArrayList<>(SimulationException.translating(() -> setup.steadyStates(driver, values)).stream()
                .map(Snapshot::new)
                .toList());
    }

    /** What one output would be, with this model's parameters, at the stocks and drivers of each snapshot. */
    public double[] valuesAt(String key, List<Snapshot> snapshots) {
        List<Sample> samples =
                snapshots.stream().map(snapshot -> snapshot.sample).toList();
        return SimulationException.translating(() -> setup.valuesAt(key, samples));
    }

    /** A stepper at time 0, for a host model's own time loop. */
    public Stepper start() {
        return new Stepper(SimulationException.translating(setup::begin));
    }

    /**
     * Exports the simulation at its start as SBML Level 3: see {@link Stepper#toSbml}.
     *
     * @deprecated Use {@code start().toSbml(path)}.
     */
    @Deprecated(since = "0.3")
    @SuppressWarnings("InlineMeSuggester")
    public void toSbml(Path path) {
        start().toSbml(path);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Simulation that
                && setup.equals(that.setup)
                && sampling.equals(that.sampling)
                && recorded.equals(that.recorded);
    }

    @Override
    public int hashCode() {
        return Objects.hash(setup, sampling, recorded);
    }

    @Override
    public String toString() {
        List<String> settings = new ArrayList<>(List.of(model() + " in " + surroundings()));
        if (!ignoredDrivers().isEmpty()) {
            settings.add("ignoring " + String.join(" and ", ignoredDrivers()));
        }
        if (!setup.solver().equals(SolverChoice.AUTOMATIC)) {
            settings.add(new Solver(setup.solver()).toString());
        }
        if (!setup.start().equals(Start.USUAL)) {
            settings.add(setup.start().toString());
        }
        if (!(sampling instanceof Sampling.Automatic)) {
            settings.add(sampling.toString());
        }
        if (!recorded.isEmpty()) {
            settings.add("recording " + String.join(" ", recorded));
        }
        return Settings.describe(this, settings);
    }

    private Simulation with(Setup other) {
        return new Simulation(other, sampling, recorded);
    }

    /** For {@code internal.Bridge}, as is {@code of}. */
    Setup core() {
        return setup;
    }

    static Simulation of(Setup core) {
        return new Simulation(core, new Sampling.Automatic(), List.of());
    }
}
