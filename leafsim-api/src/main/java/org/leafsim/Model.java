package org.leafsim;

import com.google.errorprone.annotations.CheckReturnValue;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.save.ModelFile;
import org.leafsim.core.text.Suggestions;

/** A {@link Leaf}, a {@link Canopy} or a {@link Mitochondrion}: equations with values for their parameters. Immutable and thread-safe. */
public abstract sealed class Model implements Serializable permits Leaf, Canopy, Mitochondrion {
    private static final long serialVersionUID = 1;

    final Configuration configuration;

    Model(Configuration configuration) {
        this.configuration = configuration.finished();
    }

    /**
     * A parameter's value, in its unit.
     *
     * @throws IllegalArgumentException if the key is unknown, or a value cannot be used
     */
    public double get(String key) {
        return configuration.value(key);
    }

    /** A parameter's value, in its unit. */
    public double get(Key key) {
        return get(Keys.in(configuration.structure(), key));
    }

    /** This model with one parameter changed. */
    @CheckReturnValue
    public abstract Model with(String key, double value);

    /** This model with one parameter changed. */
    @CheckReturnValue
    public abstract Model with(Key key, double value);

    /** All its parameters, in order. The list prints as a table of their current values. */
    public List<Parameter> parameters() {
        return parameters("");
    }

    /**
     * Those with this word in their key, their meaning or their component's name, such as {@code "stomata"}.
     *
     * @since 0.2
     */
    public List<Parameter> parameters(String word) {
        return new ParameterTable(this, word);
    }

    /** One of {@link #parameters()}. */
    public Parameter parameter(String key) {
        return new Parameter(new Keys.Origin(
                configuration.parameter(key), configuration.structure().isLeaf(), false));
    }

    /**
     * One of {@link #parameters()}. Its {@code key()} is the text that this model knows it by.
     *
     * @since 0.3
     */
    public Parameter parameter(Key key) {
        return parameter(Keys.in(configuration.structure(), key));
    }

    /**
     * The conditions that this model's components read, and that none of them computes. A mitochondrion's are those in a closed {@link Oxygraph}.
     *
     * @since 0.2
     */
    public List<Parameter> drivers() {
        return new ArrayList<>(configuration.structure().fullestEquations().namedDrivers().stream()
                .map(driver -> new Parameter(
                        new Keys.Origin(driver, configuration.structure().isLeaf(), true)))
                .toList());
    }

    /**
     * One of {@link #drivers()}. As a key, it lets surroundings set a driver that only your own component knows.
     *
     * @since 0.2
     */
    public Parameter driver(String key) {
        return drivers().stream()
                .filter(driver -> driver.key().equals(key))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown(
                        "driver of this model",
                        key,
                        drivers().stream().map(Parameter::key).toList()));
    }

    /**
     * What the model is made of, in order. Each prints its own equations.
     *
     * @since 0.2
     */
    public List<Component> components() {
        return new ArrayList<>(configuration.structure().components().stream()
                .map(Component::new)
                .toList());
    }

    /**
     * The one of {@link #components()} that is in this slot.
     *
     * @since 0.2
     */
    public Component component(String slot) {
        return new Component(configuration.structure().component(slot));
    }

    /**
     * Saves the model as text that you can edit, and that every later release will open. Atomic.
     *
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public void save(Path path) {
        ModelFile.save(path, configuration);
    }

    /**
     * The same, with the path as text.
     *
     * @since 0.2
     */
    public void save(String path) {
        save(Path.of(path));
    }

    /** Models are equal when they have the same equations and the same values. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Model model && configuration.equals(model.configuration);
    }

    @Override
    public final int hashCode() {
        return configuration.hashCode();
    }

    /** The settings that differ from the defaults. */
    @Override
    public final String toString() {
        return Settings.describe(this, configuration.describe());
    }

    static Model of(Configuration configuration) {
        if (configuration.structure().isCanopy()) {
            return new Canopy(configuration);
        }
        return configuration.structure().isLeaf() ? new Leaf(configuration) : new Mitochondrion(configuration);
    }

    /** For {@code internal.Bridge}, as is {@code of}. */
    Configuration core() {
        return configuration;
    }
}
