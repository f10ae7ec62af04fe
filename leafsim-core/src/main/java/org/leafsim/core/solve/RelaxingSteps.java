package org.leafsim.core.solve;

import org.jspecify.annotations.Nullable;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.compile.Kernel;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.language.Expr;
import org.leafsim.core.language.Stock;
import org.leafsim.core.ode.Exponentials;

/**
 * Single steps of two kinds, for a model whose stocks relax toward targets. Times are in the stretch. Allocates nothing after
 * construction. The arrays are so short that a loop costs more than its body, so each loop does all that it can.
 *
 * <p>A long step solves the linearized equations, and then allows for what they have missed at its end. That is exprb32 of
 * Hochbruck, Ostermann and Schweitzer (2009), and takes one evaluation, which is the next step's too. A short step is explicit, and
 * needs no Jacobian.
 */
final class RelaxingSteps implements Exponentials.Linear {
    /** Slow stocks add up the errors of many steps. So one that stands for fewer seconds than this may err by only that share of its scale. */
    private static final double MEMORY = 1800;
    /** Added to those seconds. The errors of brief flecks go both ways, and mostly cancel. */
    private static final double LEAST_SECONDS = 10;

    /** The explicit estimates are those of cruder formulas, and overstate the error by about these factors. */
    private static final double THIRD_ORDER_SLACK = 10;

    private static final double MIDPOINT_SLACK = 14;
    /** Likewise the difference between two kinds of {@link Exponentials}. */
    private static final double SWING_SLACK = 3;

    /** Where the stocks arrive at once, a remainder counts for 1 plus a third of this times what one that grows does. */
    private static final double EARLY = 5;

    /** What is known of the equations at a point. */
    enum Known {
        NOTHING,
        RATES,
        /** The rates, and the Jacobian of an earlier point. */
        OLD_JACOBIAN,
        JACOBIAN
    }

    /** The equations were evaluated at the state less the offset. */
    private static final class Point {
        final double[] y;
        final double[] offset;
        final double[] rates;
        double[] jacobian;
        Known known = Known.NOTHING;
        boolean offCentre;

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
    /** A stock's scale is its floor and its size; a tally's is its floor alone. */
    private final double[] floors;

    private final double[] ofSize;
    private final double[] weights;
    private final double[] zeros;
    private final Exponentials stepping;
    private final Exponentials sampling;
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
        floors = new double[size];
        ofSize = new double[size];
        weights = new double[size];
        for (int i = 0; i < size; i++) {
            Stock stock = layout.states().get(i);
            floors[i] = layout.equations().errorScales().get(stock.key()) instanceof Expr.Literal fixed
                    ? fixed.value()
                    : stock.floor();
            ofSize[i] = i < dynamic ? 1 : 0;
            // The stocks count by their mean, and each tally in full.
            weights[i] = i < dynamic ? 1.0 / (dynamic + 2) : 1;
        }
        zeros = new double[size];
        stepping = Exponentials.quick(this, size);
        sampling = Exponentials.fine(this, size);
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

    /** The present state: its own array, which changes with each step. After writing to it, {@link #forget}. */
    double[] state() {
        return start.y;
    }

    Known known() {
        return start.known;
    }

    /** Has the next {@link #prepare} evaluate at the very state. */
    void forget() {
        start.known = Known.NOTHING;
    }

    /** Evaluates the equations at the present state, unless they are known near it. */
    void prepare(double t, boolean linearizing) {
        if (start.known == Known.NOTHING || (linearizing && start.known == Known.RATES)) {
            evaluate(t, start, linearizing ? Known.JACOBIAN : Known.RATES);
            start.offCentre = false;
        }
    }

    /** How fast the stocks move, in their own sizes a second. */
    double speed() {
        double sum = 0;
        for (int i = 0; i < dynamic; i++) {
            sum += Math.abs(start.rates[i]) / (floors[i] + Math.abs(start.y[i]));
        }
        return sum;
    }

    /** Finds how the rates change with time alone, over so short a while; or, if that is 0, leaves that to the remainder. */
    void findDrift(double t, double moment) {
        if (moment == 0 || !workspace.dependsOnTime()) {
            System.arraycopy(zeros, 0, drift, 0, size);
            return;
        }
        double[] centre = start.y;
        if (start.offCentre) {
            centre = sample;
            for (int i = 0; i < size; i++) {
                centre[i] = start.y[i] - start.offset[i];
            }
        }
        workspace.exactDerivatives(t + moment, centre, drift);
        double perMoment = 1 / moment;
        for (int i = 0; i < size; i++) {
            drift[i] = (drift[i] - start.rates[i]) * perMoment;
        }
    }

