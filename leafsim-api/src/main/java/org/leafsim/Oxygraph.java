package org.leafsim;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.run.Durations;

/**
 * A respirometry experiment on isolated mitochondria: a chamber, and what is added to it when. An addition mixes in
 * with the time constant {@code tauAdp}. {@link RespiratoryStates} reads the rates off the result.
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

        private Forcing forcing;

        private Builder(Forcing forcing) {
            this.forcing = forcing;
        }

        /** Adds ADP, in mM of the chamber. As in the paper it replaces ATP, so {@code adpC} cannot pass {@code aTotC}. */
        public Builder addAdp(Duration at, double millimolar) {
            return add("adpAdded", at, ADP.check(millimolar));
        }

        /** Adds free calcium, in µM of the chamber. */
        public Builder addCalcium(Duration at, double micromolar) {
            return add("calciumAdded", at, CALCIUM.check(micromolar));
        }

        /** Mitochondrial protein, mg mL⁻¹. It scales {@code gamma}, which is given at 0.4. */
        public Builder protein(double milligramsPerMillilitre) {
            return constant("protein", milligramsPerMillilitre);
        }

        /** Closes the chamber with 210 µM of oxygen. Results then have {@code oxygen}, and respiration stops at anoxia. */
        public Builder closed() {
            forcing = forcing.with(Medium.CLOSED_CHAMBER);
            return this;
        }

        /** Closes the chamber with this much oxygen, µM. */
        public Builder closed(double micromolar) {
            return closed().constant("oxygenStart", micromolar);
        }

        /** Opens the chamber, as it is by default: oxygen never limits, and results have only {@code oxygenUsed}. */
        public Builder open() {
            forcing = forcing.with(Medium.OPEN_CHAMBER);
            return this;
        }

        /** Sets a driver that a component of your own reads. Its key is {@link Model#driver}. */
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

        /** The driver is the total added so far. */
        private Builder add(String key, Duration at, double amount) {
            double when = Durations.seconds("the time of an addition", at);
            if (!(forcing.course(key) instanceof TabulatedCourse before)) {
                throw new IllegalStateException(key + " was set to a function, to which nothing can be added.");
            }
            double[] times = DoubleStream.concat(Arrays.stream(before.times()), DoubleStream.of(when))
                    .sorted()
                    .distinct()
                    .toArray();
            double[] totals = Arrays.stream(times)
                    .map(time -> before.at(time) + (time >= when ? amount : 0))
                    .toArray();
            forcing = forcing.with(key, Driver.steps(times, totals).course);
            return this;
        }

        private static Input amount(String name, String unit, double most, Input.Slip... slips) {
            return Input.of("added " + name, unit, Range.between(0, most), slips);
        }
    }
}
