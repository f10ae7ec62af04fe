package org.leafsim.core.course;

import java.io.Serializable;
import java.util.Optional;
import org.leafsim.core.language.Input;

/** Any function of time. The solver stops every {@code resolution} seconds, so it misses no feature that long. */
public record FunctionCourse(Formula formula, double resolution, double delay) implements Course {
    /** A function that can travel with its environment. */
    @FunctionalInterface
    public interface Formula extends Serializable {
        double at(double seconds);
    }

    @Override
    public double at(double seconds) {
        return formula.at(seconds - delay);
    }

    @Override
    public double nextBreak(double seconds) {
        double count = Math.floor((seconds - delay) / resolution) + 1;
        // Rounding can leave that one off, either way.
        count -= (count - 1) * resolution + delay > seconds ? 1 : 0;
        return (count * resolution + delay > seconds ? count : count + 1) * resolution + delay;
    }

    @Override
    public double slopeAt(double seconds) {
        return Double.NaN;
    }

    @Override
    public Optional<TabulatedCourse> tableFrom(double seconds) {
        return Optional.empty();
    }

    @Override
    public void check(Input input) {
        double first = input.checkAt(0, formula.at(0));
        if (input.looksLikeAnotherUnit(first) && input.looksLikeAnotherUnit(formula.at(resolution))) {
            input.check(first);
        }
    }

    @Override
    public FunctionCourse delayed(double seconds) {
        return new FunctionCourse(formula, resolution, seconds);
    }

    @Override
    public String describe(String unit) {
        return "a function of time";
    }
}
