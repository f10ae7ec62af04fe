package org.leafsim.core.solve;

import java.util.Arrays;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.compile.Kernel;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.TabulatedCourse;

/**
 * The time between two driver breaks. It keeps a kernel's constants up with the drivers. Times are counted from its start, so
 * that a step can be short however late the run is.
 */
public final class Stretch {
    private final Layout layout;
    private final Kernel kernel;
    private final int drivers;
    private final double[] c;
    private final double[] levels;

    /** NaN for a function. */
    private final double[] slopes;

    private final double[] breaks;
    /** Where each table was last looked at, which is only a guess at the next. */
    private final long[] pieces;

    private Course[] courses = new Course[0];

    /** The drivers that vary within the stretch are the first so many of these. */
    private final int[] varying;

    private final Drift drift;
    private boolean drifting;
    private int varyingCount;
    private int stale = Kernel.PARAMETERS;
    private double origin;
    private double end;

    /** The time in the stretch at which the drivers stand. */
    private double now;

    Stretch(CompiledModel model, double[] c) {
        this.c = c;
        layout = model.layout();
        kernel = model.kernel();
        drivers = layout.driverCount();
        levels = new double[drivers];
        slopes = new double[drivers];
        breaks = new double[drivers];
        pieces = new long[drivers];
        varying = new int[drivers];
        drift = new Drift(c, model.firstDriven(), model.drivenEnd(), this::moveExactly);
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
        now = 0;
        drifting = false;
        end = Double.POSITIVE_INFINITY;
        varyingCount = 0;
        for (int i = 0; i < drivers; i++) {
            if (breaks[i] <= time || slopes[i] != 0) {
                look(i, time);
                if (slopes[i] != 0) {
                    varying[varyingCount++] = i;
                }
                jump |= Math.abs(levels[i] - c[i]) > 1e-9 * (1 + Math.abs(c[i]));
                setDriver(i, levels[i]);
            }
            end = breaks[i] < end ? breaks[i] : end;
        }
        refresh();
        return jump;
    }

    /** Holds every driver where it is, for ever. */
    void freeze() {
        varyingCount = 0;
    }

    boolean varies() {
        return varyingCount != 0;
    }

    /** When the stretch starts, on the run's clock. */
    public double origin() {
        return origin;
    }

    /** When the stretch ends, on the run's clock. */
    public double end() {
        return end;
    }

    /** Sets the drivers to their values at this time in the stretch. */
    void moveTo(double t) {
        if (varyingCount == 0 || t == now) {
            return;
        }
        if (drifting) {
            now = t;
            for (int k = 0; k < varyingCount; k++) {
                int i = varying[k];
                c[i] = levels[i] + slopes[i] * t;
            }
            drift.moveTo(t);
        } else {
            moveExactly(t);
        }
    }

    /** Lets a {@link Drift} serve for so long from the start of the stretch, if it can within this relative error. */
    void drift(double length, double tolerance) {
        boolean straight = varyingCount > 0;
        for (int k = 0; k < varyingCount; k++) {
            straight &= !Double.isNaN(slopes[varying[k]]);
        }
        if (straight && drift.fit(length, tolerance)) {
            drifting = true;
            drift.moveTo(0);
            stale |= Kernel.DRIVERS;
        }
    }

    private void moveExactly(double t) {
        now = t;
        for (int k = 0; k < varyingCount; k++) {
            int i = varying[k];
            // The stretch's last instant belongs to the next, where a function may have jumped.
            setDriver(
                    i,
                    Double.isNaN(slopes[i])
                            ? checked(i, Math.min(origin + t, Math.nextDown(end)))
                            : levels[i] + slopes[i] * t);
        }
        refresh();
    }

    /** Copies the drivers' present values to the head of an inputs array. */
    void saveDrivers(double[] inputs) {
        System.arraycopy(c, 0, inputs, 0, drivers);
    }

    private void look(int driver, double time) {
        if (courses[driver] instanceof TabulatedCourse table) {
            long piece = table.piece(time, pieces[driver]);
            pieces[driver] = piece;
            breaks[driver] = table.end(piece);
            levels[driver] = table.at(piece, time);
            slopes[driver] = table.slope(piece);
        } else {
            breaks[driver] = courses[driver].nextBreak(time);
            levels[driver] = checked(driver, time);
            slopes[driver] = courses[driver].slopeAt(time);
        }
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
