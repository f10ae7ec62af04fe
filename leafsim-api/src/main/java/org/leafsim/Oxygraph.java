package org.leafsim;

import java.time.Duration;
import org.leafsim.core.catalog.Additions;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;
import org.leafsim.core.mito.Bench;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.run.Durations;

/**
 * A respirometry experiment on isolated mitochondria: a chamber, and what is added to it when. An addition mixes in
 * with the time constant {@code tauAdp}. {@code RespiratoryRates} reads the rates off the result.
 *
 * <pre>{@code
 * Oxygraph chamber = Oxygraph.builder().closed().addAdp(Duration.ofMinutes(4), 0.33).build();
 * }</pre>
 */
public final class Oxygraph extends Surroundings {
    private static final long serialVersionUID = 1;

    Oxygraph(Forcing forcing) {
        super(forcing);
    }

    /** Starts from an open chamber with 0.4 mg of protein per mL, and no additions. */
    public static Builder builder() {
        return new Builder(Forcing.in(Medium.OPEN_CHAMBER));
    }

    /** Starts from this experiment. */
    public Builder toBuilder() {
        return new Builder(forcing);
    }

    /** Builds an {@link Oxygraph}. Additions may be given in any order. Not thread-safe. */
    public static final class Builder {
        private static final Input ADP = amount("ADP", "mM", 20, new Input.Slip(20, 5000, "µM: divide by 1000"));
        private static final Input CALCIUM = amount("calcium", "µM", 1000);

        private static final Input REAGENT = amount("reagent", "µM", 100);

        private Forcing forcing;

        private Builder(Forcing forcing) {
            this.forcing = forcing;
        }

        /** Adds ADP, in mM of the chamber. As in the paper it replaces ATP, so {@code adpC} cannot pass {@code aTotC}, unless the chamber is on the {@link #bench()}. */
        public Builder addAdp(Duration at, double millimolar) {
            return add("adpAdded", at, ADP.check(millimolar));
        }

        /** Adds free calcium, in µM of the chamber. */
        public Builder addCalcium(Duration at, double micromolar) {
            return add("calciumAdded", at, CALCIUM.check(micromolar));
        }

        /**
         * Adds oligomycin, which stops ATP synthase, at the saturating 2.5 µM. Our extension, which puts the chamber on the {@link #bench()}.
         *
         * @since 0.2
         */
        public Builder addOligomycin(Duration at) {
            return addOligomycin(at, Bench.Reagent.OLIGOMYCIN.dose);
        }

        /**
         * Adds so many µM of it. Doses add up.
         *
         * @since 0.2
         */
        public Builder addOligomycin(Duration at, double micromolar) {
            return bench().add(Bench.Reagent.OLIGOMYCIN.driver(), at, REAGENT.check(micromolar));
        }

        /**
         * Adds FCCP, which lets protons through the membrane, at the saturating 1 µM. Our extension, which puts the chamber on the {@link #bench()}.
         *
         * @since 0.2
         */
        public Builder addFccp(Duration at) {
            return addFccp(at, Bench.Reagent.FCCP.dose);
        }

        /**
         * Adds so many µM of it. Doses add up.
         *
         * @since 0.2
         */
        public Builder addFccp(Duration at, double micromolar) {
            return bench().add(Bench.Reagent.FCCP.driver(), at, REAGENT.check(micromolar));
        }

        /**
         * Adds rotenone, which stops respiration, at the saturating 0.5 µM. Our extension, which puts the chamber on the {@link #bench()}.
         *
         * @since 0.2
         */
        public Builder addRotenone(Duration at) {
            return addRotenone(at, Bench.Reagent.ROTENONE.dose);
        }

        /**
         * Adds so many µM of it. Doses add up.
         *
         * @since 0.2
         */
        public Builder addRotenone(Duration at, double micromolar) {
            return bench().add(Bench.Reagent.ROTENONE.driver(), at, REAGENT.check(micromolar));
        }

        /**
         * Adds antimycin, which stops respiration, at the saturating 2.5 µM. Our extension, which puts the chamber on the {@link #bench()}.
         *
         * @since 0.2
         */
        public Builder addAntimycin(Duration at) {
            return addAntimycin(at, Bench.Reagent.ANTIMYCIN.dose);
        }

        /**
         * Adds so many µM of it. Doses add up.
         *
         * @since 0.2
         */
        public Builder addAntimycin(Duration at, double micromolar) {
            return bench().add(Bench.Reagent.ANTIMYCIN.driver(), at, REAGENT.check(micromolar));
        }

        /**
         * Makes the chamber a laboratory's, in which added ADP enlarges the pool of adenylates, so that any dose can be given. This is our
         * extension, and so is each method that implies it.
         *
         * @since 0.2
         */
        public Builder bench() {
            forcing = forcing.with(Medium.chamber(forcing.medium().isClosed(), true));
            return this;
        }

        /**
         * An ATPase outside the matrix, nmol mg⁻¹ min⁻¹, as broken mitochondria bring. It keeps some ADP coming back. Implies {@link #bench()}.
         *
         * @since 0.2
         */
        public Builder atpase(double rate) {
            return bench().constant("atpase", rate);
        }

        /**
         * The electrode's time constant. Results then have its reading as {@code electrode}, which fits use. Implies {@link #bench()} and {@link #closed()}.
         *
         * @since 0.2
         */
        public Builder electrodeLag(Duration lag) {
            return bench().closed().constant("electrodeLag", Durations.seconds("electrodeLag", lag));
        }

        /**
         * Oxygen use that is not the mitochondria's, pmol s⁻¹ mL⁻¹. Implies {@link #bench()} and {@link #closed()}.
         *
         * @since 0.2
         */
        public Builder background(double rate) {
            return bench().closed().constant("background", rate);
        }

        /** Mitochondrial protein, mg mL⁻¹. It scales {@code gamma}, which is given at 0.4. */
        public Builder protein(double milligramsPerMillilitre) {
            return constant("protein", milligramsPerMillilitre);
        }

        /** Closes the chamber with 210 µM of oxygen. Results then have {@code oxygen}, and respiration stops at anoxia. */
        public Builder closed() {
            forcing = forcing.with(Medium.chamber(true, forcing.medium().isBench()));
            return this;
        }

        /** Closes the chamber with this much oxygen, µM. */
        public Builder closed(double micromolar) {
            return closed().constant("oxygenStart", micromolar);
        }

        /** Opens the chamber, as it is by default: oxygen never limits, and results have only {@code oxygenUsed}. */
        public Builder open() {
            forcing = forcing.with(Medium.chamber(false, forcing.medium().isBench()));
            return this;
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

        /** The experiment as set so far. */
        public Oxygraph build() {
            return new Oxygraph(forcing);
        }

        private Builder constant(String key, double value) {
            forcing = forcing.with(key, value);
            return this;
        }

        private Builder add(String key, Duration at, double amount) {
            forcing = Additions.add(forcing, key, Durations.seconds("the time of an addition", at), amount);
            return this;
        }

        private static Input amount(String name, String unit, double most, Input.Slip... slips) {
            return Input.of("added " + name, unit, Range.between(0, most), slips);
        }
    }
}
