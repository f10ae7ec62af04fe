package org.leafsim;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.course.Course;
import org.leafsim.core.run.Averager;
import org.leafsim.core.run.Sampler;
import org.leafsim.core.run.StateEditor;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.Probe;
import org.leafsim.core.solve.RunFailure;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.solve.State;
import org.leafsim.core.write.saved.Checkpoint;
import org.leafsim.core.write.sbml.SbmlWriter;

/**
 * A running simulation for a host model's own time loop: set, advance, read. With the default solver, {@link #set},
 * {@link #advance} and {@link #get} allocate nothing. A call that fails leaves the stepper as it was. Not thread-safe.
 */
public final class Stepper {
    private final Structure structure;
    private final SolverChoice choice;
    private final Layout layout;
    private final State state;

    /** Where the last advance began and ended, so that {@link #mean} can go over it again. */
    private final State before;

    private double advancedTo;
    private @Nullable Tools tools;

    Stepper(Structure structure, Engine engine, State state) {
        this(structure, engine.choice(), state, state.copy(), state.time);
        tools = new Tools(engine, state);
    }

    private Stepper(Structure structure, SolverChoice choice, State state, State before, double advancedTo) {
        this.structure = structure;
        this.choice = choice;
        this.state = state;
        this.before = before;
        this.advancedTo = advancedTo;
        layout = structure.compiled().layout();
    }

    /** Opens a file that {@link #save} wrote. The stepper goes on exactly as the saved one would have. */
    public static Stepper load(Path path) {
        return load(path, Map.of());
    }

    /** As {@link #load(Path)}, for a stepper with a {@link Driver#function}, which only the surroundings can bring back. */
    public static Stepper load(Path path, Surroundings surroundings) {
        return load(path, surroundings.forcing.courses());
    }

    private static Stepper load(Path path, Map<String, Course> functions) {
        Checkpoint saved = Checkpoint.load(path, functions);
        return new Stepper(
                saved.structure(), saved.choice(), saved.state(), saved.state().copy(), saved.state().time);
    }

    /**
     * Changes a driver, a parameter or a stock from now on. A driver stays at this value, whatever course the
     * surroundings gave it, until it is set again. A stock goes on from this value by its own equation.
     */
    public void set(String key, double value) {
        Tools current = tools();
        try {
            current.editor.set(state, key, value);
        } catch (RunFailure failure) {
            throw new SimulationException(failure, null);
        }
        current.outputsKnown = false;
    }

    /** As {@link #set(String, double)}. */
    public void set(Key key, double value) {
        set(key.key(), value);
    }

    /**
     * Moves on by any length of time.
     *
     * @throws SimulationException if the solver cannot get there
     */
    public void advance(double seconds) {
        double until = Durations.checked("the time reached", state.time + Durations.checked("a step", seconds));
        if (until == state.time) {
            return;
        }
        Tools current = tools();
        current.trial.copyFrom(state);
        try {
            current.engine.advance(current.trial, until, Probe.NONE);
        } catch (RunFailure failure) {
            throw new SimulationException(failure, null);
        }
        before.copyFrom(state);
        state.copyFrom(current.trial);
        advancedTo = until;
        current.outputsKnown = false;
        current.means = null;
    }

    /** As {@link #advance(double)}. */
    public void advance(Duration duration) {
        advance(Durations.seconds("a step", duration));
    }

    /** The time since the start, s. */
    public double seconds() {
        return state.time;
    }

    /** An output, a driver or a parameter now, in its unit. */
    public double get(String key) {
        int parameter = layout.parameterIndex(key);
        return parameter >= 0 ? state.inputs[parameter] : outputs()[layout.requireOutput(key)];
    }

    /** As {@link #get(String)}. */
    public double get(Key key) {
        return get(key.key());
    }

    /**
     * The time average of an output or a driver over the last {@link #advance}. The first call after an advance goes
     * over it again; the rest are free. Differences of {@code carbonGain} and {@code waterLoss} cost nothing.
     */
    public double mean(String key) {
        int index = layout.requireOutput(key);
        if (advancedTo == before.time) {
            throw new IllegalStateException("There is no interval to average over yet: call advance first.");
        }
        Tools current = tools();
        if (current.means == null) {
            current.trial.copyFrom(before);
            try {
                current.means = current.averager.over(current.engine, current.trial, advancedTo);
            } catch (RunFailure failure) {
                throw new SimulationException(failure, null);
            }
        }
        return current.means[index];
    }

    /** As {@link #mean(String)}. */
    public double mean(Key key) {
        return mean(key.key());
    }

    /** Every output now. */
    public Snapshot snapshot() {
        return new Snapshot(Columns.of(layout), state.time, outputs().clone());
    }

    /** An independent stepper that would continue exactly as this one. It costs about 2 KB until it is used. */
    public Stepper copy() {
        return new Stepper(structure, choice, state.copy(), before.copy(), advancedTo);
    }

    /** Saves the model, its drivers and its state as readable text that every later release will open. Atomic. */
    public void save(Path path) {
        new Checkpoint(structure, choice, state).save(path);
    }

    /** Exports the equations, the parameters, the drivers' courses and the present state as SBML Level 3. Atomic. */
    public void toSbml(Path path) {
        SbmlWriter.write(path, layout, state, outputs());
    }

    @Override
    public String toString() {
        return snapshot().toString().replaceFirst("Snapshot", "Stepper");
    }

    private double[] outputs() {
        Tools current = tools();
        if (!current.outputsKnown) {
            try {
                double[] values = Sampler.finite(layout, state.time, current.engine.outputs(state));
                System.arraycopy(values, 0, current.outputs, 0, values.length);
            } catch (RunFailure failure) {
                throw new SimulationException(failure, null);
            }
            current.outputsKnown = true;
        }
        return current.outputs;
    }

    private Tools tools() {
        if (tools == null) {
            tools = new Tools(new Engine(structure.compiled(), choice), state);
        }
        return tools;
    }

    /** Working memory, which holds nothing that the future depends on. */
    private static final class Tools {
        final Engine engine;
        final StateEditor editor;
        final Averager averager;
        final State trial;
        final double[] outputs;
        boolean outputsKnown;
        double @Nullable [] means;

        Tools(Engine engine, State state) {
            this.engine = engine;
            editor = new StateEditor(engine);
            averager = new Averager(engine.layout());
            trial = state.copy();
            outputs = new double[engine.layout().outputs().size()];
        }
    }
}
