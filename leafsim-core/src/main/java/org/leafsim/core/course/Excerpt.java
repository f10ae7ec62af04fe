package org.leafsim.core.course;

import org.leafsim.core.text.Numbers;

/** All that a file can hold of light that was made from a function: its steps up to a time. It refuses to go on from there. */
public record Excerpt(Course source, double end) implements Recipe {
    @Override
    public double blockLength() {
        return 3600;
    }

    @Override
    public void make(long block, Levels levels) {
        for (double time = startOf(block); time < startOf(block + 1); ) {
            if (time >= end) {
                throw new IllegalArgumentException("This light was made from a function of time, so its file holds it"
                        + " only up to " + Numbers.brief(end) + " s. Pass the surroundings that have it to"
                        + " Stepper.load(path, surroundings).");
            }
            double until = Math.min(Math.min(end, startOf(block + 1)), source.nextBreak(time));
            levels.add(source.at(time), until);
            time = until;
        }
    }

    @Override
    public String describe() {
        return "up to " + Numbers.brief(end) + " s";
    }
}
