package org.leafsim.analysis;

import org.jspecify.annotations.Nullable;

/** How a calibration searches. With no method, the targets choose one. */
record Search(
        Calibration.@Nullable Method method,
        int starts,
        int population,
        long seed,
        boolean profiles,
        Execution execution) {
    static final Search USUAL = new Search(null, 4, 1800, 0, false, Execution.allCores());
}