    /** The midpoint rule; or, if that errs too much, Ralston's third stage as well. Returns the relative error. */
    double tryShort(double t, double h, double standsFor, double tolerance) {
        explicit = true;
        span = h;
        double share = share(standsFor);
        double[] y = start.y;
        double[] first = start.rates;
        double[] middle = remainder;
        for (int i = 0; i < size; i++) {
            sample[i] = y[i] + h / 2 * first[i];
        }
        workspace.exactDerivatives(t + h / 2, sample, middle);
        double squares = 0;
        for (int i = 0; i < size; i++) {
            double moved = h * middle[i];
            end.y[i] = y[i] + moved;
            sample[i] = y[i] + 0.75 * moved;
            squares += square(i, moved - h * first[i], moved, share);
        }
        double bend = squares / (MIDPOINT_SLACK * tolerance * MIDPOINT_SLACK * tolerance);
        double relative = 0.1 * bend * tolerance;
        if (!(bend <= 1)) {
            workspace.exactDerivatives(t + 0.75 * h, sample, scratch);
            squares = 0;
            for (int i = 0; i < size; i++) {
                double moved = h * (2.0 / 9 * first[i] + 1.0 / 3 * middle[i] + 4.0 / 9 * scratch[i]);
                end.y[i] = y[i] + moved;
                squares += square(i, moved - h * middle[i], moved, share);
            }
            relative = Math.sqrt(squares) / THIRD_ORDER_SLACK;
        }
        end.known = Known.NOTHING;
        return workspace.admits(end.y) ? relative : Double.POSITIVE_INFINITY;
    }

    /** Returns the relative error, which is the size of the correction. {@code wanted} is what to find out at the end. */
    double tryLong(double h, double reached, double standsFor, Known wanted) {
        explicit = false;
        span = h;
        double share = share(standsFor);
        double[] offset = start.offCentre ? start.offset : zeros;
        if (secondOpinion != null) {
            secondOpinion.move(h, offset, start.rates, drift, scratch);
        }
        stepping.move(h, offset, start.rates, drift, move);
        double swing = 0;
        for (int i = 0; secondOpinion != null && i < size; i++) {
            swing += square(i, (scratch[i] - move[i]) / SWING_SLACK, move[i], share);
        }
        double perStep = 1 / h;
        double moved = Double.MIN_NORMAL;
        double moving = 0;
        for (int i = 0; i < size; i++) {
            double value = start.y[i] + (move[i] - offset[i]);
            end.y[i] = Math.abs(value) < 1e-60 ? 0 : value; // Processors are slow on subnormal numbers.
            double slope = start.rates[i] + h * drift[i] + stepping.timesJacobian(i, perStep, move);
            remainder[i] = slope;
            double weight = ofSize[i] / (floors[i] + Math.abs(value));
            moved += weight * Math.abs(move[i]);
            moving += weight * Math.abs(slope);
        }
        evaluate(reached, end, wanted);
        for (int i = 0; i < size; i++) {
            remainder[i] = end.rates[i] - remainder[i];
        }
        // The first solve is for a remainder that grew as the square of time. Where the stocks arrived early, it was
        // there nearly throughout.
        solve(remainder, end.offset);
        solve(end.offset, scratch);
        double early = Math.max(0, 1 - h * moving / moved);
        double more = EARLY * early * early * perStep;
        double squares = 0;
        for (int i = 0; i < size; i++) {
            squares += square(i, end.offset[i], move[i], share);
            end.offset[i] += more * scratch[i];
            end.y[i] += end.offset[i];
        }
        end.offCentre = true;
        return workspace.admits(end.y) ? Math.sqrt(Math.max(swing, squares)) : Double.POSITIVE_INFINITY;
    }

    void accept() {
        Point spare = start;
        start = end;
        end = spare;
        if (start.known == Known.OLD_JACOBIAN) {
            double[] unused = start.jacobian;
            start.jacobian = end.jacobian;
            end.jacobian = unused;
        }
    }

    /** The state so long into the step that was last tried. A long one is solved again, so that a fast transient has its true course. */
    double[] within(double h) {
        if (h <= 1e-12 * span || h >= span) {
            return h >= span ? end.y : start.y;
        }
        double grown = (h / span) * (h / span);
        if (explicit) {
            for (int i = 0; i < size; i++) {
                sample[i] = start.y[i] + h * start.rates[i] + grown * (end.y[i] - start.y[i] - span * start.rates[i]);
            }
        } else {
            double[] offset = start.offCentre ? start.offset : zeros;
            sampling.move(h, offset, start.rates, drift, sample);
            solve(remainder, scratch);
            for (int i = 0; i < size; i++) {
                sample[i] += start.y[i] - offset[i] + grown * scratch[i];
            }
        }
        return sample;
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

    private void evaluate(double t, Point point, Known wanted) {
        workspace.stretch().moveTo(t);
        if (wanted == Known.JACOBIAN) {
            kernel.linearize(c, point.y, point.rates, point.jacobian);
        } else {
            kernel.derivatives(c, point.y, point.rates);
        }
        point.known = wanted;
    }

    private static double share(double standsFor) {
        return Math.min(1, (standsFor + LEAST_SECONDS) * (1 / MEMORY));
    }

    /** An error counts against how far its stock has moved, and a share of its scale. */
    private double square(int i, double error, double moved, double share) {
        double relative = error / (Math.abs(moved) + share * (floors[i] + ofSize[i] * Math.abs(start.y[i])));
        return weights[i] * relative * relative;
    }
}
