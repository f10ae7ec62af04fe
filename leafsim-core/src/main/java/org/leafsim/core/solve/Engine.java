package org.leafsim.core.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.ode.nonstiff.FixedStepRungeKuttaIntegrator;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.host.Workers;
import org.leafsim.core.language.Equations;
import org.slf4j.LoggerFactory;

/** Starts, advances and reads any number of states of one model. For one thread at a time. */
public final class Engine {

    private static final double SPIN_UP_SECONDS = 86_400;

    private final Workspace workspace;
    private final Stretch stretch;
    private final Layout layout;
    private final SolverChoice choice;
    private final Method method;
    private final Needs needs;
    private @Nullable SteadyState steadyState;
    private @Nullable Engine stiff;

    public Engine(CompiledModel model, SolverChoice choice) {
        this.choice = choice.suiting(model);
        workspace = new Workspace(model);
        stretch = workspace.stretch();
        layout = model.layout();
        needs = new Needs(layout);
        method = choice.methodFor(workspace);
    }

    public Layout layout() {
        return layout;
    }

    public SolverChoice choice() {
        return choice;
    }

    public Workspace workspace() {
        return workspace;
    }

    /** The standard start at time 0. Parameters that the map lacks have their defaults. */
    public State standardStart(Map<String, Double> parameters, Course[] courses) {
        int size = layout.states().size();
        State state = new State(new double[size], new double[layout.inputs().size()], courses);
        for (int i = 0; i < layout.settableCount(); i++) {
            Double given = parameters.get(layout.input(i).key());
            state.inputs[i] = given == null ? layout.input(i).standard() : given;
        }
        for (int i = 0; i < courses.length; i++) {
            state.inputs[i] = courses[i].at(0);
            state.held[i] = courses[i] instanceof TabulatedCourse table && table.isConstant();
        }
        updateBaselines(state, null);
        fillStandardStart(state);
        return state;
    }

    private void fillStandardStart(State state) {
        int open = layout.openPools().size();
        double[] start = new double[state.y.length + open];
        stretch.load(state);
        workspace.standardStart(start);
        System.arraycopy(start, 0, state.y, 0, state.y.length);
        System.arraycopy(start, state.y.length, state.inputs, state.inputs.length - open, open);
        stretch.load(state);
        String exhausted = workspace.exhausted(state.y);
        if (exhausted != null) {
            throw RunFailure.exhausted(state.time, exhausted, layout, "The start does not fit in its pool.");
        }
    }

    /** Moves the stocks to the steady state that they reach under the drivers of this instant. */
    public void settle(State state) {
        stretch.load(state);
        double[] now = state.inputs.clone();
        stretch.saveDrivers(now);
        for (Equations.Approach approach : layout.equations().approaches()) {
            int driver = layout.inputIndex(approach.driver());
            if (now[driver] == approach.at()) {
                State before = state.copy();
                before.inputs[driver] = approach.from();
                before.held[driver] = true;
                stretch.load(before);
                steadyState().reach(state.y);
                stretch.load(state);
            }
        }
        steadyState().reach(state.y);
    }

    /** As {@link #settle}; but stocks that never settle, as without CO2 and O2, are left where a day takes them. */
    public void acclimate(State state) {
        try {
            settle(state);
        } catch (RunFailure restless) {
            State spun = state.copy();
            holdDrivers(spun);
            stiff().advance(spun, spun.time + SPIN_UP_SECONDS, step -> Workers.stopIfInterrupted());
            // Looked up only now: without a provider, SLF4J prints a notice when it is first used.
            LoggerFactory.getLogger(Engine.class)
                    .warn("{} The run starts after a day under its first drivers.", restless.getMessage());
            System.arraycopy(spun.y, 0, state.y, 0, layout.dynamicCount());
        }
    }

    /** Moves {@code y} to rest under a state's inputs by Newton's method alone, if that converges near enough. */
    public boolean settleNearby(State conditions, double[] y, double distance) {
        stretch.load(conditions);
        return steadyState().reachNearby(y, distance);
    }

    /** If this throws, the state is unusable: keep a copy. */
    public void advance(State state, double until, Probe probe) {
        needs.check(state);
        if (method instanceof HipparchusMethod hipparchus
                && hipparchus.integrator() instanceof FixedStepRungeKuttaIntegrator fixed) {
            StabilityScout.check(stiff(), state, until, fixed);
        }
        state.jumped |= stretch.load(state);
        method.begin();
        while (state.time < until) {
            double end = Math.min(stretch.end(), until);
            method.integrate(state, end, probe);
            stretch.moveTo(end - state.time);
            state.time = end;
            if (end < until) {
                state.jumped = stretch.enter(end);
            }
        }
        stretch.saveDrivers(state.inputs);
    }

    /** Refuses a state that lacks a driver which its equations cannot do without. {@link #advance} does so too. */
    public void checkNeeds(State state) {
        needs.check(state);
    }

    /** Every output at the state's time, in an array that the next call overwrites. */
    public double[] outputs(State state) {
        stretch.load(state);
        return workspace.outputs(0, state.y);
    }

    /** Holds every driver of a state at its value of this instant. */
    public void holdDrivers(State state) {
        stretch.load(state);
        stretch.saveDrivers(state.inputs);
        Arrays.fill(state.held, true);
    }

    /** Solves again for the constants that are another system's steady state, where that has the changed parameter. */
    public void updateBaselines(State state, @Nullable String changed) {
        List<Equations.Baseline> baselines = layout.equations().baselines();
        for (int b = 0; b < baselines.size(); b++) {
            CompiledModel system = workspace.model().baselines().get(b);
            if (changed != null && system.layout().inputIndex(changed) < 0) {
                continue;
            }
            Map<String, Double> parameters = new HashMap<>();
            for (int i = layout.driverCount(); i < layout.settableCount(); i++) {
                parameters.put(layout.input(i).key(), state.inputs[i]);
            }
            Engine other = new Engine(system, SolverChoice.DEFAULT);
            State rest = other.standardStart(
                    parameters,
                    system.layout().equations().drivers().stream()
                            .map(driver -> TabulatedCourse.constant(driver.standard()))
                            .toArray(Course[]::new));
            other.settle(rest);
            state.inputs[layout.settableCount() + b] = other.outputs(rest)[
                    other.layout.outputIndex(baselines.get(b).output())];
        }
    }

    private SteadyState steadyState() {
        if (steadyState == null) {
            steadyState = new SteadyState(workspace);
        }
        return steadyState;
    }

    private Engine stiff() {
        if (stiff == null) {
            stiff = new Engine(workspace.model(), SolverChoice.DEFAULT);
        }
        return stiff;
    }
}
