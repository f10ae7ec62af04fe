package org.leafsim.core.solve;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.compile.Kernel;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.FunctionCourse;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Stock;
import org.leafsim.core.ode.StiffSystem;

/**
 * A compiled model with its working arrays, on one stretch of time between driver breaks. Times are counted from the
 * start of that stretch, so that a step can be short however late the run is. For one thread at a time.
 */
public final class Workspace implements StiffSystem {
    /** How far below zero an amount may go. Further down, the rate laws have false branches. */
    private static final double SLACK = 1e-8;

    private final CompiledModel model;
    private final Layout layout;
    private final Kernel kernel;
    private final int drivers;
    private final double[] c;
    private final double[] jacobian;
    private final int[] diagonals;
    private final double[] guards;
    private final double[] lu;
    private final double[] amounts;
    private final double[] outputs;
    private final double[] levels;

    /** NaN for a function. */
    private final double[] slopes;

    private final double[] breaks;
    private Course[] courses = new Course[0];

    /** The drivers that vary within the stretch are the first so many of these. */
    private final int[] varying;

    private int varyingCount;
    private int stale = Kernel.PARAMETERS;
    private double origin;
    private double end;

    public Workspace(CompiledModel model) {
        this.model = model;
        layout = model.layout();
        kernel = model.kernel();
        drivers = layout.driverCount();
        c = new double[model.constantsLength()];
        jacobian = new double[model.jacobianLength()];
        diagonals = model.diagonalEntries();
        guards = new double[model.switchCount()];
        lu = new double[model.luLength()];
        amounts = new double[layout.equations().notNegative().size()];
        outputs = new double[layout.outputs().size()];
        levels = new double[drivers];
        slopes = new double[drivers];
        breaks = new double[drivers];
        varying = new int[drivers];
    }

    public CompiledModel model() {
        return model;
    }

    /** The error floors of the states that are not tallies. */
    double[] floors() {
        return layout.states().stream()
                .limit(layout.dynamicCount())
                .mapToDouble(Stock::floor)
                .toArray();
    }

