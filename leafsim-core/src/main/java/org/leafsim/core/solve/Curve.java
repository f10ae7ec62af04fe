package org.leafsim.core.solve;

import java.io.Serializable;
import org.leafsim.core.model.Input;

/** Any function of time. The solver stops every {@code resolution} seconds, so it misses no feature that long. */
public record Curve(Formula formula, double resolution) implements Signal {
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
