package org.leafsim;

import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.mito.Medium;

/**
 * The inside of a cell, whose ADP and calcium a host model imposes on a mitochondrion: as drivers here, or by {@link
 * Stepper#set} with {@code "adpC"} and {@code "caC"}. They hold whatever the mitochondrion takes or gives.
 */
public final class Cytosol extends Surroundings {
    private static final long serialVersionUID = 1;

    Cytosol(Forcing forcing) {
        super(forcing);
    }

    /** Starts from 0.01 mM ADP and 0.1 µM calcium. */
    public static Builder builder() {
        return new Builder(Forcing.in(Medium.HELD));
    }

    /** Starts from this cytosol. */
    public Builder toBuilder() {
        return new Builder(forcing);
    }

    /** Builds a {@link Cytosol}. Each call checks its values. Not thread-safe. */
    public static final class Builder {
        private Forcing forcing;

        private Builder(Forcing forcing) {
            this.forcing = forcing;
        }

        /** ADP, mM: the driver {@code adpC}. ATP is what it leaves of {@code aTotC}. */
        public Builder adp(Driver driver) {
            forcing = forcing.with("adpC", driver.course);
            return this;
        }

        /** Constant ADP, mM. */
        public Builder adp(double value) {
            return adp(Driver.constant(forcing.driver("adpC").check(value)));
        }

        /** Free calcium, µM: the driver {@code caC}. */
        public Builder calcium(Driver driver) {
            forcing = forcing.with("caC", driver.course);
            return this;
        }

        /** Constant free calcium, µM. */
        public Builder calcium(double value) {
            return calcium(Driver.constant(forcing.driver("caC").check(value)));
        }

        /**
         * Sets a driver that a component of your own reads. Its key is {@link Model#driver}.
         *
         * @since 0.2
         */
        public Builder set(Key key, Driver driver) {
            forcing = knowing(forcing, key).with(key.key(), driver.course);
            return this;
        }

        /** The cytosol as set so far. */
        public Cytosol build() {
            return new Cytosol(forcing);
        }
    }
}
