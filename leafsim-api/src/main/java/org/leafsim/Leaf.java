package org.leafsim;

import com.google.errorprone.annotations.CheckReturnValue;
import java.nio.file.Path;
import java.util.List;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.farquhar.FarquharTranslation;
import org.leafsim.core.farquhar.Reduction;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.leaf.SpeciesValues;
import org.leafsim.core.save.ModelFile;

/**
 * A C3 leaf after Bellasio (2019): light reactions, CO2 supply, Rubisco, the Calvin cycle and stomata. Start from {@link
 * #typical()}, or from {@link #fromFarquhar(double, double)} if you know your Vcmax and Jmax. Its keys are in {@link
 * LeafParameter} and {@link LeafOutput}.
 *
 * <pre>{@code
 * Leaf leaf = Leaf.typical().toBuilder().set("g1", 4).build();
 * }</pre>
 */
public final class Leaf extends Model {
    private static final long serialVersionUID = 1;

    Leaf(Configuration configuration) {
        super(configuration);
    }

    /**
     * Starts from the paper's leaf, with its equations and defaults. <b>It is wrong in fluctuating light</b>: its electron
     * transport falls at once and takes minutes to rise, so under flecks it stays near the level of the shade, and the leaf gains
     * about half the carbon that a real one does. Use it to follow the paper, and {@code typical().toBuilder()} to predict.
     */
    public static Builder builder() {
        return new Builder(Configuration.of(Presets.paperLeaf()));
    }

    /**
     * The leaf that we recommend: the paper's metabolism, with an induction that outlasts short shade, slowly relaxing
     * quenching, Medlyn's stomata and a boundary layer. Its defaults come from measurements, and each {@link Parameter#source()}
     * says which. It is no one species: calibrate it where you can.
     *
     * @since 0.2
     */
    public static Leaf typical() {
        return new Leaf(Configuration.of(Presets.typicalLeaf()));
    }

    /**
     * The {@link #typical()} leaf with a species' capacities, stomata and speeds. {@link Species#basis()} says what they rest on.
     *
     * @since 0.2
     */
    public static Leaf of(Species species) {
        Builder builder = typical().toBuilder();
        SpeciesValues.valueOf(species.name()).parameters().forEach(builder::set);
        return builder.build();
    }

    /**
     * A {@link #typical()} leaf with Farquhar's Vcmax and Jmax at 25 °C, µmol m⁻² s⁻¹, under the constants of plantecophys.
     *
     * @since 0.2
     */
    public static Leaf fromFarquhar(double vcmax, double jmax) {
        return fromFarquhar(Farquhar.of(vcmax, jmax));
    }

    /**
     * A {@link #typical()} leaf whose steady A at 25 °C is within 1 µmol m⁻² s⁻¹ of Farquhar's, for ci from 100 to 1000 and light
     * from 50 to 2000. Its speeds and its response to temperature stay the typical leaf's.
     *
     * @throws IllegalArgumentException if no such leaf is found, as for terms that no real leaf has
     * @since 0.2
     */
    public static Leaf fromFarquhar(Farquhar terms) {
        return new Leaf(FarquharTranslation.toLeaf(terms.model));
    }

    /**
     * The Vcmax, Jmax and TPU that plantecophys would find in this leaf's A/Ci curve, at 25 °C and a light of 2000.
     *
     * @since 0.2
     */
    public Farquhar farquhar() {
        return farquhar(Farquhar.plantecophys());
    }

    /**
     * As {@link #farquhar()}, under other constants.
     *
     * @since 0.2
     */
    public Farquhar farquhar(Farquhar constants) {
        return new Farquhar(SimulationException.translating(
                () -> FarquharTranslation.ofLeaf(configuration, constants.model, List.of())));
    }

    /**
     * Opens a file that {@link #save} wrote, or a parameter file of your own.
     *
     * @throws IllegalArgumentException if the file is damaged, of another kind, or from a newer release
     */
    public static Leaf load(Path path) {
        return new Leaf(ModelFile.load(path, ModelFile.LEAF));
    }

    /**
     * The same, with the path as text.
     *
     * @since 0.2
     */
    public static Leaf load(String path) {
        return load(Path.of(path));
    }

    /**
     * This leaf at a small part of its cost, for a crop model. It keeps the slow processes and their parameters: stomata, activation,
     * induction, quenching, drought and the energy balance. In place of the metabolites it has Farquhar's equations, matched to this
     * leaf's steady A over light, CO2, O2 and temperature. Matching takes a moment, so keep the result. A capacity that you
     * change afterwards acts as you would expect, but is not matched again.
     *
     * @throws IllegalArgumentException if one of its components, or its mitochondrion, needs a metabolite
     * @since 0.3
     */
    @CheckReturnValue
    public Leaf reduced() {
        return new Leaf(SimulationException.translating(() -> Reduction.of(configuration)));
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

        /**
         * Sets any parameter, in its unit.
         *
         * @throws IllegalArgumentException if the key is unknown, or a value cannot be used
         */
        public Builder set(String key, double value) {
            configuration = configuration.with(key, value);
            return this;
        }

        /** Sets any parameter, in its unit. */
        public Builder set(Key key, double value) {
            return set(Keys.in(configuration.structure(), key), value);
        }

        /** Maximum carboxylation in vitro at 25 °C, µmol m⁻² s⁻¹. This is not Farquhar's Vcmax: see {@link Leaf#fromFarquhar(double, double)}. */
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
         * Stomata after Medlyn et al. (2011), with the slope {@code g1}. {@link Leaf#typical()} has these.
         *
         * @since 0.2
         */
        public Builder medlynStomata() {
            return restructure(configuration.structure().replacing(LeafModel.medlynStomata()));
        }

        /**
         * Stomata after Ball, Woodrow and Berry (1987). Their {@code g1} is another quantity than Medlyn's, and starts at its own default.
         *
         * @since 0.2
         */
        public Builder ballBerryStomata() {
            return restructure(configuration.structure().replacing(LeafModel.ballBerryStomata()));
        }

        /**
         * The paper's stomata, which follow RuBP and the water supply. They were set up for the paper's leaf: fit them.
         *
         * @since 0.2
         */
        public Builder paperStomata() {
            return restructure(configuration.structure().replacing(LeafModel.paperStomata()));
        }

        /**
         * Computes {@code ci} and {@code E} as an instrument does, through a boundary layer {@code gbw}. {@link Leaf#typical()} has this.
         *
         * @since 0.2
         */
        public Builder boundaryLayer() {
            return restructure(Presets.withBoundaryLayer(configuration.structure()));
        }

        /**
         * Makes leaf temperature follow from the weather: {@code tAir}, {@code rh}, {@code wind}, {@code shortwave} and {@code longwave}
         * (see {@link WeatherDriver}). {@code tLeaf}, {@code ds} and {@code gbw} become outputs. Set {@code leafWidth} after this call.
         *
         * @since 0.2
         */
        public Builder energyBalance() {
            return restructure(Presets.withEnergyBalance(configuration.structure()));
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
         * The leaf as set so far.
         *
         * @throws IllegalArgumentException if a formula names something unknown, or a flow breaks a conserved pool
         */
        public Leaf build() {
            return new Leaf(configuration);
        }
    }
}
