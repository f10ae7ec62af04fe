package org.leafsim.core.catalog;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.leafsim.core.coupled.CoupledLeaf;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.ReducedLeaf;
import org.leafsim.core.mito.MitoModel;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Suggestions;

/** A model's structure, and the parameters that were given values. Immutable. */
public record Configuration(Structure structure, Map<String, Double> values) implements Serializable {
    public Configuration {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public static Configuration of(Structure structure) {
        return new Configuration(structure, Map.of());
    }

    /** A value goes with the parameter that had it, unless the other structure has one of that key and unit. */
    public Configuration with(Structure other) {
        Map<String, Double> kept = new TreeMap<>();
        values.forEach((key, value) -> {
            Input before = findInAnyVariant(structure, key).orElseThrow();
            Optional<Input> after = other.isLeaf() && structure.parameters().containsKey(key)
                    ? Optional.ofNullable(other.parameters().get(key))
                    : findInAnyVariant(other, key);
            after.filter(input -> input.unit().equals(before.unit()))
                    .ifPresent(input -> kept.put(key, input.check(value)));
        });
        return new Configuration(other, kept);
    }

    /** Checks the value. The key may belong to kinetics that a builder has yet to select. */
    public Configuration with(String key, double value) {
        Map<String, Double> changed = new TreeMap<>(values);
        changed.put(key, anyParameter(key).check(value));
        return new Configuration(structure, changed);
    }

    /** A leaf with this mitochondrion in place of any it had. */
    public Configuration withMitochondrion(Configuration theirs) {
        Map<String, Double> merged = new TreeMap<>(values);
        for (ComponentSpec replaced : structure.mitochondrion()) {
            replaced.parameters().keySet().forEach(key -> merged.remove(CoupledLeaf.INSIDE_A_LEAF.actual(key)));
        }
        theirs.values.forEach((key, value) -> merged.put(CoupledLeaf.INSIDE_A_LEAF.actual(key), value));
        merged.keySet().removeAll(theirs.unused());
        return new Configuration(structure.withMitochondrion(theirs.structure.mitochondrion()), merged);
    }

    /** Without the values that are defaults, once the components are known to fit together. */
    public Configuration finished() {
        if (structure.isLeaf() && !unused().isEmpty()) {
            throw new IllegalArgumentException("This leaf has no " + String.join(" or ", unused())
                    + ": call mitochondrion(...) with kinetics that have it.");
        }
        structure.fullestEquations();
        Map<String, Double> changed = new TreeMap<>(values);
        changed.entrySet()
                .removeIf(entry ->
                        entry.getValue() == anyParameter(entry.getKey()).standard());
        return new Configuration(structure, changed);
    }

    /** A mitochondrion also answers for the other kinetics, whose values it keeps. */
    public double value(String key) {
        return values.getOrDefault(key, (structure.isLeaf() ? parameter(key) : anyParameter(key)).standard());
    }

    /** A parameter that this structure's equations have. */
    public Input parameter(String key) {
        Input parameter = structure.parameters().get(key);
        if (parameter == null) {
            throw unknown(key);
        }
        return parameter;
    }

    /** The keys with values that this structure's equations do not have. */
    public List<String> unused() {
        return values.keySet().stream()
                .filter(key -> !structure.parameters().containsKey(key))
                .toList();
    }

    /** What differs from the nearest preset: components by name, and values as {@code key = value unit}. */
    public List<String> describe() {
        List<String> unused = unused();
        List<String> settings = new ArrayList<>(Presets.describe(structure));
        Map<String, Double> shown = new TreeMap<>(values);
        if (structure.isReduced()) { // Nobody set these.
            Stream.concat(ReducedLeaf.matchedAtRest().stream(), ReducedLeaf.matchedInFlecks().stream())
                    .forEach(matched -> shown.remove(matched.key()));
        }
        shown.forEach((key, value) -> settings.add(key + " = "
                + Numbers.withUnit(value, anyParameter(key).unit()) + (unused.contains(key) ? " (unused)" : "")));
        return settings;
    }

    private Input anyParameter(String key) {
        return findInAnyVariant(structure, key).orElseThrow(() -> unknown(key));
    }

    private static Optional<Input> findInAnyVariant(Structure structure, String key) {
        return Optional.ofNullable(structure.parameters().get(key))
                .or(() -> Optional.ofNullable(structure
                        .withMitochondrion(MitoModel.builtIn())
                        .parameters()
                        .get(key)));
    }

    private IllegalArgumentException unknown(String key) {
        Stream<ComponentSpec> all = Stream.concat(
                structure.components().stream(), Stream.of(structure.medium().component()));
        if (all.anyMatch(component -> component.drivers().containsKey(key))) {
            return new IllegalArgumentException(key + " is a driver, not a parameter: set it on the "
                    + (structure.isLeaf() ? "Environment." : "Oxygraph."));
        }
        if (structure.isLeaf() && key.matches("(?i)(vc?max|jmax|tpu)(25)?")) {
            return new IllegalArgumentException(key
                    + " is a term of Farquhar's model, and no parameter here. Give it to Leaf.fromFarquhar(...), and read it from leaf.farquhar()."
                    + (key.toLowerCase(Locale.ROOT).startsWith("v")
                            ? " Did you mean \"vcMax\"? That is Rubisco's rate in vitro, which is larger."
                            : ""));
        }
        if (structure.isLeaf() && findInAnyVariant(structure, key).isPresent()) {
            return new IllegalArgumentException(
                    "This leaf has no " + key + ": call mitochondrion(...) with kinetics that have it.");
        }
        return Suggestions.unknown(
                (structure.isLeaf() ? "leaf" : "mitochondrion") + " parameter",
                key,
                structure.parameters().keySet());
    }
}
