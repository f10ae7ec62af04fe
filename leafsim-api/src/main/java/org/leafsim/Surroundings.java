package org.leafsim;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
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
        return new Driver(knowing(forcing, key).course(key.key()));
    }

    /** Surroundings are equal when they set the same drivers to the same courses. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Surroundings that && forcing.equals(that.forcing);
    }

    @Override
    public final int hashCode() {
        return forcing.hashCode();
    }

    /** The drivers that were set. */
    @Override
    public String toString() {
        return Settings.describe(this, forcing.describe());
    }

    /** A key from {@link Model#driver} brings its unit and range along. */
    static Forcing knowing(Forcing forcing, Key key) {
        return key instanceof Parameter driver && driver.origin.isDriver() ? forcing.declaring(driver.input) : forcing;
    }

    static Surroundings of(Forcing forcing) {
        return switch (forcing.medium()) {
            case CELL -> new Environment(forcing);
            case HELD -> new Cytosol(forcing);
            case OPEN_CHAMBER, CLOSED_CHAMBER, OPEN_BENCH, CLOSED_BENCH -> new Oxygraph(forcing);
        };
    }

    /** For {@code internal.Bridge}, as is {@code of}. */
    Forcing core() {
        return forcing;
    }
}
