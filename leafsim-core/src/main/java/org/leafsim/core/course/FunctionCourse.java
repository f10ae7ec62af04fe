package org.leafsim.core.course;

import java.io.Serializable;
import org.leafsim.core.language.Input;

/** Any function of time. The solver stops every {@code resolution} seconds, so it misses no feature that long. */
public record FunctionCourse(Formula formula, double resolution) implements Course {
    /** A function that can travel with its environment. */
    @FunctionalInterface
    public interface Formula extends Serializable {
        double at(double seconds);
    }

    @Override
    public double at(double seconds) {
        return formula.at(seconds);
    }

    @Override
    public double nextBreak(double seconds) {
        double count = Math.floor(seconds / resolution) + 1;
        return (count * resolution > seconds ? count : count + 1) * resolution;
    }

    @Override
    public void check(Input input) {
        input.checkAt(0, at(0));
    }

    @Override
    public String describe(String unit) {
        return "a function of time";
    }
}
