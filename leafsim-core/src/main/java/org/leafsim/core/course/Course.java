package org.leafsim.core.course;

import java.io.Serializable;
import java.util.Optional;
import org.leafsim.core.language.Input;

/** A driver's course in time. Between two breaks it is smooth; at a break it takes its new value. */
public sealed interface Course extends Serializable permits TabulatedCourse, FunctionCourse, MadeCourse, DerivedCourse {
    double at(double seconds);

    /** The first break after this time; infinite if there is none. */
    double nextBreak(double seconds);

    /** The rate of change from this time to the next break: 0 where it is level, and NaN where it is not straight. */
    double slopeAt(double seconds);

    /** The mean between two times. It is exact where the course is straight between its breaks. */
    default double mean(double from, double to) {
        double mean = 0;
        for (double time = from; time < to; ) {
            double end = Math.min(to, nextBreak(time));
            mean += at((time + end) / 2) * ((end - time) / (to - from));
            time = end;
        }
        return mean;
    }

    /** The course from this time on, for a file that can hold only points; empty if points cannot stand for it. */
    Optional<TabulatedCourse> tableFrom(double seconds);

    /** Refuses a course that leaves the input's range, as far as that can be known ahead. */
    void check(Input input);

    /** A few words for a {@code toString()}. */
    String describe(String unit);

    /** How much later than its own time 0 the course begins on the run's clock, s. */
    double delay();

    /** The same course with another {@link #delay}. */
    Course delayed(double seconds);
}
