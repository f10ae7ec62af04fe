package org.leafsim.core.catalog;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Input;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Suggestions;

/** A model's structure, and the parameters that were given values. Immutable. */
public record Configuration(Structure structure, Map<String, Double> values) implements Serializable {
    public Configuration {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public Configuration with(Structure other) {
        return new Configuration(other, values);
    }

    /** Checks the value. The key may belong to a variant that a builder has yet to select. */
    public Configuration with(String key, double value) {
        Input parameter = findInAnyVariant(key);
        Map<String, Double> changed = new TreeMap<>(values);
        changed.put(key, parameter.check(value));
        changed.remove(key, parameter.standard());
        return new Configuration(structure, changed);
    }

    public double value(String key) {
        return values.getOrDefault(key, findInAnyVariant(key).standard());
    }

    /** A parameter that this structure's equations have. */
    public Input parameter(String key) {
        return find(structure, key).orElseThrow(() -> unknown(key));
    }

    /** The keys with values that this structure's equations do not have. */
    public List<String> unused() {
        return values.keySet().stream()
                .filter(key -> find(structure, key).isEmpty())
                .toList();
    }

    /** The settings that differ from the defaults, as {@code key = value unit}. */
    public List<String> describe() {
        List<String> unused = unused();
        List<String> settings = new ArrayList<>();
        values.forEach((key, value) -> settings.add(key + " = "
                + Numbers.withUnit(value, findInAnyVariant(key).unit()) + (unused.contains(key) ? " (unused)" : "")));
        return settings;
    }

    private Input findInAnyVariant(String key) {
        return find(structure, key)
                .or(() -> find(structure.with(Structure.MitoKind.SIMPLIFIED), key))
                .or(() -> find(structure.with(Structure.MitoKind.DETAILED), key))
                .orElseThrow(() -> unknown(key));
    }

    private IllegalArgumentException unknown(String key) {
        Equations equations = structure.equations();
        if (equations.drivers().stream().anyMatch(driver -> driver.key().equals(key))) {
            return new IllegalArgumentException(key + " is a driver, not a parameter: set it on the "
                    + (structure.isLeaf() ? "Environment." : "Oxygraph."));
        }
        return Suggestions.unknown(
                (structure.isLeaf() ? "leaf" : "mitochondrion") + " parameter",
                key,
                equations.parameters().stream().map(Input::key).toList());
    }

    private static Optional<Input> find(Structure structure, String key) {
        for (Input parameter : structure.equations().parameters()) {
            if (parameter.key().equals(key)) {
                return Optional.of(parameter);
            }
        }
        return Optional.empty();
    }
}
