package org.leafsim.core.catalog;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.DerivedCourse;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.weather.Derivation;

/**
 * Which drivers were worked out from others, and so must follow when those are replaced. Until then such a driver keeps the table
 * that it came with. Immutable.
 */
@SuppressWarnings("serial") // Its collections are of serializable classes.
public final class Ties implements Serializable {
    public static final Ties NONE = new Ties(Map.of());

    private static final long serialVersionUID = 1;

    /** kPa, at which a file with no pressure has its deficit turned into {@code ds}. */
    private static final double SEA_LEVEL = 101.325;

    /** The ties after a change, and the new courses of the drivers that follow it. */
    public record Change(Ties ties, Map<String, Course> followers) {}

    private final Map<String, DerivedCourse> byKey;
    private final Set<String> involved = new HashSet<>();

    public Ties(Map<String, DerivedCourse> byKey) {
        this.byKey = Collections.unmodifiableMap(new TreeMap<>(byKey));
        byKey.forEach((key, tie) -> {
            involved.add(key);
            involved.addAll(((Derivation) tie.rule()).accepted());
        });
    }

    /** How each would be worked out now. */
    public Map<String, DerivedCourse> byKey() {
        return byKey;
    }

    /**
     * Those within weather that came as a whole.
     *
     * @param derived the keys that were not measured
     * @param courses any driver's course, or its default
     */
    static Ties within(Set<String> keys, Set<String> derived, Function<String, Course> courses) {
        Map<String, Derivation> rules = new TreeMap<>(Map.of(
                "ppfd",
                Derivation.PHOTONS,
                "tLeaf",
                Derivation.LEAF_AS_AIR,
                "rh",
                Derivation.HUMIDITY,
                "diffuseShare",
                Derivation.DIFFUSE_SHARE));
        rules.entrySet()
                .removeIf(rule -> !keys.contains(rule.getValue().inputs().get(0)));
        Derivation difference =
                keys.containsAll(List.of("tAir", "tLeaf")) ? Derivation.DIFFERENCE_BY_RH : Derivation.DIFFERENCE;
        for (String key : keys) {
            difference = difference.taking(key);
        }
        rules.put("ds", difference);
        rules.keySet().retainAll(derived);
        // Measured or not, it is the same light.
        rules.put("shortwave", Derivation.SHORTWAVE);
        rules.keySet().retainAll(keys);
        Map<String, DerivedCourse> ties = new TreeMap<>();
        rules.forEach((key, rule) -> ties.put(
                key,
                new DerivedCourse(
                        rule,
                        rule.inputs().stream()
                                .map(input -> rule == Derivation.DIFFERENCE
                                                && input.endsWith("pressure")
                                                && !keys.contains("pressure")
                                        ? TabulatedCourse.constant(SEA_LEVEL)
                                        : courses.apply(input.replace("first ", "")))
                                .toList())));
        return new Ties(ties);
    }

    /** A tie's course, as a table where it is one. */
    static Course courseOf(DerivedCourse tie) {
        if (tie.rule() == Derivation.LEAF_AS_AIR) {
            return tie.sources().get(0);
        }
        return tie.sources().stream().allMatch(source -> source instanceof TabulatedCourse table && table.isConstant())
                ? TabulatedCourse.constant(tie.at(0))
                : tie;
    }

    /** Whether a driver's course is no more than what a model that can do without it takes it to be. */
    public boolean isEstimate(String key, Course course) {
        DerivedCourse tie = byKey.get(key);
        return tie != null && tie.rule() == Derivation.SHORTWAVE && course.equals(courseOf(tie));
    }

    /** Whether a new course for this driver would change any tie. Allocates nothing. */
    public boolean involve(String key) {
        return involved.contains(key);
    }

    /** With these in place of any for the same drivers. */
    public Ties with(Ties more) {
        if (byKey.isEmpty()) {
            return more;
        }
        Map<String, DerivedCourse> all = new TreeMap<>(byKey);
        all.putAll(more.byKey);
        return new Ties(all);
    }

    public Ties keeping(Predicate<String> keys) {
        Map<String, DerivedCourse> kept = new TreeMap<>(byKey);
        kept.keySet().removeIf(keys.negate());
        return kept.size() == byKey.size() ? this : kept.isEmpty() ? NONE : new Ties(kept);
    }

    /** With a change made to the course of every source. */
    Ties mapped(UnaryOperator<Course> change) {
        Map<String, DerivedCourse> changed = new TreeMap<>(byKey);
        changed.replaceAll((key, tie) ->
                new DerivedCourse(tie.rule(), tie.sources().stream().map(change).toList()));
        return new Ties(changed);
    }

    /** These drivers, and all that they follow. */
    public Set<String> reaching(Collection<String> keys) {
        Set<String> all = new HashSet<>(keys);
        for (int round = 0; round < byKey.size(); round++) {
            byKey.forEach((key, tie) -> {
                if (all.contains(key)) {
                    all.addAll(tie.rule().inputs());
                }
            });
        }
        return all;
    }

    /** The drivers that are given these courses follow nothing any more, and the rest follow them. */
    public Change replacing(Map<String, Course> courses) {
        if (Collections.disjoint(involved, courses.keySet())) {
            return new Change(this, Map.of());
        }
        Map<String, DerivedCourse> ties = new TreeMap<>(byKey);
        ties.keySet().removeAll(courses.keySet());
        Map<String, Course> followers = new TreeMap<>();
        courses.forEach((key, course) -> passOn(key, course, ties, followers));
        return new Change(ties.isEmpty() ? NONE : new Ties(ties), followers);
    }

    private static void passOn(
            String key, Course course, Map<String, DerivedCourse> ties, Map<String, Course> followers) {
        for (String follower : List.copyOf(ties.keySet())) {
            DerivedCourse tie = Objects.requireNonNull(ties.get(follower));
            Derivation rule = ((Derivation) tie.rule()).taking(key);
            int input = rule.inputs().indexOf(key);
            if (input >= 0
                    && !(rule == tie.rule() && course.equals(tie.sources().get(input)))) {
                List<Course> sources = new ArrayList<>(tie.sources());
                sources.set(input, course);
                DerivedCourse changed = new DerivedCourse(rule, sources);
                ties.put(follower, changed);
                followers.put(follower, courseOf(changed));
                passOn(follower, courseOf(changed), ties, followers);
            }
        }
    }
}
