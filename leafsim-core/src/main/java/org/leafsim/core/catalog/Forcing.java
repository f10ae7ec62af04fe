package org.leafsim.core.catalog;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.text.Suggestions;

/** The drivers that were given courses, for the structure that declares them. Immutable. */
public record Forcing(Structure structure, Map<String, Course> courses) implements Serializable {
    public Forcing {
        courses = Collections.unmodifiableMap(new TreeMap<>(courses));
    }

    public Forcing with(String key, Course course) {
        course.check(driver(key));
        Map<String, Course> changed = new TreeMap<>(courses);
        changed.put(key, course);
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

    public Course course(String key) {
        Course given = courses.get(key);
        return given != null ? given : TabulatedCourse.constant(driver(key).standard());
    }

    /** A course for every driver, in the order of the equations. */
    public Course[] all() {
        return structure.equations().drivers().stream()
                .map(driver -> course(driver.key()))
                .toArray(Course[]::new);
    }

    public List<String> describe() {
        List<String> settings = new ArrayList<>();
        courses.forEach((key, course) ->
                settings.add(key + " = " + course.describe(driver(key).unit())));
        return settings;
    }
}
