package org.leafsim.core.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.leafsim.core.language.Statement.Kind;
import org.leafsim.core.text.Suggestions;

/** Gathers what a component's statements say of each of its parameters and drivers. */
final class Inputs {
    private Inputs() {}

    static Map<String, Input> declared(ComponentSpec component, Kind kind) {
        Map<String, List<Input.Slip>> slips = new HashMap<>();
        for (Statement slip : component.statements(Kind.SLIP)) {
            slips.computeIfAbsent(slip.key(), key -> new ArrayList<>())
                    .add(new Input.Slip(slip.number(1), slip.number(2), slip.text(3)));
        }
        Map<String, Range> bounds = new HashMap<>();
        component
                .statements(Kind.BOUNDS)
                .forEach(ends -> bounds.put(ends.key(), Range.between(ends.number(1), ends.number(2))));

        Map<String, Input> inputs = new LinkedHashMap<>();
        String source = "";
        for (Statement statement : component.statements(Kind.SOURCE, kind)) {
            String key = statement.key();
            if (statement.kind() == Kind.SOURCE) {
                source = key;
                continue;
            }
            Input input = new Input(
                    key,
                    statement.number(1),
                    statement.text(2),
                    Range.parse(statement.text(3)),
                    statement.text(4),
                    source,
                    List.copyOf(slips.getOrDefault(key, List.of())),
                    bounds.get(key));
            try {
                check(input);
                if (inputs.put(key, input) != null) {
                    throw new IllegalArgumentException("it is declared twice.");
                }
            } catch (IllegalArgumentException e) {
                throw component.error(statement, e);
            }
        }
        return Collections.unmodifiableMap(inputs);
    }

    /** What is said of a parameter or a driver must be said by the component that has it. */
    static void checkRemarks(ComponentSpec component) {
        for (Statement remark :
                component.statements(Kind.BOUNDS, Kind.FITTED, Kind.SLIP, Kind.APPROACH, Kind.ALTERNATIVES)) {
            Set<String> known = new LinkedHashSet<>();
            if (remark.kind() != Kind.APPROACH && remark.kind() != Kind.ALTERNATIVES) {
                known.addAll(component.parameters().keySet());
            }
            if (remark.kind() != Kind.BOUNDS && remark.kind() != Kind.FITTED) {
                known.addAll(component.drivers().keySet());
            }
            for (String key : remark.names()) {
                if (!known.contains(key)) {
                    throw component.error(remark, Suggestions.unknown("key of this component", key, known));
                }
            }
        }
    }

    private static void check(Input input) {
        input.check(input.standard());
        Range bounds = input.bounds();
        if (bounds != null && input.check(bounds.min()) >= input.check(bounds.max())) {
            throw new IllegalArgumentException("its bounds must have the lower one first.");
        }
    }
}
