package org.leafsim.core.save;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.DerivedCourse;
import org.leafsim.core.course.Excerpt;
import org.leafsim.core.course.FunctionCourse;
import org.leafsim.core.course.MadeCourse;
import org.leafsim.core.course.Recipe;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.weather.Clouds;
import org.leafsim.core.weather.Derivation;
import org.leafsim.core.weather.Flecks;

/** Courses as entries under a name. One that is made from others has theirs under its own, and a table is written only once. */
final class SavedCourses {
    private static final String FUNCTION = "function";
    private static final String EXCERPT = "excerpt";

    private SavedCourses() {}

    private static boolean isMadeFromFunction(Course course) {
        return course instanceof MadeCourse made
                && made.recipe().sources().stream().anyMatch(SavedCourses::hasFunction);
    }

    private static boolean hasFunction(Course course) {
        return course instanceof FunctionCourse
                || isMadeFromFunction(course)
                || (course instanceof DerivedCourse derived
                        && derived.sources().stream().anyMatch(SavedCourses::hasFunction));
    }

    static final class Writer {
        private final SavedText text;
        private final Map<Course, String> names = new HashMap<>();

        Writer(SavedText text) {
            this.text = text;
        }

        /** @param now from when on the course is still needed */
        void put(String name, Course course, double now) {
            boolean brief =
                    course instanceof FunctionCourse || (course instanceof TabulatedCourse table && table.isConstant());
            String earlier = brief ? null : names.putIfAbsent(course, name);
            if (earlier != null) {
                text.put(name + ".course", "same");
                text.put(name + ".as", earlier);
                return;
            }
            if (course instanceof DerivedCourse derived) {
                text.put(name + ".course", "derived");
                text.put(name + ".rule", ((Derivation) derived.rule()).name());
                for (int i = 0; i < derived.sources().size(); i++) {
                    put(name + ".source" + i, derived.sources().get(i), now);
                }
                return;
            }
            if (course instanceof TabulatedCourse table) {
                text.put(name + ".course", table.linear() ? "linear" : "steps");
                text.put(name + ".times", table.times());
                text.put(name + ".values", table.values());
                if (Double.isFinite(table.period())) {
                    text.put(name + ".period", table.period(), "s");
                }
            } else if (course instanceof MadeCourse made) {
                Recipe recipe = isMadeFromFunction(made) ? excerpt(made, now) : made.recipe();
                put(name, recipe, now);
                text.put(name + ".length", made.length(), "s");
                put(name + ".source", recipe.source(), now);
            } else {
                text.put(name + ".course", FUNCTION);
            }
            text.put(name + ".delay", course.delay(), "s");
        }

        private void put(String name, Recipe recipe, double now) {
            if (recipe instanceof Clouds.Over over) {
                Clouds clouds = over.clouds();
                text.put(name + ".course", "clouds");
                text.put(name + ".constants", new double[] {
                    clouds.dull(), clouds.dullest(), clouds.bright(), clouds.memory(), clouds.softness()
                });
                text.put(name + ".latitude", over.latitude(), "degrees north");
                text.put(name + ".dayOfYear", over.dayOfYear(), "");
                text.put(name + ".noon", over.noon(), "s");
                text.put(name + ".origin", over.origin(), "s");
                text.put(name + ".interval", over.interval(), "s");
                text.put(name + ".seed", String.valueOf(over.seed()));
            } else if (recipe instanceof Flecks flecks) {
                text.put(name + ".course", "flecks");
                text.put(name + ".leafArea", flecks.leafArea(), "m² m⁻²");
                text.put(name + ".seed", String.valueOf(flecks.seed()));
                put(name + ".sunHeight", flecks.sunHeight(), now);
                put(name + ".diffuseShare", flecks.diffuseShare(), now);
            } else {
                text.put(name + ".course", EXCERPT);
                text.put(name + ".end", ((Excerpt) recipe).end(), "s");
            }
        }

