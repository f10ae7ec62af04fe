package org.leafsim.core.fit;

import org.jspecify.annotations.Nullable;

/** How a calibration searches. With no algorithm, the targets choose one. */
public record SearchOptions(@Nullable Algorithm algorithm, int starts, int population, long seed, boolean profiles) {
    public static final SearchOptions USUAL = new SearchOptions(null, 4, 1800, 0, false);

    /** The API's methods have the same names. */
    public enum Algorithm {
        LEVENBERG_MARQUARDT,
        CMA_ES,
        GENETIC
    }

    public SearchOptions withAlgorithm(Algorithm other) {
        return new SearchOptions(other, starts, population, seed, profiles);
    }

    public SearchOptions withStarts(int count) {
        return new SearchOptions(algorithm, count, population, seed, profiles);
    }

    public SearchOptions withPopulation(int members) {
        return new SearchOptions(algorithm, starts, members, seed, profiles);
    }

    public SearchOptions withSeed(long other) {
        return new SearchOptions(algorithm, starts, population, other, profiles);
    }

    public SearchOptions withProfiles() {
        return new SearchOptions(algorithm, starts, population, seed, true);
    }
}
