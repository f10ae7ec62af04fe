package org.leafsim.core.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.compile.Kernel;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.language.Expr;
import org.leafsim.core.ode.Exponentials;

/**
 * Single steps of two kinds, for a model whose stocks relax toward targets. Times are in the stretch. Allocates nothing after
 * construction.
 *
 * <p>A long step solves the linearized equations, and then allows for what they have missed at its end. That is exprb32 of
 * Hochbruck, Ostermann and Schweitzer (2009), and takes one evaluation, which is the next step's too. A short step is explicit, and
 * needs no Jacobian.
 */
final class RelaxingSteps implements Exponentials.Linear {
    /** Slow stocks add up the errors of many steps. So one of fewer seconds than this may err only by that share of its scale. */
    private static final double MEMORY = 700;
    /** Likewise, a tally's scale is its floor in this many seconds. */
    private static final double TALLY_MEMORY = 600;
    /** In the mean of the squared errors, however many stocks there are. */
    private static final double TALLY_WEIGHT = 0.09;
    /** The explicit estimates are those of cruder formulas, and overstate the error by about these factors. */
    private static final double THIRD_ORDER_SLACK = 4;

    private static final double MIDPOINT_SLACK = 22;
    /** Likewise the difference between two kinds of {@link Exponentials}. */
    private static final double SWING_SLACK = 3;

    /** Where the equations were evaluated. The state is there plus the offset. */
    private static final class Point {
        final double[] y;
        final double[] offset;
        final double[] rates;
        final double[] jacobian;
        boolean evaluated;
        boolean linearized;

        Point(int size, int entries) {
            y = new double[size];
            offset = new double[size];
            rates = new double[size];
            jacobian = new double[entries];
        }
    }

    private final Workspace workspace;
    private final Kernel kernel;
    private final double[] c;
    private final int size;
    private final int dynamic;
    private final double[] floors;
    private final Exponentials exponentials;
    /** Users' stocks may chase one another round, which ours do not. */
    private final @Nullable Exponentials secondOpinion;

    private final double[] lu;
    private final double[] drift;
    private final double[] move;
    private final double[] remainder;
    private final double[] scratch;
    private final double[] sample;
    private Point start;
    private Point end;
    private boolean explicit;
    private double span;

    RelaxingSteps(Workspace workspace) {
        this.workspace = workspace;
        CompiledModel model = workspace.model();
        Layout layout = model.layout();
        kernel = model.kernel();
        c = workspace.constants();
        size = layout.states().size();
        dynamic = layout.dynamicCount();
        floors = layout.states().stream()
                .mapToDouble(stock -> layout.equations().errorScales().get(stock.key()) instanceof Expr.Literal fixed
                        ? fixed.value()
                        : stock.floor())
                .toArray();
        exponentials = Exponentials.forDecays(this, size);
        secondOpinion =
                layout.equations().roughness().stocks().isEmpty() ? null : Exponentials.ofOrderThree(this, size);
        lu = new double[model.luLength()];
        drift = new double[size];
        move = new double[size];
        remainder = new double[size];
        scratch = new double[size];
        sample = new double[size];
        start = new Point(size, model.jacobianLength());
        end = new Point(size, model.jacobianLength());
    }

    boolean maySwing() {
        return secondOpinion != null;
    }

    void restart(double[] y) {
        System.arraycopy(y, 0, start.y, 0, size);
        Arrays.fill(start.offset, 0);
        start.evaluated = false;
    }

    /** Evaluates the equations at the present state, unless they are known near it. */
    void prepare(double t, boolean linearizing) {
        if (!start.evaluated || (linearizing && !start.linearized)) {
            state(start, start.y);
            Arrays.fill(start.offset, 0);
            evaluate(t, start, linearizing);
        }
    }

    /** Has the next {@link #prepare} evaluate at the very state. */
    void forget() {
        start.evaluated = false;
    }

    /** How fast the stocks move, in their own sizes a second. */
    double speed() {
        double sum = 0;
        for (int i = 0; i < dynamic; i++) {
            sum += Math.abs(start.rates[i]) / scale(i);
        }
        return sum;
    }

    /** Finds how the rates change with time alone, over so short a while. */
    void findDrift(double t, double moment) {
        if (!workspace.dependsOnTime()) {
            Arrays.fill(drift, 0);
            return;
        }
        workspace.exactDerivatives(t + moment, start.y, drift);
        double perMoment = 1 / moment;
        for (int i = 0; i < size; i++) {
            drift[i] = (drift[i] - start.rates[i]) * perMoment;
        }
    }

