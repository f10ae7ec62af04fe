package org.leafsim;

import com.google.errorprone.annotations.CheckReturnValue;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.mito.MitoModel;
import org.leafsim.core.mito.SimplifiedFluxes;
import org.leafsim.core.save.ModelFile;

/**
 * A heart mitochondrion after Tarraf et al. (2021). Its rates are per minute; times are in seconds, as everywhere.
 * Its keys are in {@link MitochondrionParameter} and {@link MitochondrionOutput}.
 *
 * <pre>{@code
 * Mitochondrion leaky = Mitochondrion.builder().set("p21", 0.057).build();
 * }</pre>
 */
public final class Mitochondrion extends Model {
    private static final long serialVersionUID = 1;

    Mitochondrion(Configuration configuration) {
        super(configuration);
    }

    /** Starts from the simplified fluxes with the paper's calibrated values. */
    public static Builder builder() {
        return new Builder(Configuration.of(Presets.mitochondrion()));
    }

    /**
     * Opens a file that {@link #save} wrote, or a parameter file of your own.
     *
     * @throws IllegalArgumentException if the file is damaged, of another kind, or from a newer release
     */
    public static Mitochondrion load(Path path) {
        return new Mitochondrion(ModelFile.load(path, ModelFile.MITOCHONDRION));
    }

    /** Starts from this mitochondrion. */
    public Builder toBuilder() {
        return new Builder(configuration);
    }

    @Override
    @CheckReturnValue
    public Mitochondrion with(String key, double value) {
        return new Mitochondrion(configuration.with(parameter(key).key(), value));
    }

    @Override
    @CheckReturnValue
    public Mitochondrion with(Key key, double value) {
        return with(Keys.in(configuration.structure(), key), value);
    }

    /** Builds a {@link Mitochondrion}. Each call checks its value. Not thread-safe. */
    public static final class Builder {
        private Configuration configuration;

        private Builder(Configuration configuration) {
            this.configuration = configuration;
        }

        /**
         * Sets any parameter, in its unit. One that only the other kinetics use is kept, and shown as unused.
         *
         * @throws IllegalArgumentException if the key is unknown, or a value cannot be used
         */
        public Builder set(String key, double value) {
            configuration = configuration.with(key, value);
            return this;
        }

        /** As {@link #set(String, double)}. */
        public Builder set(Key key, double value) {
            return set(Keys.in(configuration.structure(), key), value);
        }

        /** Gives the seven parameters that the paper calibrated their values in its Table 3, the defaults. */
        public Builder calibrated() {
            Map<String, Double> values = new HashMap<>(configuration.values());
            values.keySet().removeAll(SimplifiedFluxes.SURFACE_FIT_VALUES.keySet());
            configuration = new Configuration(configuration.structure(), values);
            return this;
        }

        /** Gives those seven their values in Table 2, fitted to the detailed fluxes before any calibration. */
        public Builder surfaceFit() {
            SimplifiedFluxes.SURFACE_FIT_VALUES.forEach(this::set);
            return this;
        }

        /** Uses the mechanistic fluxes, with Hill-diagram pumps. Of p0 to p26, only p16 to p21 then apply. */
        public Builder detailedKinetics() {
            return restructure(configuration.structure().replacing(MitoModel.detailedKinetics()));
        }

        /**
         * Adds a component, in the slot of its name. Whether it fits is checked by {@link #build}.
         *
         * @since 0.2
         */
        public Builder add(Component component) {
            return restructure(configuration.structure().adding(component.spec));
        }

        /**
         * Puts a component in another's slot. A value that was set stays if the new one has a parameter of that key and unit.
         *
         * @since 0.2
         */
        public Builder replace(String slot, Component component) {
            return restructure(configuration.structure().replacing(component.spec.inSlot(slot)));
        }

        /**
         * Takes the component out of a slot.
         *
         * @since 0.2
         */
        public Builder remove(String slot) {
            return restructure(configuration.structure().without(slot));
        }

        private Builder restructure(Structure structure) {
            configuration = configuration.with(structure);
            return this;
        }

        /**
         * The mitochondrion as set so far.
         *
         * @throws IllegalArgumentException if a formula names something unknown, or a flow breaks a conserved pool
         */
        public Mitochondrion build() {
            return new Mitochondrion(configuration);
        }
    }
}
