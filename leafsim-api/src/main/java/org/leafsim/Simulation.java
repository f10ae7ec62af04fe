package org.leafsim;

import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.language.Input;
import org.leafsim.core.run.Acclimated;
import org.leafsim.core.run.Sampler;
import org.leafsim.core.run.StateEditor;
import org.leafsim.core.solve.Continuation;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.RunFailure;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.solve.State;

/**
 * A model in its surroundings, ready to {@link #run}, to bring to a {@link #steadyState}, or to {@link #start} as a
 * stepper. Immutable and thread-safe: each setting returns a new simulation.
 *
 * <p>A leaf starts acclimated to the drivers at time 0, and a mitochondrion from its standard start. Whatever runs
 * throws a {@link SimulationException} if it cannot go on.
 */
public final class Simulation implements Serializable {
    private static final long serialVersionUID = 1;

    private final Model model;
    private final Surroundings surroundings;
    private final Solver solver;
    private final Start start;
    private final Sampling sampling;
    private final String[] recorded;

    private Simulation(
            Model model, Surroundings surroundings, Solver solver, Start start, Sampling sampling, String[] recorded) {
        if (model instanceof Leaf != surroundings instanceof Environment) {
            throw new IllegalArgumentException(
                    "A Leaf goes in an Environment, and a Mitochondrion in an Oxygraph or a Cytosol; got " + model
                            + " in " + surroundings + ".");
        }
        this.model = Objects.requireNonNull(model, "model");
        this.surroundings = Objects.requireNonNull(surroundings, "surroundings");
        this.solver = Objects.requireNonNull(solver, "solver");
        this.start = start;
        this.sampling = sampling;
        this.recorded = recorded;
    }

    /** A leaf in the default environment, or a mitochondrion in an open chamber with no additions. */
    public static Simulation of(Model model) {
        Surroundings usual = model instanceof Leaf
                ? Environment.builder().build()
                : Oxygraph.builder().build();
        return new Simulation(model, usual, Solver.stiff(), Start.USUAL, new Sampling.Automatic(), new String[0]);
    }

    /** In these surroundings. */
    public Simulation in(Surroundings other) {
        return new Simulation(model, other, solver, start, sampling, recorded);
    }

    /** With another model of the same kind, and everything else as it is. */
    public Simulation withModel(Model other) {
        return new Simulation(other, surroundings, solver, start, sampling, recorded);
    }

    /** With this solver. Steady states do not depend on it. */
    public Simulation using(Solver other) {
        return new Simulation(model, surroundings, other, start, sampling, recorded);
    }

    /** Starting with the stocks of a snapshot. Time and the tallies, such as {@code carbonGain}, start from 0. */
    public Simulation startingFrom(Snapshot snapshot) {
        return new Simulation(model, surroundings, solver, Start.from(snapshot), sampling, recorded);
    }

    /** Starting from the model's standard start, which for a leaf is not a steady state. */
    public Simulation fromStandardStart() {
        return new Simulation(model, surroundings, solver, Start.STANDARD, sampling, recorded);
    }

    /**
     * Sampled at 0, at each interval, and at the end. The default is every second; every minute in a run over 6 hours;
     * every hour in one over 30 days. Sampling does not change the solver's steps.
     */
    public Simulation sampleEvery(Duration interval) {
        Sampling every = new Sampling.Every(Durations.positiveSeconds("the sampling interval", interval));
        return new Simulation(model, surroundings, solver, start, every, recorded);
    }

    /** Sampled at these times, s. A sample at a driver's step sees the new value. */
    public Simulation sampleAt(double... seconds) {
        return new Simulation(model, surroundings, solver, start, new Sampling.At(seconds), recorded);
    }

    /** Keeping only these outputs in a result or a stream, to save memory. By default all are kept. */
    public Simulation recording(String... keys) {
        return new Simulation(model, surroundings, solver, start, sampling, keys.clone());
    }

    /** The model. */
    public Model model() {
        return model;
    }

    /** What the model is in. */
    public Surroundings surroundings() {
        return surroundings;
    }

    /** Runs from time 0, and returns the samples. */
    public Result run(Duration duration) {
        return record(
                duration, (engine, end, times, sink) -> Sampler.run(engine, initialState(engine), end, times, sink));
    }

    /**
     * As {@link #run}, for a model that acclimates instantly: each sample is the {@link #steadyState} for the drivers of
     * that instant, and the tallies add up such states. This is what a steady-state model would give.
     */
    public Result runAcclimated(Duration duration) {
        return record(
                duration, (engine, end, times, sink) -> Acclimated.run(engine, unsettledState(engine), times, sink));
    }

    /** Runs from time 0, and hands each sample to the consumer in place of keeping it, so memory stays constant. */
    public void stream(Duration duration, Consumer<Snapshot> consumer) {
        double end = Durations.seconds("duration", duration);
        Sampler.Times times = sampling.times(end);
        Engine engine = engine();
        int[] chosen = chosen(engine.layout());
        Columns columns = Columns.of(engine.layout(), chosen);
        try {
            Sampler.run(engine, initialState(engine), end, times, (time, outputs) -> {
                double[] values = new double[chosen.length];
                Arrays.setAll(values, i -> outputs[chosen[i]]);
                consumer.accept(new Snapshot(columns, time, values));
            });
        } catch (RunFailure failure) {
            throw new SimulationException(failure, null);
        }
    }

