package org.leafsim.core.run;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.text.Numbers;

/** When a run is sampled. */
public sealed interface Sampling extends Serializable {
    Sampler.Times times(double duration);

    /** Fine enough to plot, and few enough to hold. */
    record Automatic() implements Sampling {
        @Override
        public Sampler.Times times(double duration) {
            return new Every(duration <= 6 * 3600 ? 1 : duration <= 30 * 86_400 ? 60 : 3600).times(duration);
        }
    }

    /** From 0, and at the end whether or not that is on the grid. */
    record Every(double interval) implements Sampling {
        @Override
        public Sampler.Times times(double duration) {
            long last = (long) Math.ceil(duration / interval * (1 - 1e-15));
            // Dividing by a whole rate gives 0.3 where multiplying by 0.1 would miss a break at that time.
            double rate = 1 / interval;
            boolean wholeRate = rate == Math.rint(rate);
            return new Sampler.Times() {
                @Override
                public long count() {
                    return last + 1;
                }

                @Override
                public double at(long index) {
                    return index == last ? duration : wholeRate ? index / rate : index * interval;
                }
            };
        }

        @Override
        public String toString() {
            return "sampled every " + Numbers.brief(interval) + " s";
        }
    }

    /** At the times given. */
    final class At implements Sampling, Sampler.Times {
        private static final long serialVersionUID = 1;

        /** A Duration resolves no less, so a run built from the last time may end this much before it. */
        private static final double NANOSECOND = 1e-9;

        private final double[] seconds;

        public At(double[] seconds) {
            this.seconds = seconds.clone();
            if (seconds.length == 0) {
                throw new IllegalArgumentException("sampleAt needs at least one time.");
            }
            for (int i = 0; i < seconds.length; i++) {
                if (Durations.checked("a sample time", seconds[i]) < (i == 0 ? 0 : seconds[i - 1])) {
                    throw new IllegalArgumentException("Sample times must not decrease; index " + i + " has "
                            + Numbers.exact(seconds[i]) + " s after " + Numbers.exact(seconds[i - 1]) + " s.");
                }
            }
        }

        @Override
        public Sampler.Times times(double duration) {
            double last = seconds[seconds.length - 1];
            if (last > duration + NANOSECOND + Math.ulp(duration)) {
                throw new IllegalArgumentException("A sample at " + Numbers.exact(last)
                        + " s lies after the run's end at " + Numbers.exact(duration) + " s.");
            }
            return this;
        }

        @Override
        public long count() {
            return seconds.length;
        }

        @Override
        public double at(long index) {
            return seconds[(int) index];
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof At that && Arrays.equals(seconds, that.seconds);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(seconds);
        }

        @Override
        public String toString() {
            return "sampled at " + seconds.length + " times";
        }
    }
}
