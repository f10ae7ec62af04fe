package org.leafsim.core.fit.observed;

import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.run.Setup;
import org.leafsim.core.run.Start;

/** Mitochondria have come to rest before a trace begins. The model's standard start has not, and burns oxygen to get there. */
final class RestingStart {
    private RestingStart() {}

    /** The same run, from the rest that the chamber would give if it were open and nothing had been added. */
    static Setup of(Setup run) {
        Forcing chamber = run.forcing();
        if (chamber.medium() == Medium.HELD || chamber.medium() == Medium.CELL) {
            return run;
        }
        Forcing before = chamber.heldAt(0)
                .keeping(key -> !key.endsWith("Added"))
                .with(Medium.chamber(false, chamber.medium().isBench()));
        return run.with(Start.from(run.with(before).steadyState()));
    }
}