    /**
     * The steady state that the model reaches, from its standard start or the snapshot it was given, under the drivers
     * of time 0. In darkness, that is the one a leaf reaches from a light of 50 µmol m⁻² s⁻¹, as at dusk.
     */
    public Snapshot steadyState() {
        Engine engine = engine();
        try {
            State state = unsettledState(engine);
            engine.settle(state);
            return restingSnapshot(engine, new StateEditor(engine), Columns.of(engine.layout()), state);
        } catch (RunFailure failure) {
            throw new SimulationException(failure, null);
        }
    }

    /** The {@link #steadyState} at each value of one driver. Closely spaced values in order are much the fastest. */
    public List<Snapshot> steadyStates(String driver, double... values) {
        Input input = surroundings.forcing.driver(driver);
        Engine engine = engine();
        StateEditor editor = new StateEditor(engine);
        try {
            State first = unsettledState(engine);
            List<State> points = new ArrayList<>();
            for (double value : values) {
                State point = first.copy();
                editor.set(point, input.key(), value);
                points.add(point);
            }
            Continuation.settleAll(engine, points);
            Columns columns = Columns.of(engine.layout());
            return points.stream()
                    .map(point -> restingSnapshot(engine, editor, columns, point))
                    .toList();
        } catch (RunFailure failure) {
            throw new SimulationException(failure, null);
        }
    }

    /** What one output would be, with this model's parameters, at the stocks and drivers of each snapshot. */
    public double[] valuesAt(String key, List<Snapshot> snapshots) {
        Engine engine = engine();
        Layout layout = engine.layout();
        int output = layout.requireOutput(key);
        StateEditor editor = new StateEditor(engine);
        try {
            State state = unsettledState(engine);
            return snapshots.stream()
                    .mapToDouble(snapshot -> {
                        for (Input driver : layout.equations().drivers()) {
                            editor.set(state, driver.key(), snapshot.get(driver.key()));
                        }
                        Start.from(snapshot).applyTo(layout, editor, state);
                        return Sampler.finite(layout, snapshot.seconds(), engine.outputs(state))[output];
                    })
                    .toArray();
        } catch (RunFailure failure) {
            throw new SimulationException(failure, null);
        }
    }

    /** A stepper at time 0, for a host model's own time loop. */
    public Stepper start() {
        Engine engine = engine();
        try {
            return new Stepper(structure(), engine, initialState(engine));
        } catch (RunFailure failure) {
            throw new SimulationException(failure, null);
        }
    }

    /** Exports the simulation at its start as SBML Level 3: see {@link Stepper#toSbml}. */
    public void toSbml(Path path) {
        start().toSbml(path);
    }

    @Override
    public String toString() {
        List<String> settings = new ArrayList<>(List.of(model + " in " + surroundings));
        if (!solver.choice.equals(SolverChoice.DEFAULT)) {
            settings.add(solver.toString());
        }
        if (!start.equals(Start.USUAL)) {
            settings.add(start.toString());
        }
        if (!(sampling instanceof Sampling.Automatic)) {
            settings.add(sampling.toString());
        }
        if (recorded.length > 0) {
            settings.add("recording " + String.join(" ", recorded));
        }
        return Settings.describe(this, settings);
    }

    Structure structure() {
        return model.configuration
                .structure()
                .with(surroundings.forcing.structure().medium());
    }

    SolverChoice choice() {
        return solver.choice;
    }

    State initialState(Engine engine) {
        State state = unsettledState(engine);
        if (start.acclimates() && engine.layout().equations().restsAtStart()) {
            engine.acclimate(state);
            new StateEditor(engine).zeroTallies(state);
        }
        return state;
    }

    private State unsettledState(Engine engine) {
        State state = engine.standardStart(model.configuration.values(), surroundings.forcing.all());
        if (start.snapshot() != null) {
            start.applyTo(engine.layout(), new StateEditor(engine), state);
        }
        return state;
    }

    private Result record(Duration duration, Run run) {
        double end = Durations.seconds("duration", duration);
        Sampler.Times times = sampling.times(end);
        Engine engine = engine();
        Result.Recorder recorder = new Result.Recorder(engine.layout(), chosen(engine.layout()), times.count());
        try {
            run.into(engine, end, times, recorder::add);
        } catch (RunFailure failure) {
            throw new SimulationException(failure, recorder.result());
        }
        return recorder.result();
    }

    @FunctionalInterface
    private interface Run {
        void into(Engine engine, double end, Sampler.Times times, Sampler.Sink sink);
    }

    private Engine engine() {
        return new Engine(structure().compiled(), solver.choice);
    }

    private int[] chosen(Layout layout) {
        return recorded.length == 0
                ? IntStream.range(0, layout.outputs().size()).toArray()
                : Arrays.stream(recorded)
                        .distinct()
                        .mapToInt(layout::requireOutput)
                        .toArray();
    }

    private static Snapshot restingSnapshot(Engine engine, StateEditor editor, Columns columns, State state) {
        editor.zeroTallies(state);
        return new Snapshot(
                columns,
                0,
                Sampler.finite(engine.layout(), 0, engine.outputs(state)).clone());
    }
}
