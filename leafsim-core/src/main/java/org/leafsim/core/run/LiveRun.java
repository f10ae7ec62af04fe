package org.leafsim.core.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.catalog.Ties;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.course.Course;
import org.leafsim.core.host.Patience;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.Probe;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.solve.State;
import org.leafsim.core.write.sbml.SbmlWriter;

/** One state that a host sets, advances and reads. A call that fails leaves it as it was. Not thread-safe. */
public final class LiveRun {
    private final Structure structure;
    private final SolverChoice solver;
    private final Layout layout;
    private final State state;

    /** Where the last advance began and ended, so that {@link #mean} can go over it again. */
    private final State before;

    private double advancedTo;
    private Ties ties = Ties.NONE;
    private @Nullable Tools tools;

    public LiveRun(Structure structure, SolverChoice solver, State state) {
        this(structure, solver, state, state.copy(), state.time);
    }

    LiveRun(Structure structure, Engine engine, State state) {
        this(structure, engine.choice(), state);
        tools = new Tools(engine, state);
    }

    private LiveRun(Structure structure, SolverChoice solver, State state, State before, double advancedTo) {
        this.structure = structure;
        this.solver = solver;
        this.state = state;
        this.before = before;
        this.advancedTo = advancedTo;
        layout = structure.compiled().layout();
    }

    public Structure structure() {
        return structure;
    }

    public SolverChoice solver() {
        return solver;
    }

    /** Its own, to be read. */
    public State state() {
        return state;
    }

    public Ties ties() {
        return ties;
    }

    /** Tells it which of the drivers that it already has were derived from others. */
    public LiveRun tiedBy(Ties all) {
        ties = TiedDrivers.within(all, layout);
        return this;
    }

    public void set(String key, double value) {
        ties = tools().editor.set(state, ties, key, value);
        tools().outputs.forget();
    }

    /** The courses are on the run's clock. */
    public void follow(Map<String, Course> courses) {
        follow(new Forcing(structure.medium(), courses, Map.of()));
    }

    /** Its courses are on the run's clock. */
    public void follow(Forcing weather) {
        ties = tools().editor.follow(state, ties, weather);
        tools().outputs.forget();
    }

    public void advance(double seconds) {
        double until = Durations.after(state.time, seconds);
        if (until == state.time) {
            return;
        }
        Tools current = tools();
        current.trial.copyFrom(state);
        current.patience.renew();
        current.engine.advance(current.trial, until, current.impatient);
        before.copyFrom(state);
        state.copyFrom(current.trial);
        advancedTo = until;
        current.outputs.forget();
        current.means = null;
    }

    public double get(String key) {
        int parameter = layout.parameterIndex(key);
        return parameter >= 0 ? state.inputs[parameter] : outputs()[layout.requireOutput(key)];
    }

    public double mean(String key) {
        int index = layout.requireOutput(key);
        if (advancedTo == before.time) {
            throw new IllegalStateException("There is no interval to average over yet: call advance first.");
        }
        Tools current = tools();
        if (current.means == null) {
            current.trial.copyFrom(before);
            current.means = current.averager.over(current.trial, advancedTo);
        }
        return current.means[index];
    }

    public Sample sample() {
        return new Sample(Columns.of(layout), state.time, outputs().clone());
    }

    public LiveRun copy() {
        return new LiveRun(structure, solver, state.copy(), before.copy(), advancedTo).tiedBy(ties);
    }

    public void toSbml(Path path) {
        SbmlWriter.write(path, layout, state, outputs());
    }

    private double[] outputs() {
        Tools current = tools();
        if (!current.outputs.has(current.all.length)) {
            current.outputs.compute(current.engine, state, current.all);
        }
        return current.outputs.values();
    }

    private Tools tools() {
        if (tools == null) {
            tools = new Tools(new Engine(structure.compiled(), solver), state);
        }
        return tools;
    }

    /** Working memory, which holds nothing that the future depends on. */
    private static final class Tools {
        final Engine engine;
        final TiedDrivers editor;
        final Averager averager;
        final State trial;
        final Patience patience = new Patience();
        final Probe impatient = step -> patience.check();
        final int[] all;
        final KnownOutputs outputs = new KnownOutputs();
        double @Nullable [] means;

        Tools(Engine engine, State state) {
            this.engine = engine;
            editor = new TiedDrivers(engine);
            averager = new Averager(engine);
            trial = state.copy();
            all = Setup.chosen(engine.layout(), List.of());
        }
    }
}
