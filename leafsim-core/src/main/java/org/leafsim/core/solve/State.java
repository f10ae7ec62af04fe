package org.leafsim.core.solve;

import org.leafsim.core.compile.Layout;
import org.leafsim.core.course.Course;

/** All that one simulated leaf or mitochondrion is at an instant, and all that its future depends on. */
public final class State {
    private static final double FIRST_STEP = 1e-3;

    /** Seconds. */
    public double time;

    /** In the order of {@code Layout.states()}. */
    public final double[] y;

    /** In the order of {@code Layout.inputs()}. A driver's entry is the value it had up to now, or is held at. */
    public final double[] inputs;

    /** Each driver's course. Shared between copies, so a change makes a new array. */
    public Course[] courses;

    /** The drivers that stay at their entries in the inputs and ignore their courses. */
    public final boolean[] held;

    /** The step that the stiff solver tries next, and the one it would try after the gentlest of jumps. */
    public double nextStep = FIRST_STEP;

    public double stepAfterJump = FIRST_STEP;

    /** Whether the host has changed something since the last step. */
    public boolean jumped;

    public State(double[] y, double[] inputs, Course[] courses) {
        this.y = y;
        this.inputs = inputs;
        this.courses = courses;
        held = new boolean[courses.length];
    }

    /** One to copy others into. */
    public static State blank(Layout layout) {
        return new State(
                new double[layout.states().size()],
                new double[layout.inputs().size()],
                new Course[layout.driverCount()]);
    }

    public State copy() {
        State copy = new State(new double[y.length], new double[inputs.length], courses);
        copy.copyFrom(this);
        return copy;
    }

    public void copyFrom(State other) {
        System.arraycopy(other.y, 0, y, 0, y.length);
        System.arraycopy(other.inputs, 0, inputs, 0, inputs.length);
        time = other.time;
        System.arraycopy(other.held, 0, held, 0, held.length);
        courses = other.courses;
        nextStep = other.nextStep;
        stepAfterJump = other.stepAfterJump;
        jumped = other.jumped;
    }

    /** Gives a driver a course in place of any it had, or was held from. */
    public void follow(int driver, Course course) {
        courses = courses.clone();
        courses[driver] = course;
        held[driver] = false;
    }
}
