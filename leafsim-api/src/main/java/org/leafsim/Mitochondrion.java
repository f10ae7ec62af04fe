package org.leafsim;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.mito.SimplifiedFluxes;
import org.leafsim.core.write.saved.ModelFile;

/**
 * A heart mitochondrion after Tarraf et al. (2021). Its rates are per minute; times are in seconds, as everywhere.
 * Its keys are in {@link MitochondrionParameter} and {@link MitochondrionOutput}.
 */
public final class Mitochondrion extends Model {
    private static final long serialVersionUID = 1;

    Mitochondrion(Configuration configuration) {
        super(configuration);
    }

    /** Starts from the simplified fluxes with the paper's calibrated values. */
    public static Builder builder() {
        return new Builder(new Configuration(Structure.MITOCHONDRION, Map.of()));
    }

    /** Opens a file that {@link #save} wrote. */
    public static Mitochondrion load(Path path) {
        return new Mitochondrion(ModelFile.load(path, false));
    }

    /** Starts from this mitochondrion. */
    public Builder toBuilder() {
        return new Builder(configuration);
    }

    @Override
    public Mitochondrion with(String key, double value) {
        return new Mitochondrion(configuration.with(parameter(key).key(), value));
    }

    @Override
    public Mitochondrion with(Key key, double value) {
        return with(key.key(), value);
    }

    /** Builds a {@link Mitochondrion}. Each call checks its value. Not thread-safe. */
    public static final class Builder {
        private Configuration configuration;

        private Builder(Configuration configuration) {
            this.configuration = configuration;
        }

        /** Sets any parameter, in its unit. One that only the other kinetics use is kept, and shown as unused. */
        public Builder set(String key, double value) {
            configuration = configuration.with(key, value);
            return this;
        }

        /** As {@link #set(String, double)}. */
        public Builder set(Key key, double value) {
            return set(key.key(), value);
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
            configuration = configuration.with(configuration.structure().with(Structure.MitoKind.DETAILED));
            return this;
        }

        /** The mitochondrion as set so far. */
        public Mitochondrion build() {
            return new Mitochondrion(configuration);
        }
    }
}
