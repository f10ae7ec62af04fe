package org.leafsim.core.catalog;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.DerivedCourse;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.text.Suggestions;
import org.leafsim.core.weather.Days;
import org.leafsim.core.weather.Derivation;
import org.leafsim.core.weather.Sun;

/**
 * The drivers that were given courses, by key. Immutable.
 *
 * @param medium what a mitochondrion is in; for a leaf's environment, the cell
 * @param declared the drivers of users' components that it has been told of
 * @param supplied the drivers that came with a file or a day's weather, and that the user did not set one by one
 */
public record Forcing(
        Medium medium, Map<String, Course> courses, Map<String, Input> declared, Set<String> supplied, Ties ties)
        implements Serializable {
    /** Shared, since a batch holds a course for every driver of every member. */
    private static final RecentlyUsed<Double, Course> DEFAULTS = new RecentlyUsed<>(64);

    public Forcing {
        courses = Collections.unmodifiableMap(new TreeMap<>(courses));
        declared = Map.copyOf(declared);
        supplied = Set.copyOf(supplied);
    }

    /** With each course given by itself. */
    public Forcing(Medium medium, Map<String, Course> courses, Map<String, Input> declared) {
        this(medium, courses, declared, Set.of(), Ties.NONE);
    }

    public static Forcing in(Medium medium) {
        return new Forcing(medium, Map.of(), Map.of());
    }

    /** A leaf's, from a file. See {@link #supplying(Map, Set)}. */
    public static Forcing supplied(Map<String, ? extends Course> courses, Set<String> derived) {
        return in(Medium.CELL).supplying(courses, derived);
    }

    /**
     * With weather that comes as a whole, and has been checked.
     *
     * @param derived the keys that were not measured, but worked out from the others
     */
    public Forcing supplying(Map<String, ? extends Course> weather, Set<String> derived) {
        Forcing next = replacing(Map.copyOf(weather));
        Set<String> all = new HashSet<>(next.supplied);
        all.addAll(weather.keySet());
        Ties within = Ties.within(weather.keySet(), derived, next::course);
        return new Forcing(medium, next.courses, declared, all, next.ties.with(within));
    }

    /** With one driver that the library made. */
    public Forcing supplying(String key, Course course) {
        return supplying(Map.of(key, course), Set.of());
    }

    /** In another medium, with the courses that mean something there. */
    public Forcing with(Medium other) {
        Forcing kept = keeping(new Forcing(other, Map.of(), declared)::knows);
        return new Forcing(other, kept.courses, declared, kept.supplied, kept.ties);
    }

    /** What was derived from this driver follows it. */
    public Forcing with(String key, Course course) {
        course.check(driver(key));
        return replacing(Map.of(key, course));
    }

    public Forcing with(String key, double constant) {
        return with(key, TabulatedCourse.constant(driver(key).check(constant)));
    }

    /** With the {@code ds} that this deficit, in kPa, makes at whatever pressure there is or will be. */
    public Forcing withDeficit(double kilopascals) {
        DerivedCourse tie = new DerivedCourse(
                Derivation.DIFFERENCE,
                List.of(
                        course("pressure"),
                        constant(1000),
                        TabulatedCourse.constant(driver("vpd").check(kilopascals))));
        Forcing next = with("ds", Ties.courseOf(tie));
        return new Forcing(medium, next.courses, declared, next.supplied, next.ties.with(new Ties(Map.of("ds", tie))));
    }

    /** With the same day and night again and again. The arguments are those of {@link Days#one}. */
    public Forcing withDay(Sun sun, double megajoules, double least, double most, double dewPoint) {
        Course pressure = course("pressure");
        Map<String, TabulatedCourse> day =
                new TreeMap<>(Days.one(sun, megajoules, least, most, dewPoint, pressure.at(0)));
        day.replaceAll((key, table) -> table.repeated(Sun.DAY));
        day.forEach((key, table) -> table.check(driver(key)));
        if (pressure instanceof TabulatedCourse table && table.isConstant()) {
            return supplying(day, day.keySet());
        }
        return with("pressure", pressure.at(0)).supplying(day, day.keySet()).with("pressure", pressure);
    }

    /** When the last of a file's drivers stops changing, s; infinite if there is no file. */
    public double suppliedUntil() {
        return supplied.stream()
                .map(courses::get)
                .filter(course -> course instanceof TabulatedCourse table && !table.isConstant())
                .mapToDouble(course -> ((TabulatedCourse) course).lastTime())
                .filter(Double::isFinite)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Knowing one more driver. */
    public Forcing declaring(Input driver) {
        Map<String, Input> more = new HashMap<>(declared);
        more.put(driver.key(), driver);
        return usual().containsKey(driver.key()) ? this : new Forcing(medium, courses, more, supplied, ties);
    }

    /** With every driver held as it is at this time. */
    public Forcing heldAt(double seconds) {
        return mapped(course -> TabulatedCourse.constant(course.at(seconds)));
    }

    /** With its time 0 at this time on a run's clock. */
    public Forcing startingAt(double seconds) {
        return mapped(course -> course.delayed(seconds));
    }

    /** With only these drivers. */
    public Forcing keeping(Predicate<String> keys) {
        Map<String, Course> kept = new TreeMap<>(courses);
        kept.keySet().removeIf(keys.negate());
        Set<String> stillSupplied = new HashSet<>(supplied);
        stillSupplied.retainAll(kept.keySet());
        return new Forcing(medium, kept, declared, stillSupplied, ties.keeping(kept::containsKey));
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
        List<String> read = keys(equations);
        // An estimate of the model's own costs less than a course does.
        Forcing needed = keeping(key -> !(read.contains(Input.flagOf(key)) && ties.isEstimate(key, course(key))));
        return equations.drivers().stream().map(needed::course).toArray(Course[]::new);
    }

    /** Without the drivers that these equations do not read. */
    public Forcing readBy(Equations equations) {
        Forcing read = keeping(keys(equations)::contains);
        return new Forcing(medium, read.courses, declared, read.supplied, ties);
    }

    /** The drivers that someone meant to have an effect, and that have none on these equations. */
    public List<String> ignoredBy(Equations equations) {
        Set<String> effective = ties.reaching(keys(equations));
        return courses.keySet().stream()
                .filter(key -> !effective.contains(key) && (!supplied.contains(key) || isLost(key, effective)))
                .toList();
    }

    /** Where the drivers came from is left aside. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Forcing that
                && medium == that.medium
                && courses.equals(that.courses)
                && declared.equals(that.declared);
    }

    @Override
    public int hashCode() {
        return Objects.hash(medium, courses, declared);
    }

    public List<String> describe() {
        List<String> settings = new ArrayList<>();
        courses.forEach((key, course) ->
                settings.add(key + " = " + course.describe(driver(key).unit())));
        return settings;
    }

    /** A log has the leaf's temperature and humidity but not the air's, so an energy balance would run in the default air. */
    private boolean isLost(String key, Set<String> effective) {
        String ofTheAir = Map.of("tLeaf", "tAir", "ds", "rh").get(key);
        return ofTheAir != null
                && effective.contains(ofTheAir)
                && rivals(ofTheAir).stream().noneMatch(courses::containsKey);
    }

    private Forcing replacing(Map<String, Course> given) {
        Ties.Change change = ties.replacing(given);
        Map<String, Course> changed = new TreeMap<>(courses);
        changed.putAll(change.followers());
        Set<String> stillSupplied = new HashSet<>(supplied);
        for (String key : given.keySet()) {
            rivals(key).forEach(changed::remove);
            rivals(key).forEach(stillSupplied::remove);
        }
        changed.putAll(given);
        return new Forcing(
                medium, changed, declared, stillSupplied, change.ties().keeping(changed::containsKey));
    }

    /** A driver, and those that it takes the place of. */
    private List<String> rivals(String key) {
        return usualComponent().alternatives().stream()
                .filter(set -> set.contains(key))
                .findFirst()
                .orElse(List.of(key));
    }

    private Forcing mapped(UnaryOperator<Course> change) {
        Map<String, Course> changed = new TreeMap<>(courses);
        changed.replaceAll((key, course) -> change.apply(course));
        return new Forcing(medium, changed, declared, supplied, ties.mapped(change));
    }

    private static List<String> keys(Equations equations) {
        return equations.drivers().stream().map(Input::key).toList();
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
