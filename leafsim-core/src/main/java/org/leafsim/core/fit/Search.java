package org.leafsim.core.fit;

import org.jspecify.annotations.Nullable;

/** How a calibration searches. With no algorithm, the targets choose one. */
public record Search(@Nullable Algorithm algorithm, int starts, int population, long seed, boolean profiles) {
    public static final Search USUAL = new Search(null, 4, 1800, 0, false);

    /** The API's methods have the same names. */
    public enum Algorithm {
        LEVENBERG_MARQUARDT,
        CMA_ES,
        GENETIC
    }

    public Search withAlgorithm(Algorithm other) {
        return new Search(other, starts, population, seed, profiles);
    }

    public Search withStarts(int count) {
        return new Search(algorithm, count, population, seed, profiles);
    }

    public Search withPopulation(int members) {
        return new Search(algorithm, starts, members, seed, profiles);
    }

    public Search withSeed(long other) {
        return new Search(algorithm, starts, population, other, profiles);
    }

    public Search withProfiles() {
        return new Search(algorithm, starts, population, seed, true);
    }
}
