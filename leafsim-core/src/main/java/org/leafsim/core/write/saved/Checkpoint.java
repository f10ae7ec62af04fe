package org.leafsim.core.write.saved;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.FunctionCourse;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.solve.State;

/** A saved stepper: everything that its future depends on, the solver's memory included. */
public record Checkpoint(Structure structure, SolverChoice choice, State state) {
    private static final String KIND = "stepper";

    public void save(Path path) {
        if (choice.kind() == SolverChoice.Kind.CUSTOM) {
            throw new IllegalStateException(
                    "A stepper with an integrator of your own cannot be saved. Use a named Solver,"
                            + " or keep its snapshot() and start from that.");
        }
        Layout layout = structure.compiled().layout();
        SavedText text = new SavedText();
        Map<String, Double> parameters = new HashMap<>();
        for (int i = layout.driverCount(); i < layout.settableCount(); i++) {
            parameters.put(layout.input(i).key(), state.inputs[i]);
        }
        ModelFile.put(text, new Configuration(structure, parameters));
        text.put("time", state.time, "s");
        for (int i = 0; i < state.y.length; i++) {
            String key = layout.states().get(i).key();
            text.put(
                    "stock." + key,
                    state.y[i],
                    layout.outputs().get(layout.outputIndex(key)).unit());
        }
        for (int i = layout.settableCount(); i < state.inputs.length; i++) {
            text.put("derived." + layout.inputs().get(i), state.inputs[i], "");
        }
        text.put("solver", choice.kind().name());
        text.put("solver.setting", choice.setting(), "");
        text.put("solver.nextStep", state.nextStep, "s");
        text.put("solver.stepAfterJump", state.stepAfterJump, "s");
        text.put("solver.jumped", String.valueOf(state.jumped));
        for (int i = 0; i < layout.driverCount(); i++) {
            putDriver(text, layout.input(i), i);
        }
        text.save(path, KIND);
    }

    /** The functions are the courses of drivers that cannot be written down. */
    public static Checkpoint load(Path path, Map<String, Course> functions) {
        return SavedText.load(path, KIND, text -> {
            Configuration configuration = ModelFile.take(text);
            Layout layout = configuration.structure().compiled().layout();
            State state = new State(
                    new double[layout.states().size()],
                    new double[layout.inputs().size()],
                    new Course[layout.driverCount()]);
            state.time = text.takeNumber("time");
            Arrays.setAll(
                    state.y,
                    i -> text.takeNumber("stock." + layout.states().get(i).key()));
            for (int i = 0; i < state.inputs.length; i++) {
                String key = layout.inputs().get(i);
                if (i < layout.driverCount()) {
                    takeDriver(text, key, i, state, functions);
                } else {
                    state.inputs[i] =
                            i < layout.settableCount() ? configuration.value(key) : text.takeNumber("derived." + key);
                }
            }
            SolverChoice choice = new SolverChoice(
                    SolverChoice.Kind.valueOf(text.take("solver")), text.takeNumber("solver.setting"), null);
            state.nextStep = text.takeNumber("solver.nextStep");
            state.stepAfterJump = text.takeNumber("solver.stepAfterJump");
            state.jumped = Boolean.parseBoolean(text.take("solver.jumped"));
            return new Checkpoint(configuration.structure(), choice, state);
        });
    }

    private void putDriver(SavedText text, Input driver, int index) {
        String key = "driver." + driver.key();
        text.put(key, state.inputs[index], driver.unit());
        if (state.holds(index)) {
            text.put(key + ".course", "held");
        } else if (state.courses[index] instanceof TabulatedCourse table) {
            text.put(key + ".course", table.linear() ? "linear" : "steps");
            text.put(key + ".times", table.times());
            text.put(key + ".values", table.values());
            if (Double.isFinite(table.period())) {
                text.put(key + ".period", table.period(), "s");
            }
        } else {
            text.put(key + ".course", "function");
        }
    }

    private static void takeDriver(SavedText text, String name, int index, State state, Map<String, Course> functions) {
        String key = "driver." + name;
        state.inputs[index] = text.takeNumber(key);
        String course = text.take(key + ".course");
        if (course.equals("held")) {
            state.hold(index);
        } else if (!course.equals("function")) {
            double period = text.has(key + ".period") ? text.takeNumber(key + ".period") : Double.POSITIVE_INFINITY;
            state.courses[index] = new TabulatedCourse(
                    text.takeNumbers(key + ".times"),
                    text.takeNumbers(key + ".values"),
                    course.equals("linear"),
                    period);
        } else if (functions.get(name) instanceof FunctionCourse function) {
            state.courses[index] = function;
        } else {
            throw new IllegalArgumentException(
                    "its " + name + " is a function of time, which a file cannot hold. Pass the"
                            + " surroundings that have it to Stepper.load(path, surroundings).");
        }
    }
}
