package org.leafsim.core.course;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.language.Input;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/** Steps without end, made as they are asked for. The blocks last used are remembered while memory allows. Thread-safe. */
public final class MadeCourse implements Course {
    private static final long serialVersionUID = 1;

    /** A year of clouds, or two weeks of flecks, in about 5 MB. */
    private static final int REMEMBERED = 384;

    /** Seconds, about 3000 years. Later, a time is too coarse to tell the steps apart. */
    private static final double LATEST = 1e11;

    private static final int MOST_TABLED = 5_000_000;

    private final Recipe recipe;
    private final double length;
    private final double delay;
    private final Memory memory;

    /** @param length how many seconds {@link #tableFrom} gives */
    public MadeCourse(Recipe recipe, double length) {
        this(recipe, length, 0, new Memory());
    }

    private MadeCourse(Recipe recipe, double length, double delay, Memory memory) {
        this.recipe = recipe;
        this.length = length;
        this.delay = delay;
        this.memory = memory;
    }

    public Recipe recipe() {
        return recipe;
    }

    public double length() {
        return length;
    }

    @Override
    public double at(double seconds) {
        Block block = block(seconds);
        return block.values[block.piece(seconds, delay)];
    }

    @Override
    public double nextBreak(double seconds) {
        Block block = block(seconds);
        return Math.max(block.ends[block.piece(seconds, delay)] + delay, Math.nextUp(seconds));
    }

    @Override
    public double slopeAt(double seconds) {
        return 0;
    }

    @Override
    public Optional<TabulatedCourse> tableFrom(double seconds) {
        double end = Math.min(seconds + length, recipe instanceof Excerpt excerpt ? excerpt.end() + delay : LATEST);
        return Optional.of(table(seconds, end));
    }

    /** Its steps between two times, and always the first. */
    public TabulatedCourse table(double from, double to) {
        double[] times = DoubleStream.iterate(from, time -> time == from || time < to, this::nextBreak)
                .limit(MOST_TABLED)
                .toArray();
        if (times.length == MOST_TABLED) {
            throw new IllegalStateException("A length of " + Numbers.brief(length) + " s of this light is too much"
                    + " for a file (allowed: " + MOST_TABLED + " steps). Make it with a shorter length.");
        }
        return new TabulatedCourse(
                times, Arrays.stream(times).map(this::at).toArray(), false, Double.POSITIVE_INFINITY);
    }

    @Override
    public void check(Input input) {
        recipe.source().check(input);
    }

    @Override
    public String describe(String unit) {
        return recipe.source().describe(unit) + ", " + recipe.describe();
    }

    @Override
    public double delay() {
        return delay;
    }

    @Override
    public MadeCourse delayed(double seconds) {
        return new MadeCourse(recipe, length, seconds, memory);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MadeCourse that
                && length == that.length
                && delay == that.delay
                && recipe.equals(that.recipe);
    }

    @Override
    public int hashCode() {
        return Objects.hash(recipe, length, delay);
    }

    private Block block(double seconds) {
        Block last = memory.last;
        return last != null && last.start + delay <= seconds && seconds < last.end + delay ? last : find(seconds);
    }

    private Block find(double seconds) {
        if (!(Math.abs(seconds - delay) <= LATEST)) {
            throw new IllegalArgumentException("seconds = " + Numbers.brief(seconds)
                    + " is out of range for made-up light (allowed: within " + Numbers.brief(LATEST) + " s of 0).");
        }
        long number = (long) Math.floor((seconds - delay - recipe.origin()) / recipe.blockLength());
        // Rounding can leave that off from the time at which the solver stops.
        number += recipe.startOf(number + 1) + delay <= seconds ? 1 : 0;
        number -= recipe.startOf(number) + delay > seconds ? 1 : 0;
        Block block = memory.block(recipe, number);
        if (block.failure == null) {
            memory.last = block;
            return block;
        }
        // The source ends within the block. That matters only to one who asks beyond its end.
        int count = block.ends.length;
        if (count > 0 && seconds <= block.ends[count - 1] + delay) {
            return block;
        }
        if (count == 0 && seconds == recipe.startOf(number) + delay) {
            Block before = memory.block(recipe, number - 1);
            if (before.failure == null) {
                return before;
            }
        }
        throw block.failure;
    }

    /** Threads may make a block twice, and then make the same. */
    private static final class Memory implements Serializable {
        private static final long serialVersionUID = 1;

        private transient volatile @Nullable SoftReference<@Nullable Block[]> kept;

        /** The last whole block that was asked for, which is mostly the next too. */
        private transient @Nullable Block last;

        Block block(Recipe recipe, long number) {
            SoftReference<@Nullable Block[]> reference = kept;
            @Nullable Block[] slots = reference == null ? null : reference.get();
            if (slots == null) {
                slots = new Block[REMEMBERED];
                kept = new SoftReference<>(slots);
            }
            int slot = Math.floorMod(number, REMEMBERED);
            Block block = slots[slot];
            if (block == null || block.number != number) {
                block = new Block(recipe, number);
                slots[slot] = block;
            }
            return block;
        }
    }

    /** Its levels are final, so that threads can share it without a lock. */
    private static final class Block {
        final long number;
        final double start;
        final double end;
        final double[] ends;
        final double[] values;

        /** What the source threw where the levels end. */
        final @Nullable RuntimeException failure;

        /** The piece last asked for. It is only a guess at the next, so threads may race for it. */
        private int last;

        Block(Recipe recipe, long number) {
            DoubleStream.Builder untils = DoubleStream.builder();
            DoubleStream.Builder levels = DoubleStream.builder();
            RuntimeException thrown = null;
            try {
                recipe.make(number, (value, until) -> {
                    if (!Double.isFinite(value)) {
                        throw new IllegalArgumentException("The light that clouds or flecks are made of must be"
                                + " finite; it is " + value + " before " + Numbers.brief(until) + " s.");
                    }
                    untils.add(until);
                    levels.add(value);
                });
            } catch (RuntimeException e) {
                thrown = e;
            }
            double[] all = levels.build().toArray();
            // A level that goes on is no break, and the solver need not stop at it.
            int[] kept = IntStream.range(0, all.length)
                    .filter(i -> i == all.length - 1 || all[i] != all[i + 1])
                    .toArray();
            this.number = number;
            start = recipe.startOf(number);
            end = recipe.startOf(number + 1);
            ends = Rows.pick(untils.build().toArray(), kept);
            values = Rows.pick(all, kept);
            failure = thrown;
        }

        /** The first that ends after this time, by the very sum that {@code nextBreak} gives. */
        int piece(double seconds, double delay) {
            int guess = last;
            guess += guess + 1 < ends.length && ends[guess] + delay <= seconds ? 1 : 0;
            if (ends[guess] + delay <= seconds || (guess > 0 && ends[guess - 1] + delay > seconds)) {
                guess = search(seconds, delay);
            }
            last = guess;
            return guess;
        }

        private int search(double seconds, double delay) {
            int low = 0;
            int high = ends.length - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (ends[middle] + delay > seconds) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return low;
        }
    }
}
