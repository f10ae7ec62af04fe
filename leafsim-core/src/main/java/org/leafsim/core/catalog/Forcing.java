package org.leafsim.core.catalog;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.leafsim.core.model.Input;
import org.leafsim.core.solve.Signal;
import org.leafsim.core.solve.Table;
import org.leafsim.core.text.Suggestions;

/** The drivers that were given courses, for the structure that declares them. Immutable. */
public record Forcing(Structure structure, Map<String, Signal> signals) implements Serializable {
    public Forcing {
        signals = Collections.unmodifiableMap(new TreeMap<>(signals));
    }

    public Forcing with(String key, Signal signal) {
        signal.check(driver(key));
        Map<String, Signal> changed = new TreeMap<>(signals);
        changed.put(key, signal);
        return new Forcing(structure, changed);
    }

    public Input driver(String key) {
        List<Input> drivers = structure.equations().drivers();
        return drivers.stream()
                .filter(driver -> driver.key().equals(key))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown(
                        "driver", key, drivers.stream().map(Input::key).toList()));
    }

    public Signal signal(String key) {
        Signal given = signals.get(key);
        return given != null ? given : Table.constant(driver(key).standard());
    }

    /** A course for every driver, in the order of the equations. */
    public Signal[] all() {
        return structure.equations().drivers().stream()
                .map(driver -> signal(driver.key()))
                .toArray(Signal[]::new);
    }

    public List<String> describe() {
        List<String> settings = new ArrayList<>();
        signals.forEach((key, signal) ->
                settings.add(key + " = " + signal.describe(driver(key).unit())));
        return settings;
    }
}
