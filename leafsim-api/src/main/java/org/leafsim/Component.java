package org.leafsim;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Range;
import org.leafsim.core.leaf.Roles;
import org.leafsim.core.text.Suggestions;

/**
 * A named part of a model, with its own parameters, stocks, flows and outputs. Add one to a {@link Leaf} or a {@link
 * Mitochondrion}, or put it in another's place; the built-in processes are components too. Immutable and thread-safe.
 *
 * <pre>{@code
 * Component leak = Component.builder("leak")
 *         .parameter("kLeak", 1e-4, "L m⁻² s⁻¹", 0, 1, "rate at which triose phosphate is burnt")
 *         .flow("burning", "dhap -> 3 co2 + pi", "kLeak*dhap", "triose phosphate burnt")
 *         .build();
 * Leaf leaf = Leaf.builder().add(leak).build();
 * }</pre>
 *
 * <p>A formula has numbers, names, {@code + - * / ^}, brackets, {@code a < b ? x : y}, and the functions {@code abs},
 * {@code sqrt}, {@code exp}, {@code ln}, {@code tanh}, {@code min} and {@code max}. It may name any driver, and any
 * parameter, stock, flow, output or function of any component of the model. In a leaf, rates are per second, and formulas
 * see every flux in mmol m⁻² s⁻¹, {@code A} too. In a mitochondrion, rates are per minute, and fluxes are in nmol mg⁻¹
 * min⁻¹. A formula may have 2000 characters, and be nested 50 deep.
 *
 * @since 0.2
 */
public final class Component implements Serializable {
    private static final long serialVersionUID = 1;

    final ComponentSpec spec;

    Component(ComponentSpec spec) {
        this.spec = spec;
    }

    /** Starts an empty component. */
    public static Builder builder(String name) {
        return new Builder(ComponentSpec.named(name));
    }

    /** Reads the text that {@link #toString} gives. That is the way to copy a built-in component and change it. */
    public static Component parse(String text) {
        return new Component(ComponentSpec.parse(text));
    }

    /** Its name. */
    public String name() {
        return spec.name();
    }

    /** Its place in a model, which another component can take over: its name, unless it has replaced another. */
    public String slot() {
        return spec.slot();
    }

    /** The process that analyses count it under. See {@link Builder#role}. */
    public String role() {
        return spec.role();
    }

    /** The names that its formulas read and it does not compute: drivers, or what other components must supply. */
    public List<String> needs() {
        return new ArrayList<>(spec.needs());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Component that && spec.equals(that.spec);
    }

    @Override
    public int hashCode() {
        return spec.hashCode();
    }

    /** The whole component as text, a statement a line. */
    @Override
    public String toString() {
        return spec.toString();
    }

    /** Builds a {@link Component}. Each call checks its grammar; names are checked when a model is built. Not thread-safe. */
    public static final class Builder {
        private final ComponentBuilder spec;

        private Builder(ComponentBuilder spec) {
            this.spec = spec;
        }

        /** Credits the parameters that follow. */
        public Builder source(String credit) {
            spec.source(credit);
            return this;
        }

        /** A constant that can be set and fitted, with its default and the range that it may take. */
        public Builder parameter(String key, double value, String unit, double min, double max, String meaning) {
            spec.parameter(key, value, unit, Range.between(min, max), meaning);
            return this;
        }

        /** Where a calibration looks for one of these parameters, unless it is given other bounds. */
        public Builder bounds(String key, double lower, double upper) {
            spec.bounds(key, lower, upper);
            return this;
        }

        /** Has a calibration that frees nothing by name free this parameter. */
        public Builder usuallyFitted(String key) {
            spec.usuallyFitted(key);
            return this;
        }

        /** A new condition, with its default; set it through {@link Model#driver}. If another component computes that key, formulas read that. */
        public Builder driver(String key, double value, String unit, double min, double max, String meaning) {
            spec.driver(key, value, unit, Range.between(min, max), meaning);
            return this;
        }

        /** A quantity that flows fill and drain, and that cannot be negative. Its start is a formula of parameters and drivers. */
        public Builder stock(String key, String start, String unit, String meaning) {
            spec.stock(key, start, unit, meaning);
            return this;
        }

        /** A {@link #stock} that can have either sign, such as a temperature. */
        public Builder level(String key, String start, String unit, String meaning) {
            spec.level(key, start, unit, meaning);
            return this;
        }

        /** A running total from 0, which no rate may read and which need not settle. */
        public Builder tally(String key, String unit, String meaning) {
            spec.tally(key, unit, meaning);
            return this;
        }

        /** What the flows into a stock are divided by; 1 unless set. For a metabolite of the leaf, in mM, it is {@code mesophyllVolume}. */
        public Builder capacity(String stock, String formula) {
            spec.capacity(stock, formula);
            return this;
        }

        /** A flux that runs a reaction, such as {@code "5/3 dhap -> rup + 2/3 pi"}. It is an output too, in a leaf in µmol m⁻² s⁻¹. */
        public Builder flow(String key, String reaction, String formula, String meaning) {
            spec.flow(key, reaction, formula, meaning);
            return this;
        }

        /** Adds to one stock's rate of change, in that stock's own unit. */
        public Builder change(String stock, String formula) {
            spec.change(stock, formula);
            return this;
        }

        /** Multiplies a flow, an output, a parameter or a driver of any component by a formula, wherever a formula reads it. */
        public Builder scale(String key, String factor) {
            spec.scale(key, factor);
            return this;
        }

        /** A name that only this component sees. */
        public Builder let(String name, String formula) {
            spec.let(name, formula);
            return this;
        }

        /** A name that all components see, and results do not. */
        public Builder define(String name, String formula) {
            spec.define(name, formula);
            return this;
        }

        /** A name that all components see, and that results report. */
        public Builder output(String key, String formula, String unit, String meaning) {
            spec.output(key, formula, unit, meaning);
            return this;
        }

        /** A function for all components, as in {@code function("hill(x, k, n)", "x^n/(k^n + x^n)")}. */
        public Builder function(String signature, String formula) {
            spec.function(signature, formula);
            return this;
        }

        /** Has analyses count this as {@code "stomata"}, {@code "activation"}, {@code "electron transport"} or {@code "quenching"}. One that takes over a slot of such a name needs no role. */
        public Builder role(String role) {
            if (!Roles.ALL.contains(role)) {
                throw Suggestions.unknown("role", role, Roles.ALL);
            }
            spec.role(role);
            return this;
        }

        /** The component as written so far. */
        public Component build() {
            return new Component(spec.build());
        }
    }
}
