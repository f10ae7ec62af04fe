package org.leafsim.core.course;

import java.io.Serializable;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** How a {@link MadeCourse} is made from another course, a block of time at once. A block depends on nothing but its number. */
public interface Recipe extends Serializable {
    /** Takes a block's levels in order, each with the time at which it ends. */
    @FunctionalInterface
    interface Levels {
        void add(double value, double until);
    }

    /** The light that it is made from. */
    Course source();

    /** That, and any other course that it reads. */
    default List<Course> sources() {
        return List.of(source());
    }

    /** Seconds. */
    double blockLength();

    /** When block 0 starts. */
    default double origin() {
        return 0;
    }

    default double startOf(long block) {
        return origin() + block * blockLength();
    }

    /** Gives levels from the start of this block to the start of the next. */
    void make(long block, Levels levels);

    /** A few words for a {@code toString()}, to follow those about the source. */
    String describe();

    /** A block's own numbers. {@link Random} is specified to the bit, so a saved course goes on alike on any JVM. */
    static Random random(long seed, long block) {
        return new Random(new SplittableRandom(new SplittableRandom(seed).nextLong() + block).nextLong());
    }
}
