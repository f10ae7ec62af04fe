package org.leafsim.core.save;

import java.util.Map;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.FunctionCourse;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.solve.State;

/** One driver of a checkpoint: its value, its course, and whether the host holds it away from that. */
final class SavedDriver {
    private static final String CONSTANT = "held";
    private static final String FUNCTION = "function";

    private SavedDriver() {}

    static void put(SavedText text, Input driver, State state, int index) {
        String key = "driver." + driver.key();
        Course course = state.courses[index];
        text.put(key, state.inputs[index], driver.unit());
        if (state.held[index] && course.equals(TabulatedCourse.constant(state.inputs[index]))) {
            text.put(key + ".course", CONSTANT);
            return;
        }
        if (course instanceof TabulatedCourse table) {
            text.put(key + ".course", table.linear() ? "linear" : "steps");
            text.put(key + ".times", table.times());
            text.put(key + ".values", table.values());
            if (Double.isFinite(table.period())) {
                text.put(key + ".period", table.period(), "s");
            }
        } else {
            text.put(key + ".course", FUNCTION);
        }
        text.put(key + ".delay", course.delay(), "s");
        text.put(key + ".held", String.valueOf(state.held[index]));
    }

    /**
     * Fills in the state, and takes this driver out of the given courses unless it has a new one there. A driver that
     * the file lacks, as one that is newer than the file, has its default.
     */
    static void take(SavedText text, Input driver, State state, int index, Map<String, Course> given) {
        String key = "driver." + driver.key();
        String kind = text.has(key) ? text.take(key + ".course") : CONSTANT;
        state.inputs[index] = text.takeNumber(key, driver.standard());
        state.held[index] =
                kind.equals(CONSTANT) || (text.has(key + ".held") && Boolean.parseBoolean(text.take(key + ".held")));
        Course offered = given.get(driver.key());
        Course course;
        if (kind.equals(FUNCTION) && offered instanceof FunctionCourse) {
            course = offered;
        } else if (kind.equals(CONSTANT) || (kind.equals(FUNCTION) && (state.held[index] || offered != null))) {
            course = TabulatedCourse.constant(state.inputs[index]);
            state.held[index] = true;
        } else if (kind.equals(FUNCTION)) {
            throw new IllegalArgumentException(
                    "its " + driver.key() + " is a function of time, which a file cannot hold. Pass the"
                            + " surroundings that have it to Stepper.load(path, surroundings).");
        } else {
            course = new TabulatedCourse(
                    text.takeNumbers(key + ".times"),
                    text.takeNumbers(key + ".values"),
                    kind.equals("linear"),
                    text.takeNumber(key + ".period", Double.POSITIVE_INFINITY));
        }
        given.remove(driver.key(), course);
        state.courses[index] = course.delayed(text.takeNumber(key + ".delay", 0));
    }
}