    /** Takes a state's inputs and enters the stretch at its time. Returns whether a driver jumps there. */
    public boolean load(State state) {
        int count = state.inputs.length;
        if (!Arrays.equals(c, drivers, count, state.inputs, drivers, count)) {
            System.arraycopy(state.inputs, drivers, c, drivers, count - drivers);
            stale |= Kernel.PARAMETERS;
        }
        courses = state.courses;
        for (int i = 0; i < drivers; i++) {
            setDriver(i, state.inputs[i]);
            slopes[i] = 0;
            breaks[i] = state.held[i] ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return enter(state.time);
    }

    /** Enters the stretch that starts at this time. Returns whether a driver jumps there. */
    boolean enter(double time) {
        boolean jump = false;
        origin = time;
        end = Double.POSITIVE_INFINITY;
        varyingCount = 0;
        for (int i = 0; i < drivers; i++) {
            if (breaks[i] <= time || slopes[i] != 0) {
                breaks[i] = courses[i].nextBreak(time);
                levels[i] = courses[i] instanceof FunctionCourse ? checked(i, time) : courses[i].at(time);
                slopes[i] = courses[i] instanceof TabulatedCourse table ? table.slopeAt(time) : Double.NaN;
                if (slopes[i] != 0) {
                    varying[varyingCount++] = i;
                }
                jump |= Math.abs(levels[i] - c[i]) > 1e-9 * (1 + Math.abs(c[i]));
                setDriver(i, levels[i]);
            }
            end = Math.min(end, breaks[i]);
        }
        refresh();
        return jump;
    }

    /** Holds every driver where it is, for ever. */
    void freeze() {
        varyingCount = 0;
    }

    /** When the stretch starts, on the run's clock. */
    double origin() {
        return origin;
    }

    /** When the stretch ends, on the run's clock. */
    public double end() {
        return end;
    }

    /** Sets the drivers to their values at this time in the stretch. */
    void moveTo(double t) {
        if (varyingCount == 0) {
            return;
        }
        for (int k = 0; k < varyingCount; k++) {
            int i = varying[k];
            // The stretch's last instant belongs to the next, where a function may have jumped.
            setDriver(
                    i,
                    courses[i] instanceof FunctionCourse
                            ? checked(i, Math.min(origin + t, Math.nextDown(end)))
                            : levels[i] + slopes[i] * t);
        }
        refresh();
    }

    /** Copies the drivers' present values to the head of an inputs array. */
    void saveDrivers(double[] inputs) {
        System.arraycopy(c, 0, inputs, 0, drivers);
    }

    void standardStart(double[] values) {
        kernel.start(c, values);
    }

    /** The workspace's own array, which the next call overwrites. */
    public double[] outputs(double t, double[] y) {
        moveTo(t);
        kernel.outputs(c, y, outputs);
        return outputs;
    }

    /** Leaves the Jacobian that a solver is using alone. */
    public double[][] denseJacobian(double t, double[] y) {
        double[] entries = new double[jacobian.length];
        moveTo(t);
        kernel.linearize(c.clone(), y, new double[y.length], entries);
        return model.denseJacobian(entries);
    }

    /** The first quantity that is too far below zero in this state, if any. */
    public @Nullable String exhausted(double[] y) {
        int index = firstNegative(y);
        return index < 0
                ? null
                : List.copyOf(layout.equations().notNegative().keySet()).get(index);
    }

    @Override
    public void derivatives(double t, double[] y, double[] rates) {
        moveTo(t);
        kernel.heldDerivatives(c, y, rates);
    }

    /** The right-hand side as written, for a method that knows nothing of switches. */
    public void exactDerivatives(double t, double[] y, double[] rates) {
        moveTo(t);
        kernel.derivatives(c, y, rates);
    }

    @Override
    public void linearize(double t, double[] y, double[] rates) {
        moveTo(t);
        System.arraycopy(jacobian, jacobian.length - guards.length, guards, 0, guards.length);
        kernel.linearize(c, y, rates, jacobian);
    }

    @Override
    public double flip() {
        double first = Double.POSITIVE_INFINITY;
        for (int i = 0; i < guards.length; i++) {
            double now = jacobian[jacobian.length - guards.length + i];
            if ((now < 0) != (guards[i] < 0)) {
                first = Math.min(first, guards[i] / (guards[i] - now));
            }
        }
        return first;
    }

    @Override
    public double diagonal(int index) {
        return diagonals[index] < 0 ? 0 : jacobian[diagonals[index]];
    }

    @Override
    public int[] switched() {
        return model.switchedStates();
    }

    @Override
    public boolean dependsOnTime() {
        return varyingCount != 0;
    }

    @Override
    public void factor(double shift) {
        lu[0] = shift;
        kernel.factor(c, jacobian, lu);
    }

    @Override
    public void solve(double[] b, double[] x) {
        kernel.solve(c, lu, b, x);
    }

    @Override
    public boolean admits(double[] y) {
        return firstNegative(y) < 0;
    }

    private int firstNegative(double[] y) {
        kernel.amounts(c, y, amounts);
        for (int i = 0; i < amounts.length; i++) {
            if (amounts[i] < -SLACK) {
                return i;
            }
        }
        return -1;
    }

    private double checked(int driver, double time) {
        double value = courses[driver].at(time);
        try {
            return layout.input(driver).checkInSeries(value);
        } catch (IllegalArgumentException e) {
            throw new RunFailure(time, null, "the driver " + e.getMessage(), e);
        }
    }

    private void setDriver(int driver, double value) {
        // By bits, so that what a workspace did before can never show in a result, not even as the sign of a zero.
        if (Double.doubleToRawLongBits(c[driver]) != Double.doubleToRawLongBits(value)) {
            c[driver] = value;
            stale |= Kernel.bit(driver);
        }
    }

    private void refresh() {
        if (stale != 0) {
            kernel.refresh(c, stale);
            stale = 0;
        }
    }
}
