package org.leafsim.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.leafsim.core.solve.Continuation;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.State;

/** A model's steady states under the drivers of several instants, for a fit that asks for nearly the same ones again and again. */
public final class Rests {
    /** How far, relative to its size, a stock may move from where it rested before. */
    private static final double REACH = 2;

    private final Engine engine;
    private final List<State> points = new ArrayList<>();

    /** {@code near} is empty, or the {@link #stocks} of the same instants with nearby parameters. */
    public Rests(Setup setup, double[] times, List<double[]> near) {
        engine = setup.engine();
        State start = setup.unsettledState(engine);
        List<State> unsettled = new ArrayList<>();
        for (double time : times) {
            State point = start.copy();
            point.time = time;
            engine.holdDrivers(point);
            State before = points.isEmpty() ? null : points.get(points.size() - 1);
            if (before != null && Arrays.equals(point.inputs, before.inputs)) {
                points.add(before);
                continue;
            }
            double[] guess = near.isEmpty() ? null : near.get(points.size()).clone();
            if (guess != null && engine.settleNearby(point, guess, REACH)) {
                System.arraycopy(guess, 0, point.y, 0, engine.layout().dynamicCount());
            } else {
                unsettled.add(point);
            }
            points.add(point);
        }
        // Like conditions side by side, so that each can be reached from its neighbour.
        int light = Math.max(0, engine.layout().inputIndex("ppfd"));
        unsettled.sort(Comparator.comparingLong(point -> Math.round(8 * Math.log1p(point.inputs[light]))));
        Continuation.settleAll(engine, unsettled);
    }

    public double[] values(String key) {
        int output = engine.layout().requireOutput(key);
        return points.stream()
                .mapToDouble(point -> Sampler.finite(engine.layout(), point.time, engine.outputs(point))[output])
                .toArray();
    }

    public List<double[]> stocks() {
        return points.stream().map(point -> point.y).toList();
    }

    public Sample sample(int index) {
        return Setup.resting(
                engine,
                new StateEditor(engine),
                Columns.of(engine.layout()),
                points.get(index).copy());
    }
}