        /** Up to its length, beyond which the function may have no values. */
        private static Excerpt excerpt(MadeCourse made, double now) {
            double from = Math.min(now - made.delay(), made.length());
            return new Excerpt(made.delayed(0).table(from, made.length()), made.length());
        }
    }

    static final class Reader {
        private final SavedText text;
        private final Map<String, Course> offered;
        private final Map<String, String> kinds = new HashMap<>();
        private final Map<String, Course> taken = new HashMap<>();

        /** @param offered the courses, by driver, from which functions are brought back */
        Reader(SavedText text, Map<String, Course> offered) {
            this.text = text;
            this.offered = offered;
        }

        String kind(String name) {
            return kinds.computeIfAbsent(name, unknown -> text.take(name + ".course"));
        }

        /** Whether this is a function that is not on offer. */
        boolean lacks(String name, String driver) {
            return kind(name).equals(FUNCTION) && !(offered.get(driver) instanceof FunctionCourse);
        }

        /** Takes what is left of an entry that needs no reading. */
        Course replace(String name, Course course) {
            text.takeNumber(name + ".delay", 0);
            return course;
        }

        Course course(String name, String driver) {
            Course course = taken.get(name);
            if (course == null) {
                course = switch (kind(name)) {
                    case "same" -> course(text.take(name + ".as"), driver);
                    case "derived" -> derived(name);
                    default -> undelayed(name, driver).delayed(text.takeNumber(name + ".delay", 0));
                };
                taken.put(name, course);
            }
            return course;
        }

        private Course derived(String name) {
            Derivation rule = text.take(name + ".rule", Derivation::valueOf);
            List<Course> sources = IntStream.range(0, rule.inputs().size())
                    .mapToObj(i -> course(name + ".source" + i, rule.inputs().get(i)))
                    .toList();
            return new DerivedCourse(rule, sources);
        }

        private Course undelayed(String name, String driver) {
            String kind = kind(name);
            Course given = offered.get(driver);
            if (kind.equals(FUNCTION)) {
                if (given == null) {
                    throw new IllegalArgumentException(
                            "its " + driver + " is a function of time, which a file cannot hold. Pass the"
                                    + " surroundings that have it to Stepper.load(path, surroundings).");
                }
                return given;
            }
            if (kind.equals("linear") || kind.equals("steps")) {
                return new TabulatedCourse(
                        text.takeNumbers(name + ".times"),
                        text.takeNumbers(name + ".values"),
                        kind.equals("linear"),
                        text.takeNumber(name + ".period", Double.POSITIVE_INFINITY));
            }
            Course made =
                    new MadeCourse(recipe(name, course(name + ".source", driver)), text.takeNumber(name + ".length"));
            return kind.equals(EXCERPT) && given != null && isMadeFromFunction(given) ? given : made;
        }

        private Recipe recipe(String name, Course source) {
            return switch (kind(name)) {
                case "clouds" -> {
                    double[] constants = text.takeNumbers(name + ".constants");
                    yield new Clouds.Over(
                            new Clouds(constants[0], constants[1], constants[2], constants[3], constants[4]),
                            source,
                            text.takeNumber(name + ".latitude"),
                            (int) text.takeNumber(name + ".dayOfYear"),
                            text.takeNumber(name + ".noon"),
                            text.takeNumber(name + ".origin"),
                            text.takeNumber(name + ".interval"),
                            Long.parseLong(text.take(name + ".seed")));
                }
                case "flecks" ->
                    new Flecks(
                            source,
                            course(name + ".sunHeight", "sunHeight"),
                            course(name + ".diffuseShare", "diffuseShare"),
                            text.takeNumber(name + ".leafArea"),
                            Long.parseLong(text.take(name + ".seed")));
                case EXCERPT -> new Excerpt(source, text.takeNumber(name + ".end"));
                default ->
                    throw new IllegalArgumentException(
                            "its " + name + " has a course that this release does not know: " + kind(name) + ".");
            };
        }
    }
}
