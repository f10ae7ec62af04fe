package org.leafsim.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leafsim.core.host.Workers;
import org.leafsim.core.ode.Crossings;
import org.leafsim.core.ode.Quadrature;
import org.leafsim.core.solve.Continuation;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.State;
import org.leafsim.core.solve.Workspace;

/** A run in which the stocks are at rest at every instant. The tallies are integrated over those rests. */
public final class Acclimated {
    /** How many rests lie between two that are found by following the dynamics. */
    private static final int BATCH = 64;

    /** While a driver varies, a midpoint rule with pieces of at most this many seconds. */
    private static final double PIECE = 30;

    private static final double TOLERANCE = 1e-6;

    /** A sample if it has no length, and otherwise a piece of the integral. */
    private record Point(double time, double length, boolean varies, int rest) {}

    private final Engine engine;
    private final Workspace workspace;
    private final State start;
    private final Sampler.Sink sink;
    private final State sample;
    private final double[] rates;
    /** For users' formulas, which the midpoint rule does not suit; and the rest that it last found. */
    private final Quadrature quadrature;

    private final double[] nearby;
    private final List<Point> points = new ArrayList<>();
    private final List<State> rests = new ArrayList<>();

    private Acclimated(Engine engine, State start, Sampler.Sink sink) {
        this.engine = engine;
        this.start = start;
        this.sink = sink;
        workspace = engine.workspace();
        sample = start.copy();
        rates = new double[start.y.length];
        nearby = new double[start.y.length];
        quadrature = new Quadrature(
                rates.length,
                (time, values) -> {
                    workspace.exactDerivatives(0, restAt(time), values);
                    Arrays.fill(values, 0, engine.layout().dynamicCount(), 0);
                },
                new Crossings(workspace.signalCount(), (time, values) -> workspace.signals(0, restAt(time), values)),
                TOLERANCE);
    }

    public static void run(Engine engine, State start, Sampler.Times times, Sampler.Sink sink) {
        engine.checkNeeds(start);
        Acclimated run = new Acclimated(engine, start, sink);
        double time = 0;
        for (long index = 0; index < times.count(); index++) {
            while (time < times.at(index)) {
                run.workspace.stretch().load(run.at(time));
                double end = Math.min(run.workspace.stretch().end(), times.at(index));
                end = run.workspace.dependsOnTime() ? Math.min(end, time + PIECE) : end;
                run.add((time + end) / 2, end - time);
                time = end;
            }
            run.add(time, 0);
        }
        run.flush();
    }

    private State at(double time) {
        State state = start.copy();
        state.time = time;
        return state;
    }

    /** Leaves the workspace at that instant. */
    private double[] restAt(double time) {
        Workers.stopIfInterrupted();
        // Where stocks can rest anywhere, as in darkness, this fails, and they stay as in the middle of the piece.
        engine.settleNearby(at(time), nearby, 1);
        return nearby;
    }

    private void add(double time, double length) {
        Workers.stopIfInterrupted();
        State state = at(time);
        engine.holdDrivers(state);
        boolean varies = workspace.dependsOnTime();
        if (rests.isEmpty() || !Arrays.equals(state.inputs, rests.get(rests.size() - 1).inputs)) {
            rests.add(state);
        }
        points.add(new Point(time, length, varies, rests.size() - 1));
        if (rests.size() == BATCH || points.size() == 100 * BATCH) {
            flush();
        }
    }

    private void flush() {
        Continuation.settleAll(engine, rests);
        StateEditor editor = new StateEditor(engine);
        int dynamic = engine.layout().dynamicCount();
        for (Point point : points) {
            State rest = rests.get(point.rest);
            if (point.length > 0 && point.varies && workspace.model().isRough()) {
                System.arraycopy(rest.y, 0, nearby, 0, nearby.length);
                quadrature.add(point.time - point.length / 2, point.time + point.length / 2, sample.y);
            } else if (point.length > 0) {
                workspace.stretch().load(rest);
                workspace.exactDerivatives(0, rest.y, rates);
                for (int i = dynamic; i < rates.length; i++) {
                    sample.y[i] += point.length * rates[i];
                }
            } else {
                editor.zeroTallies(rest);
                System.arraycopy(sample.y, dynamic, rest.y, dynamic, rates.length - dynamic);
                sink.accept(point.time, Sampler.finite(engine.layout(), point.time, engine.outputs(rest)));
            }
        }
        points.clear();
        rests.clear();
    }
}
