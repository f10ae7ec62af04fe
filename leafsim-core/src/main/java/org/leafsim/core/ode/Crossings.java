package org.leafsim.core.ode;

/**
 * Finds where along a path some signals pass through zero, or turn round close to it. That is where a formula with a
 * threshold, a kink or a narrow peak does what a few samples would miss. Allocates nothing after construction.
 */
public final class Crossings {
    private static final int PIECES = 4;
    /** A crossing is placed within this share of the path. */
    private static final double NARROW = 1e-12;

    private static final int TURN_ROUNDS = 8;

    /** Several functions of one variable. */
    @FunctionalInterface
    public interface Path {
        void at(double place, double[] values);
    }

    private final Path path;
    private final double[][] samples;
    private final double[] values;
    private final double[] before;
    private final double[] after;
    private final int[] signals;
    private int count;
    private double narrow;

    public Crossings(int signalCount, Path path) {
        this.path = path;
        samples = new double[PIECES + 1][signalCount];
        values = new double[signalCount];
        before = new double[3 * PIECES * signalCount];
        after = before.clone();
        signals = new int[before.length];
    }

    /** How many there are between two places. They are then numbered in order. */
    public int find(double from, double to) {
        count = 0;
        narrow = NARROW * (to - from);
        double piece = (to - from) / PIECES;
        for (int i = 0; i <= PIECES && values.length > 0; i++) {
            path.at(i == PIECES ? to : from + i * piece, samples[i]);
        }
        for (int signal = 0; signal < values.length; signal++) {
            for (int i = 0; i < PIECES; i++) {
                double left = samples[i][signal];
                double right = samples[i + 1][signal];
                double end = i + 1 == PIECES ? to : from + (i + 1) * piece;
                if (differ(left, right)) {
                    narrowDown(signal, from + i * piece, end, left);
                } else {
                    int middle = Math.max(1, i);
                    double bend =
                            samples[middle - 1][signal] - 2 * samples[middle][signal] + samples[middle + 1][signal];
                    seekTurn(signal, from + i * piece, end, left, right, bend / (piece * piece));
                }
            }
        }
        return count;
    }

    /** The last place before a crossing; for a turn, the turn itself. */
    public double before(int crossing) {
        return before[crossing];
    }

    public double after(int crossing) {
        return after[crossing];
    }

    int signal(int crossing) {
        return signals[crossing];
    }

    /** Zero is a side of its own, since one formula asks for less than it and another for more. */
    private static boolean differ(double one, double other) {
        return Math.abs(Math.signum(one) - Math.signum(other)) > 0;
    }

    private void narrowDown(int signal, double from, double to, double first) {
        double low = from;
        double high = to;
        for (double middle = (low + high) / 2;
                high - low > narrow && middle > low && middle < high;
                middle = (low + high) / 2) {
            path.at(middle, values);
            if (differ(first, values[signal])) {
                high = middle;
            } else {
                low = middle;
            }
        }
        add(signal, low, high);
    }

    /** Follows parabolas to where a signal comes nearest to zero between two samples of one sign. */
    private void seekTurn(int signal, double from, double to, double left, double right, double curvature) {
        double nearest = Math.min(Math.abs(left), Math.abs(right));
        double bend = curvature;
        double turn = Double.NaN;
        double least = nearest;
        for (int round = 0; round < TURN_ROUNDS && bend * left > 0; round++) {
            double place = (from + to) / 2 - (right - left) / ((to - from) * bend);
            if (!(place > from && place < to)) {
                break;
            }
            path.at(place, values);
            double value = values[signal];
            if (differ(left, value)) {
                narrowDown(signal, from, place, left);
                narrowDown(signal, place, to, value);
                return;
            }
            if (!(Math.abs(value) < 0.9 * least)) {
                break;
            }
            least = Math.abs(value);
            turn = place;
            bend = 2 * ((right - value) / (to - place) - (value - left) / (place - from)) / (to - from);
        }
        if (least < nearest / 2) {
            add(signal, turn, turn);
        }
    }

    private void add(int signal, double low, double high) {
        int place = count++;
        for (; place > 0 && before[place - 1] > low; place--) {
            before[place] = before[place - 1];
            after[place] = after[place - 1];
            signals[place] = signals[place - 1];
        }
        before[place] = low;
        after[place] = high;
        signals[place] = signal;
    }
}
