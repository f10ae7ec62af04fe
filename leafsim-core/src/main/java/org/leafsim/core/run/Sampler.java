package org.leafsim.core.run;

import org.leafsim.core.compile.Layout;
import org.leafsim.core.host.Workers;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.Probe;
import org.leafsim.core.solve.RunFailure;
import org.leafsim.core.solve.State;

/** Reads the outputs at given times as a run passes them. A sample on a driver's break sees the new value. */
public final class Sampler implements Probe {
    /** Increasing times, by number, so that a long run needs no array of them. */
    public interface Times {
        long count();

        double at(long index);
    }

    /** Takes each sample; the array is overwritten afterwards. */
    @FunctionalInterface
    public interface Sink {
        void accept(double time, double[] outputs);
    }

    private final Layout layout;
    private final Times times;
    private final Sink sink;
    private long index;
    private double next;

    private Sampler(Layout layout, Times times, Sink sink) {
        this.layout = layout;
        this.times = times;
        this.sink = sink;
        next = times.at(0);
    }

    /** Advances the state, and samples it on the way. An interrupt ends it. */
    public static void run(Engine engine, State state, double until, Times times, Sink sink) {
        Sampler sampler = new Sampler(engine.layout(), times, sink);
        engine.advance(state, until, sampler);
        while (sampler.index < times.count()) {
            sampler.take(engine.outputs(state));
        }
    }

    /** Passes the outputs on only if every one is a number. */
    public static double[] finite(Layout layout, double time, double[] outputs) {
        for (int i = 0; i < outputs.length; i++) {
            if (!Double.isFinite(outputs[i])) {
                String key = layout.outputs().get(i).key();
                throw new RunFailure(time, key, key + " is not finite. Try parameters nearer their defaults.", null);
            }
        }
        return outputs;
    }

    @Override
    public void observe(Step step) {
        Workers.stopIfInterrupted();
        while (next < step.end()) {
            take(step.outputsAt(next));
        }
    }

    private void take(double[] outputs) {
        Workers.stopIfInterrupted();
        sink.accept(next, finite(layout, next, outputs));
        next = ++index < times.count() ? times.at(index) : Double.POSITIVE_INFINITY;
    }
}
