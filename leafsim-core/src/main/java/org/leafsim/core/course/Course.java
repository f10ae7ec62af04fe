package org.leafsim.core.course;

import java.io.Serializable;
import org.leafsim.core.language.Input;

/** A driver's course in time. Between two breaks it is smooth; at a break it takes its new value. */
public sealed interface Course extends Serializable permits TabulatedCourse, FunctionCourse {
    double at(double seconds);

    /** The first break after this time; infinite if there is none. */
    double nextBreak(double seconds);

    /** Refuses a course that leaves the input's range, as far as that can be known ahead. */
    void check(Input input);

    /** A few words for a {@code toString()}. */
    String describe(String unit);

    /** How much later than its own time 0 the course begins on the run's clock, s. */
    double delay();

    /** The same course with another {@link #delay}. */
    Course delayed(double seconds);
}
