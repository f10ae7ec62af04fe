package org.leafsim.core.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.leafsim.core.host.Workers;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.text.Rows;

/** One output along a run, as a cubic for each of the solver's steps. It can be read at any times, also through a first-order lag. */
public final class Trace {
    /** A piece is its start, its length, and the four coefficients of a cubic in the share of its length. */
    private static final int WIDTH = 6;

    private double[] pieces = new double[64 * WIDTH];
    private int used;

    /** Runs for a time above 0, and traces these outputs. */
    public static List<Trace> of(Setup setup, double seconds, List<String> keys) {
        Engine engine = setup.engine();
        int[] chosen = Setup.chosen(engine.layout(), keys);
        List<Trace> traces = Stream.generate(Trace::new).limit(chosen.length).toList();
        double[][] nodes = new double[chosen.length][4];
        engine.advance(setup.initialState(engine), seconds, step -> {
            Workers.stopIfInterrupted();
            double length = step.end() - step.start();
            for (int node = 0; node < 4; node++) {
                double time = node == 3 ? step.end() : step.start() + length * node / 3;
                double[] outputs = Sampler.finite(engine.layout(), time, step.outputsAt(time));
                for (int i = 0; i < chosen.length; i++) {
                    nodes[i][node] = outputs[chosen[i]];
                }
            }
            for (int i = 0; i < chosen.length; i++) {
                traces.get(i).add(step.start(), length, nodes[i]);
            }
        });
        return traces;
    }

    /** Straight lines between points. A time that repeats is a jump. */
    public static Trace joining(double[] times, double[] values) {
        Trace trace = new Trace();
        for (int i = 0; i < times.length; i++) {
            boolean last = i + 1 == times.length;
            double rise = last ? 0 : values[i + 1] - values[i];
            trace.add(times[i], last ? 1 : times[i + 1] - times[i], new double[] {
                values[i], values[i] + rise / 3, values[i] + 2 * rise / 3, values[i] + rise
            });
        }
        return trace;
    }

    /** What a reader that lags with this time constant shows {@code delay} before each of some increasing times. It starts at rest. */
    public double[] seen(double[] times, double lag, double delay) {
        double[] seen = new double[times.length];
        double atStart = pieces[2];
        int piece = 0;
        for (int i = 0; i < times.length; i++) {
            double time = Math.max(pieces[0], times[i] - delay);
            while (piece + WIDTH < used && pieces[piece + WIDTH] <= time) {
                atStart = lagged(piece, 1, atStart, lag);
                piece += WIDTH;
            }
            seen[i] = lagged(piece, Math.min(1, (time - pieces[piece]) / pieces[piece + 1]), atStart, lag);
        }
        return seen;
    }

    /** The mean from {@code from} to {@code to} seconds after each of some increasing times. Before its start it is at rest. */
    public double[] means(double[] times, double from, double to) {
        double[] before = integrals(times, from);
        return Rows.difference(integrals(times, to), before, to - from);
    }

    private double[] integrals(double[] times, double later) {
        double[] integrals = new double[times.length];
        double sum = 0;
        int piece = 0;
        for (int i = 0; i < times.length; i++) {
            double time = times[i] + later;
            while (piece + WIDTH < used && pieces[piece + WIDTH] <= time) {
                sum += integral(piece, 1);
                piece += WIDTH;
            }
            double elapsed = time - pieces[piece];
            integrals[i] = sum
                    + (elapsed < 0
                            ? elapsed * pieces[piece + 2]
                            : integral(piece, Math.min(1, elapsed / pieces[piece + 1])));
        }
        return integrals;
    }

    private double integral(int piece, double share) {
        return pieces[piece + 1]
                * share
                * (pieces[piece + 2]
                        + share
                                * (pieces[piece + 3] / 2
                                        + share * (pieces[piece + 4] / 3 + share * pieces[piece + 5] / 4)));
    }

    /** From values at four evenly spaced times. */
    private void add(double start, double length, double[] f) {
        if (length <= 0) {
            return;
        }
        if (used == pieces.length) {
            pieces = Arrays.copyOf(pieces, 2 * used);
        }
        pieces[used++] = start;
        pieces[used++] = length;
        pieces[used++] = f[0];
        pieces[used++] = -5.5 * f[0] + 9 * f[1] - 4.5 * f[2] + f[3];
        pieces[used++] = 9 * f[0] - 22.5 * f[1] + 18 * f[2] - 4.5 * f[3];
        pieces[used++] = 4.5 * (f[3] - f[0]) + 13.5 * (f[1] - f[2]);
    }

    /** The exact solution of {@code lag * y' = cubic - y}, at a share of one piece. */
    private double lagged(int piece, double share, double atStart, double lag) {
        // Each weight is how much of its power of the share has come through.
        double w0 = 1;
        double w1 = 1;
        double w2 = 1;
        double w3 = 1;
        double z = lag > 0 ? share * pieces[piece + 1] / lag : Double.POSITIVE_INFINITY;
        if (z < 0.1) { // Upward, the recurrence would cancel.
            w3 = z / 4 * (1 - z / 5 * (1 - z / 6 * (1 - z / 7 * (1 - z / 8 * (1 - z / 9)))));
            w2 = z / 3 * (1 - w3);
            w1 = z / 2 * (1 - w2);
            w0 = z * (1 - w1);
        } else if (lag > 0) {
            double inverse = 1 / z;
            w0 = z > 40 ? 1 : 1 - Math.exp(-z);
            w1 = 1 - w0 * inverse;
            w2 = 1 - 2 * w1 * inverse;
            w3 = 1 - 3 * w2 * inverse;
        }
        return atStart * (1 - w0)
                + pieces[piece + 2] * w0
                + share * (pieces[piece + 3] * w1 + share * (pieces[piece + 4] * w2 + share * pieces[piece + 5] * w3));
    }
}
