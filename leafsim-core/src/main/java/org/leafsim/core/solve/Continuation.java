package org.leafsim.core.solve;

import java.util.ArrayList;
import java.util.List;
import org.leafsim.core.host.Workers;

/**
 * Steady states along a sweep of one input, each by Newton's method from the one before. A stretch counts only if it
 * arrives at what the dynamics reach at its far end; otherwise it is halved, which finds any jump between branches.
 */
public final class Continuation {
    /** How far, relative to its size, a stock may move from one point to the next. */
    private static final double REACH = 1;

    private static final double SAME = 1e-6;

    private final Engine engine;
    private final List<State> points;
    private final double[] floors;

    private Continuation(Engine engine, List<State> points) {
        this.engine = engine;
        this.points = points;
        floors = engine.workspace().floors();
    }

    /** Does what {@link Engine#settle} would do to each state. */
    public static void settleAll(Engine engine, List<State> points) {
        int last = points.size() - 1;
        if (last >= 0) {
            engine.settle(points.get(0));
        }
        if (last >= 1) {
            engine.settle(points.get(last));
            new Continuation(engine, points).fill(0, last);
        }
    }

    /** Both ends are settled. */
    private void fill(int from, int to) {
        Workers.stopIfInterrupted();
        if (to - from < 2 || walk(from, to) || walk(to, from)) {
            return;
        }
        int middle = (from + to) / 2;
        engine.settle(points.get(middle));
        fill(from, middle);
        fill(middle, to);
    }

    private boolean walk(int from, int to) {
        int direction = Integer.signum(to - from);
        List<double[]> found = new ArrayList<>(List.of(points.get(from).y));
        for (int i = from + direction; i != to + direction; i += direction) {
            double[] y = found.get(found.size() - 1).clone();
            if (!engine.settleNearby(points.get(i), y, REACH)) {
                return false;
            }
            found.add(y);
        }
        double[] arrived = found.get(found.size() - 1);
        for (int i = 0; i < floors.length; i++) {
            if (Math.abs(arrived[i] - points.get(to).y[i]) > SAME * (Math.abs(arrived[i]) + floors[i])) {
                return false;
            }
        }
        for (int k = 1; k < found.size() - 1; k++) {
            System.arraycopy(found.get(k), 0, points.get(from + k * direction).y, 0, floors.length);
        }
        return true;
    }
}
