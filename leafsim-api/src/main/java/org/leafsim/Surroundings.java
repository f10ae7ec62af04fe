package org.leafsim;

import java.io.Serializable;
import org.leafsim.core.catalog.Forcing;

/**
 * What a model is simulated in: an {@link Environment} for a leaf, an {@link Oxygraph} or a {@link Cytosol} for a
 * mitochondrion. Immutable and thread-safe.
 */
public abstract sealed class Surroundings implements Serializable permits Environment, Oxygraph, Cytosol {
    private static final long serialVersionUID = 1;

    final Forcing forcing;

    Surroundings(Forcing forcing) {
        this.forcing = forcing;
    }

    /** The course of one driver. */
    public Driver driver(String key) {
        return new Driver(forcing.course(key));
    }

    /** The course of one driver. */
    public Driver driver(Key key) {
        return driver(key.key());
    }

    /** The drivers that were set. */
    @Override
    public String toString() {
        return Settings.describe(this, forcing.describe());
    }
}
