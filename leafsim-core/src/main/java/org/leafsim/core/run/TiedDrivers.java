package org.leafsim.core.run;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Ties;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.State;

/** A {@link StateEditor} under which what was derived from a driver follows it. Each change returns the state's new ties. */
final class TiedDrivers {
    private final StateEditor editor;
    private final Layout layout;
    private final List<String> drivers;

    TiedDrivers(Engine engine) {
        editor = new StateEditor(engine);
        layout = engine.layout();
        drivers = drivers(layout);
    }

    /** The ties that reach a model. */
    static Ties within(Ties ties, Layout layout) {
        Set<String> effective = ties.reaching(drivers(layout));
        return ties.keeping(effective::contains);
    }

    /** Allocates only while another driver follows this one. */
    Ties set(State state, Ties ties, String key, double value) {
        if (!ties.involve(key) || !drivers.contains(key)) {
            editor.set(state, key, value);
            return ties;
        }
        State changed = state.copy();
        editor.set(changed, key, value);
        Ties.Change change = ties.replacing(Map.of(key, TabulatedCourse.constant(value)));
        Ties left = passOn(changed, change.ties(), change.followers());
        state.copyFrom(changed);
        return left;
    }

    /** The drivers that the weather does not set go on as they were, and what it derives from them follows those. */
    Ties follow(State state, Ties ties, Forcing weather) {
        if (ties.byKey().isEmpty() && weather.ties().byKey().isEmpty()) {
            editor.follow(state, weather.courses());
            return ties;
        }
        Ties brought = within(weather.ties(), layout);
        Map<String, Course> present = new TreeMap<>();
        for (String key : brought.reaching(brought.byKey().keySet())) {
            int i = drivers.indexOf(key);
            if (i >= 0 && !weather.courses().containsKey(key)) {
                present.put(key, state.held[i] ? TabulatedCourse.constant(state.inputs[i]) : state.courses[i]);
                present.remove(key, weather.course(key));
            }
        }
        Ties.Change incoming = brought.replacing(present);
        Map<String, Course> given = new TreeMap<>(weather.courses());
        incoming.followers().forEach(given::replace);
        Ties.Change change = ties.replacing(given);
        State changed = state.copy();
        editor.follow(changed, given);
        Ties left = passOn(changed, change.ties().with(incoming.ties()), change.followers());
        state.copyFrom(changed);
        return left;
    }

    /** Gives followers their courses. One that a model can do without is dropped instead, since its own estimate costs less. */
    private Ties passOn(State state, Ties ties, Map<String, Course> followers) {
        Set<String> dropped = new HashSet<>();
        for (String key : ties.byKey().keySet()) {
            int i = drivers.indexOf(key);
            if (i < 0) {
                continue;
            }
            int flag = drivers.indexOf(Input.flagOf(key));
            if (isReplaced(state, key)) {
                dropped.add(key);
            } else if (flag >= 0 && ties.isEstimate(key, followers.getOrDefault(key, state.courses[i]))) {
                editor.set(state, key, layout.input(i).standard());
                editor.set(state, drivers.get(flag), 0);
                dropped.add(key);
            } else if (followers.containsKey(key)) {
                editor.follow(state, Map.of(key, followers.get(key)));
            }
        }
        return dropped.isEmpty() ? ties : ties.keeping(key -> !dropped.contains(key));
    }

    /** As a measure of humidity is, once another has been given. */
    private boolean isReplaced(State state, String key) {
        return layout.equations().alternatives().stream()
                .filter(set -> set.contains(key))
                .flatMap(List::stream)
                .filter(other -> !other.equals(key))
                .mapToInt(other -> drivers.indexOf(Input.flagOf(other)))
                .anyMatch(flag -> flag >= 0 && state.inputs[flag] != 0);
    }

    private static List<String> drivers(Layout layout) {
        return layout.inputs().subList(0, layout.driverCount());
    }
}
