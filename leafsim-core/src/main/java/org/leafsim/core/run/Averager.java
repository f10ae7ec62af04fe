package org.leafsim.core.run;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.host.Patience;
import org.leafsim.core.ode.Crossings;
import org.leafsim.core.ode.Quadrature;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.Probe;
import org.leafsim.core.solve.State;
import org.leafsim.core.solve.Workspace;

/** Time averages of every output, by quadrature within each of the solver's steps. */
public final class Averager implements Probe {
    private static final double TOLERANCE = 1e-6;

    private final Engine engine;
    private final boolean rough;
    private final Quadrature quadrature;
    private final Patience patience = new Patience();
    private final double[] means;
    private @Nullable Step step;

    public Averager(Engine engine) {
        this.engine = engine;
        Workspace workspace = engine.workspace();
        rough = workspace.model().isRough();
        means = new double[engine.layout().outputs().size()];
        quadrature = new Quadrature(
                means.length,
                (time, values) -> System.arraycopy(step().outputsAt(time), 0, values, 0, values.length),
                new Crossings(
                        workspace.signalCount(),
                        (time, values) ->
                                workspace.signals(time - workspace.stretch().origin(), step().stateAt(time), values)),
                TOLERANCE);
    }

    /** Advances the state, and returns the means over that time in an array that the next call overwrites. */
    public double[] over(State state, double until) {
        Arrays.fill(means, 0);
        double span = until - state.time;
        patience.renew();
        engine.advance(state, until, this);
        for (int i = 0; i < means.length; i++) {
            means[i] /= span;
        }
        return Sampler.finite(engine.layout(), until, means);
    }

    @Override
    public void observe(Step taken) {
        patience.check();
        step = taken;
        if (rough) {
            quadrature.add(taken.start(), taken.end(), means);
        } else {
            quadrature.addSmooth(taken.start(), taken.end(), means);
        }
    }

    private Step step() {
        return Objects.requireNonNull(step);
    }
}
