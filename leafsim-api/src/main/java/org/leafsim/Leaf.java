package org.leafsim;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.coupled.CoupledLeaf;
import org.leafsim.core.language.Input;
import org.leafsim.core.write.saved.ModelFile;

/**
 * A C3 leaf after Bellasio (2019): light reactions, CO2 supply, Rubisco, the Calvin cycle and stomata. Its keys are
 * in {@link LeafParameter} and {@link LeafOutput}.
 */
public final class Leaf extends Model {
    private static final long serialVersionUID = 1;

    Leaf(Configuration configuration) {
        super(configuration);
    }

    /** Starts from the default leaf. */
    public static Builder builder() {
        return new Builder(new Configuration(Structure.LEAF, Map.of()));
    }

    /** Opens a file that {@link #save} wrote. */
    public static Leaf load(Path path) {
        return new Leaf(ModelFile.load(path, true));
    }

    /** Starts from this leaf. */
    public Builder toBuilder() {
        return new Builder(configuration);
    }

    @Override
    public Leaf with(String key, double value) {
        return toBuilder().set(key, value).build();
    }

    @Override
    public Leaf with(Key key, double value) {
        return with(key.key(), value);
    }

    /** Builds a {@link Leaf}. Each call checks its value. Not thread-safe. */
    public static final class Builder {
        private Configuration configuration;

        private Builder(Configuration configuration) {
            this.configuration = configuration;
        }

        /** Sets any parameter, in its unit. */
        public Builder set(String key, double value) {
            configuration = configuration.with(key, value);
            return this;
        }

        /** Sets any parameter, in its unit. */
        public Builder set(Key key, double value) {
            return set(key.key(), value);
        }

        /** Maximum carboxylation in vitro at 25 °C, µmol m⁻² s⁻¹. This is not Farquhar's Vcmax. */
        public Builder vcMax(double value) {
            return set("vcMax", value);
        }

        /** Light-saturated electron transport, relative to the default leaf's. */
        public Builder lightCapacity(double value) {
            return set("lightCapacity", value);
        }

        /** Respiration at 25 °C, µmol m⁻² s⁻¹. */
        public Builder respiration(double value) {
            return set("respiration", value);
        }

        /** Mesophyll conductance to CO2 at 25 °C, mol m⁻² s⁻¹. */
        public Builder gm(double value) {
            return set("gm", value);
        }

        /** The time constant of stomatal opening, s. */
        public Builder tauOpen(double seconds) {
            return set("tauOpen", seconds);
        }

        /** The time constant of stomatal closing, s. */
        public Builder tauClose(double seconds) {
            return set("tauClose", seconds);
        }

        /** The time constant of Rubisco's activation, s. */
        public Builder tauActivation(double seconds) {
            return set("tauActivation", seconds);
        }

        /** Regenerates RuP by the paper's equation 28b as printed, and not by the reversible form its text names. */
        public Builder printedRpp() {
            configuration = configuration.with(configuration.structure().with(Structure.LeafKind.PRINTED_RPP));
            return this;
        }

        /**
         * Lets a mitochondrion under an ATP load set the respiration. Exploratory: neither paper has this coupling, and
         * the kinetics are a rat heart's. The leaf takes on the mitochondrion's keys, with {@code kScarce} as {@code
         * mitoKScarce}, and gains {@code basalLoad}, {@code synthesisLoad} and {@code jLoad}.
         */
        public Builder mitochondrion(Mitochondrion mitochondrion) {
            Configuration theirs = mitochondrion.configuration;
            Structure old = configuration.structure();
            Map<String, Double> values = new HashMap<>(configuration.values());
            if (old.mitochondrion() != Structure.MitoKind.NONE) {
                for (Input replaced : Structure.MITOCHONDRION
                        .with(old.mitochondrion())
                        .equations()
                        .parameters()) {
                    values.remove(CoupledLeaf.key(replaced.key()));
                }
            }
            theirs.values().forEach((key, value) -> values.put(CoupledLeaf.key(key), value));
            values.keySet().removeAll(theirs.unused());
            configuration = new Configuration(old.with(theirs.structure().mitochondrion()), values);
            return this;
        }

        /** The leaf as set so far. */
        public Leaf build() {
            List<String> unused = configuration.unused();
            if (!unused.isEmpty()) {
                throw new IllegalArgumentException("This leaf has no " + String.join(" or ", unused)
                        + ": call mitochondrion(...) with kinetics that have it.");
            }
            return new Leaf(configuration);
        }
    }
}
