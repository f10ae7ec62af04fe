package org.leafsim;

import com.google.errorprone.annotations.CheckReturnValue;
import java.nio.file.Path;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.save.ModelFile;
import org.leafsim.internal.Keys;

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
        return new Builder(Configuration.of(Presets.paperLeaf()));
    }

    /** Opens a file that {@link #save} wrote, or a parameter file of your own. */
    public static Leaf load(Path path) {
        return new Leaf(ModelFile.load(path, true));
    }

    /** Starts from this leaf. */
    public Builder toBuilder() {
        return new Builder(configuration);
    }

    @Override
    @CheckReturnValue
    public Leaf with(String key, double value) {
        return toBuilder().set(key, value).build();
    }

    @Override
    @CheckReturnValue
    public Leaf with(Key key, double value) {
        return toBuilder().set(key, value).build();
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
            return set(Keys.in(configuration.structure(), key), value);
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
            return restructure(configuration.structure().replacing(LeafModel.printedRpp()));
        }

        /**
         * Lets a mitochondrion under an ATP load set the respiration. Exploratory: neither paper has this coupling, and
         * the kinetics are a rat heart's. The leaf takes on the mitochondrion's keys, with {@code kScarce} as {@code
         * mitoKScarce}, and gains {@code basalLoad}, {@code synthesisLoad} and {@code jLoad}.
         */
        public Builder mitochondrion(Mitochondrion mitochondrion) {
            configuration = configuration.withMitochondrion(mitochondrion.configuration);
            return this;
        }

        /** Adds a component, in the slot of its name. Whether it fits is checked by {@link #build}. */
        public Builder add(Component component) {
            return restructure(configuration.structure().adding(component.spec));
        }

        /** Puts a component in another's slot. A value that was set stays if the new one has a parameter of that key and unit. */
        public Builder replace(String slot, Component component) {
            return restructure(configuration.structure().replacing(component.spec.inSlot(slot)));
        }

        /** Takes the component out of a slot. */
        public Builder remove(String slot) {
            return restructure(configuration.structure().without(slot));
        }

        private Builder restructure(Structure structure) {
            configuration = configuration.with(structure);
            return this;
        }

        /**
         * The leaf as set so far.
         *
         * @throws IllegalArgumentException if a formula names something unknown, or a flow breaks a conserved pool
         */
        public Leaf build() {
            return new Leaf(configuration);
        }
    }
}