    /** The midpoint rule; or, if that errs too much, Ralston's third stage as well. Returns the relative error. */
    double tryShort(double t, double h, double tolerance) {
        explicit = true;
        span = h;
        double[] first = start.rates;
        double[] middle = remainder;
        double[] error = end.offset;
        for (int i = 0; i < size; i++) {
            sample[i] = start.y[i] + start.offset[i] + h / 2 * first[i];
        }
        workspace.exactDerivatives(t + h / 2, sample, middle);
        for (int i = 0; i < size; i++) {
            move[i] = h * middle[i];
            error[i] = move[i] - h * first[i];
        }
        double bend = norm(error) / (MIDPOINT_SLACK * tolerance);
        double relative = 0.1 * bend * bend * tolerance;
        if (!(bend <= 1)) {
            for (int i = 0; i < size; i++) {
                sample[i] = start.y[i] + start.offset[i] + 0.75 * move[i];
            }
            workspace.exactDerivatives(t + 0.75 * h, sample, scratch);
            for (int i = 0; i < size; i++) {
                move[i] = h * (2.0 / 9 * first[i] + 1.0 / 3 * middle[i] + 4.0 / 9 * scratch[i]);
                error[i] = move[i] - h * middle[i];
            }
            relative = norm(error) / THIRD_ORDER_SLACK;
        }
        for (int i = 0; i < size; i++) {
            end.y[i] = start.y[i] + start.offset[i] + move[i];
            end.offset[i] = 0;
        }
        end.evaluated = false;
        return workspace.admits(end.y) ? relative : Double.POSITIVE_INFINITY;
    }

    /** Returns the relative error, which is the size of the correction. */
    double tryLong(double h, double reached, boolean linearizing) {
        explicit = false;
        span = h;
        double swing = 0;
        if (secondOpinion != null) {
            secondOpinion.move(h, start.offset, start.rates, drift, scratch);
        }
        exponentials.move(h, start.offset, start.rates, drift, move);
        if (secondOpinion != null) {
            for (int i = 0; i < size; i++) {
                scratch[i] -= move[i];
            }
            swing = norm(scratch) / SWING_SLACK;
        }
        exponentials.slope(h, start.rates, drift, move, remainder);
        double moved = Double.MIN_NORMAL;
        double moving = 0;
        for (int i = 0; i < size; i++) {
            double value = start.y[i] + move[i];
            end.y[i] = Math.abs(value) < 1e-60 ? 0 : value; // Processors are slow on subnormal numbers.
            double weight = i < dynamic ? 1 / scale(i) : 0;
            moved += weight * Math.abs(move[i]);
            moving += weight * Math.abs(remainder[i]);
        }
        evaluate(reached, end, linearizing);
        for (int i = 0; i < size; i++) {
            remainder[i] = end.rates[i] - remainder[i];
        }
        solve(remainder, end.offset);
        double relative = Math.max(swing, norm(end.offset));
        // That is for a remainder which grew as the square of time. Where the stocks arrived early, it was there nearly
        // throughout.
        double early = Math.max(0, 1 - h * moving / moved);
        double more = 6 * early * early / h;
        solve(end.offset, scratch);
        for (int i = 0; i < size; i++) {
            end.offset[i] += more * scratch[i];
        }
        return workspace.admits(state(end, sample)) ? relative : Double.POSITIVE_INFINITY;
    }

    void accept() {
        Point spare = start;
        start = end;
        end = spare;
    }

    /** The state so long into the step that was last tried. A long one is solved again, so that a fast transient has its true course. */
    double[] within(double h) {
        if (h <= 1e-12 * span || h >= span) {
            return state(h >= span ? end : start, sample);
        }
        double grown = (h / span) * (h / span);
        if (explicit) {
            for (int i = 0; i < size; i++) {
                sample[i] =
                        start.y[i] + start.offset[i] + h * start.rates[i] + grown * (move[i] - span * start.rates[i]);
            }
        } else {
            exponentials.move(h, start.offset, start.rates, drift, sample);
            solve(remainder, scratch);
            for (int i = 0; i < size; i++) {
                sample[i] += start.y[i] + grown * scratch[i];
            }
        }
        return sample;
    }

    /** Fills the array with the present state. */
    double[] state(double[] y) {
        return state(start, y);
    }

    @Override
    public void factor(double shift) {
        lu[0] = shift;
        kernel.factor(c, start.jacobian, lu);
    }

    @Override
    public void solve(double[] b, double[] x) {
        kernel.solve(c, lu, b, x);
    }

    private double[] state(Point point, double[] y) {
        for (int i = 0; i < size; i++) {
            y[i] = point.y[i] + point.offset[i];
        }
        return y;
    }

    private void evaluate(double t, Point point, boolean linearizing) {
        workspace.stretch().moveTo(t);
        if (linearizing) {
            kernel.linearize(c, point.y, point.rates, point.jacobian);
        } else {
            kernel.derivatives(c, point.y, point.rates);
        }
        point.evaluated = true;
        point.linearized = linearizing;
    }

    private double scale(int stock) {
        return floors[stock] + Math.abs(start.y[stock]);
    }

    /** The root mean square of the errors, each over how far its stock has moved and a share of its scale. */
    private double norm(double[] error) {
        double share = Math.min(1, (span + 1e-4) / MEMORY);
        double stockWeight = 1.0 / (dynamic + 2);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double allowed =
                    Math.abs(move[i]) + (i < dynamic ? share * scale(i) : (span + 1e-4) / TALLY_MEMORY * floors[i]);
            sum += (i < dynamic ? stockWeight : TALLY_WEIGHT) * (error[i] / allowed) * (error[i] / allowed);
        }
        return Math.sqrt(sum);
    }
}
