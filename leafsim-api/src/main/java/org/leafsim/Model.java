package org.leafsim;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.write.saved.ModelFile;

/** A {@link Leaf} or a {@link Mitochondrion}: equations with values for their parameters. Immutable and thread-safe. */
public abstract sealed class Model implements Serializable permits Leaf, Mitochondrion {
    private static final long serialVersionUID = 1;

    final Configuration configuration;

    Model(Configuration configuration) {
        this.configuration = configuration;
    }

    /** A parameter's value, in its unit. */
    public double get(String key) {
        return configuration.value(key);
    }

    /** A parameter's value, in its unit. */
    public double get(Key key) {
        return get(key.key());
    }

    /** This model with one parameter changed. */
    public abstract Model with(String key, double value);

    /** This model with one parameter changed. */
    public abstract Model with(Key key, double value);

    /** Every parameter that this model's equations have, with its unit, range, default and source. */
    public List<Parameter> parameters() {
        return configuration.structure().equations().parameters().stream()
                .map(Parameter::new)
                .toList();
    }

    /** One of {@link #parameters()}. */
    public Parameter parameter(String key) {
        return new Parameter(configuration.parameter(key));
    }

    /** Saves the model as readable text that every later release will open. Atomic. */
    public void save(Path path) {
        ModelFile.save(path, configuration);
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
        Structure structure = configuration.structure();
        List<String> settings = new ArrayList<>();
        if (structure.leaf() == Structure.LeafKind.PRINTED_RPP) {
            settings.add("printed RuP regeneration");
        }
        if (structure.isLeaf() && structure.mitochondrion() != Structure.MitoKind.NONE) {
            settings.add("with a mitochondrion");
        }
        if (structure.mitochondrion() == Structure.MitoKind.DETAILED) {
            settings.add("detailed kinetics");
        }
        settings.addAll(configuration.describe());
        return Settings.describe(this, settings);
    }
}
