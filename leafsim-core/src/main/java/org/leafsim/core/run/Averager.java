package org.leafsim.core.run;

import java.util.Arrays;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.Probe;
import org.leafsim.core.solve.State;

/** Time averages of every output, by three-point Gauss quadrature within each of the solver's steps. */
public final class Averager implements Probe {
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    private final double[] means;
    private double span;

    public Averager(Layout layout) {
        means = new double[layout.outputs().size()];
    }

    /** Advances the state, and returns the means over that time in an array that the next call overwrites. */
    public double[] over(Engine engine, State state, double until) {
        Arrays.fill(means, 0);
        span = until - state.time;
        engine.advance(state, until, this);
        return Sampler.finite(engine.layout(), until, means);
    }

    @Override
    public void observe(Step step) {
        double length = step.end() - step.start();
        for (int node = 0; node < NODES.length; node++) {
            double[] outputs = step.outputsAt(step.start() + NODES[node] * length);
            double weight = WEIGHTS[node] * length / span;
            for (int i = 0; i < means.length; i++) {
                means[i] += weight * outputs[i];
            }
        }
    }
}
