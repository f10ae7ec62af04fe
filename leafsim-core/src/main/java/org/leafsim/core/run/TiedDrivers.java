package org.leafsim.core.run;

import java.util.Collection;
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
        Ties left = give(changed, change.ties(), Map.of(), change.followers());
        state.copyFrom(changed);
        return left;
    }

    /** The drivers that the weather does not set go on as they were, and what it derives from them follows those. */
    Ties follow(State state, Ties ties, Forcing weather) {
        Map<String, Course> present = new TreeMap<>();
        for (int i = 0; i < drivers.size(); i++) {
            String key = drivers.get(i);
            Course course = state.held[i] ? TabulatedCourse.constant(state.inputs[i]) : state.courses[i];
            if (weather.ties().involve(key)
                    && !weather.courses().containsKey(key)
                    && weather.ties().reaching(weather.courses().keySet()).contains(key)
                    && !course.equals(TabulatedCourse.constant(layout.input(i).standard()))) {
                present.put(key, course);
            }
        }
        Ties.Change incoming = within(weather.ties(), layout).replacing(present);
        Map<String, Course> given = new TreeMap<>(weather.courses());
        incoming.followers().forEach(given::replace);
        Ties.Change change = ties.replacing(given);
        State changed = state.copy();
        Ties left = give(changed, change.ties().with(incoming.ties()), given, change.followers());
        state.copyFrom(changed);
        return left;
    }

    private Ties give(State state, Ties ties, Map<String, Course> given, Map<String, Course> followers) {
        Map<String, Course> courses = new TreeMap<>(followers);
        courses.keySet().removeIf(key -> !isInUse(state, key) || replacedBy(given.keySet(), key));
        courses.putAll(given);
        List<String> estimated = courses.entrySet().stream()
                .filter(entry -> ties.isEstimate(entry.getKey(), entry.getValue()))
                .map(Map.Entry::getKey)
                .filter(key -> drivers.contains(Input.flagOf(key)))
                .toList();
        estimated.forEach(courses::remove);
        editor.follow(state, courses);
        for (String key : estimated) {
            editor.set(state, key, layout.input(drivers.indexOf(key)).standard());
            editor.set(state, Input.flagOf(key), 0);
        }
        return ties.keeping(key -> !estimated.contains(key) && (!drivers.contains(key) || isInUse(state, key)));
    }

    /** Not so of a measure of humidity that another has taken the place of. */
    private boolean isInUse(State state, String key) {
        return drivers.contains(key)
                && !replacedBy(
                        drivers.stream().filter(other -> isGiven(state, other)).toList(), key);
    }

    private boolean isGiven(State state, String key) {
        int flag = drivers.indexOf(Input.flagOf(key));
        return flag >= 0 && state.inputs[flag] != 0;
    }

    private boolean replacedBy(Collection<String> given, String key) {
        return layout.equations().alternatives().stream()
                .filter(set -> set.contains(key))
                .flatMap(List::stream)
                .anyMatch(other -> !other.equals(key) && given.contains(other));
    }

    private static List<String> drivers(Layout layout) {
        return layout.inputs().subList(0, layout.driverCount());
    }
}
