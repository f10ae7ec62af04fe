package org.leafsim.core.solve;

import org.leafsim.core.course.Course;
import org.leafsim.core.course.TabulatedCourse;

/** All that one simulated leaf or mitochondrion is at an instant, and all that its future depends on. */
public final class State {
    private static final double FIRST_STEP = 1e-3;
    private static final Course UNUSED = TabulatedCourse.constant(0);

    /** Seconds. */
    public double time;

    /** In the order of {@code Layout.states()}. */
    public final double[] y;

    /** In the order of {@code Layout.inputs()}. A driver's entry is the value it had up to now, or is held at. */
    public final double[] inputs;

    /** Each driver's course. Shared between copies, and not written once there are any. */
    public final Course[] courses;

    /** A bit for each driver that stays at its entry in the inputs and ignores its course. */
    public int held;

    /** The step that the stiff solver tries next, and the one it tries after a sudden change. */
    public double nextStep = FIRST_STEP;

    public double stepAfterJump = FIRST_STEP;

    /** Whether the host has changed something since the last step. */
    public boolean jumped;

    public State(double[] y, double[] inputs, Course[] courses) {
        this.y = y;
        this.inputs = inputs;
        this.courses = courses;
    }

    public State copy() {
        State copy = new State(new double[y.length], new double[inputs.length], courses);
        copy.copyFrom(this);
        return copy;
    }

    /** The other state must have the same courses. */
    public void copyFrom(State other) {
        System.arraycopy(other.y, 0, y, 0, y.length);
        System.arraycopy(other.inputs, 0, inputs, 0, inputs.length);
        time = other.time;
        held = other.held;
        nextStep = other.nextStep;
        stepAfterJump = other.stepAfterJump;
        jumped = other.jumped;
    }

    /** Holds a driver from the start, so that its course need not be kept. */
    public void hold(int driver) {
        held |= 1 << driver;
        courses[driver] = UNUSED;
    }

    public boolean holds(int driver) {
        return (held & (1 << driver)) != 0;
    }
}
