package org.leafsim.core.catalog;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.text.Suggestions;

/**
 * The drivers that were given courses, by key. Immutable.
 *
 * @param medium what a mitochondrion is in; for a leaf's environment, the cell
 * @param declared the drivers of users' components that it has been told of
 */
public record Forcing(Medium medium, Map<String, Course> courses, Map<String, Input> declared) implements Serializable {
    /** Shared, since a batch holds a course for every driver of every member. */
    private static final RecentlyUsed<Double, Course> DEFAULTS = new RecentlyUsed<>(64);

    public Forcing {
        courses = Collections.unmodifiableMap(new TreeMap<>(courses));
        declared = Map.copyOf(declared);
    }

    public static Forcing in(Medium medium) {
        return new Forcing(medium, Map.of(), Map.of());
    }

    /** In another medium, with the courses that mean something there. */
    public Forcing with(Medium other) {
        Map<String, Course> kept = new TreeMap<>(courses);
        kept.keySet().retainAll(new Forcing(other, Map.of(), declared).known().keySet());
        return new Forcing(other, kept, declared);
    }

    public Forcing with(String key, Course course) {
        course.check(driver(key));
        Map<String, Course> changed = new TreeMap<>(courses);
        usualComponent().alternatives().stream()
                .filter(set -> set.contains(key))
                .forEach(changed.keySet()::removeAll);
        changed.put(key, course);
        return new Forcing(medium, changed, declared);
    }

    public Forcing with(String key, double constant) {
        return with(key, TabulatedCourse.constant(driver(key).check(constant)));
    }

    /** Knowing one more driver. */
    public Forcing declaring(Input driver) {
        Map<String, Input> more = new HashMap<>(declared);
        more.put(driver.key(), driver);
        return usual().containsKey(driver.key()) ? this : new Forcing(medium, courses, more);
    }

    /** With every driver held as it is at this time. */
    public Forcing heldAt(double seconds) {
        Map<String, Course> held = new TreeMap<>(courses);
        held.replaceAll((key, course) -> TabulatedCourse.constant(course.at(seconds)));
        return new Forcing(medium, held, declared);
    }

    /** The courses that were given, with their time 0 at this time on a run's clock. */
    public Map<String, Course> startingAt(double seconds) {
        Map<String, Course> delayed = new TreeMap<>(courses);
        delayed.replaceAll((key, course) -> course.delayed(seconds));
        return delayed;
    }

    public boolean knows(String key) {
        return usual().containsKey(key) || declared.containsKey(key);
    }

    public Input driver(String key) {
        Input driver = usual().getOrDefault(key, declared.get(key));
        if (driver == null) {
            throw new IllegalArgumentException(
                    Suggestions.unknown("driver", key, known().keySet()).getMessage()
                            + " A driver of your own component is set by model.driver(key), in place of its text.");
        }
        return driver;
    }

    public Course course(String key) {
        return course(driver(key));
    }

    /** The values of a driver that was given as a table; otherwise none. */
    public double[] levels(String key) {
        return courses.get(key) instanceof TabulatedCourse table ? table.values() : new double[0];
    }

    /** A course for every driver of these equations, in their order. */
    public Course[] coursesOf(Equations equations) {
        return equations.drivers().stream().map(this::course).toArray(Course[]::new);
    }

    /** Without the drivers that these equations do not read. */
    public Forcing readBy(Equations equations) {
        Map<String, Course> read = new TreeMap<>(courses);
        ignoredBy(equations).forEach(read::remove);
        return new Forcing(medium, read, declared);
    }

    /** The drivers that were given courses which these equations do not read. */
    public List<String> ignoredBy(Equations equations) {
        List<String> read = equations.drivers().stream().map(Input::key).toList();
        return courses.keySet().stream().filter(key -> !read.contains(key)).toList();
    }

    public List<String> describe() {
        List<String> settings = new ArrayList<>();
        courses.forEach((key, course) ->
                settings.add(key + " = " + course.describe(driver(key).unit())));
        return settings;
    }

    private Course course(Input driver) {
        if (driver.isFlag()) {
            return constant(courses.keySet().stream().map(Input::flagOf).anyMatch(driver.key()::equals) ? 1 : 0);
        }
        Course given = courses.get(driver.key());
        if (given == null) {
            return constant(driver.standard());
        }
        if (declared.containsKey(driver.key())) {
            given.check(driver); // Another component may allow less under the same key.
        }
        return given;
    }

    private Map<String, Input> usual() {
        return usualComponent().drivers();
    }

    private ComponentSpec usualComponent() {
        return medium == Medium.CELL ? LeafModel.weather() : medium.component();
    }

    private static Course constant(double value) {
        return DEFAULTS.get(value, () -> TabulatedCourse.constant(value));
    }

    private Map<String, Input> known() {
        Map<String, Input> all = new LinkedHashMap<>(usual());
        all.putAll(new TreeMap<>(declared));
        return all;
    }
}
