package org.leafsim.core.save;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.course.Course;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.run.Ignored;
import org.leafsim.core.run.LiveRun;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.solve.State;

/** A saved stepper: everything that its future depends on, the solver's memory included. */
public final class Checkpoint {
    private static final String KIND = "stepper";

    private Checkpoint() {}

    public static void save(Path path, LiveRun run) {
        if (run.solver().kind() == SolverChoice.Kind.CUSTOM) {
            throw new IllegalStateException(
                    "A stepper with an integrator of your own cannot be saved. Use a named Solver,"
                            + " or keep its snapshot() and start from that.");
        }
        State state = run.state();
        Layout layout = run.structure().compiled().layout();
        SavedText text = new SavedText();
        Map<String, Double> parameters = new HashMap<>();
        for (int i = layout.driverCount(); i < layout.settableCount(); i++) {
            parameters.put(layout.input(i).key(), state.inputs[i]);
        }
        text.put("medium", run.structure().medium().name());
        ModelFile.put(text, new Configuration(run.structure(), parameters));
        text.remark("State");
        text.put("time", state.time, "s");
        for (int i = 0; i < state.y.length; i++) {
            String key = layout.states().get(i).key();
            text.put(
                    "stock." + key,
                    state.y[i],
                    layout.outputs().get(layout.outputIndex(key)).unit());
        }
        for (int i = layout.settableCount(); i < state.inputs.length; i++) {
            text.put(derived(layout, i), state.inputs[i], "");
        }
        text.put("solver", run.solver().kind().name());
        text.put("solver.setting", run.solver().setting(), "");
        text.put("solver.nextStep", state.nextStep, "s");
        text.put("solver.stepAfterJump", state.stepAfterJump, "s");
        text.put("solver.jumped", String.valueOf(state.jumped));
        SavedDrivers.put(text, layout, state, run.ties());
        text.save(path, KIND, true);
    }

    /** Each driver that the surroundings set to another course than the saved one follows that, on the run's clock. */
    public static LiveRun load(Path path, Optional<Forcing> surroundings) {
        return SavedText.load(path, KIND, true, text -> {
            Structure structure = text.version() < 2
                    ? SavedStructure.takeFormat1(text)
                    : SavedStructure.take(text, Optional.empty(), Medium.valueOf(text.take("medium")));
            surroundings.ifPresent(forcing -> checkMedium(structure.medium(), forcing.medium()));
            Layout layout = structure.compiled().layout();
            State state = takeState(text, layout, ModelFile.takeValues(text, structure));
            Forcing offered = surroundings.orElse(Forcing.in(structure.medium()));
            SavedDrivers drivers = new SavedDrivers(text, layout, state, offered);
            SolverChoice solver = new SolverChoice(
                    SolverChoice.Kind.valueOf(text.take("solver")), text.takeNumber("solver.setting"), null);
            LiveRun run = new LiveRun(structure, solver, state).tiedBy(drivers.ties());
            Forcing news = Ignored.reported(offered, structure).keeping(drivers::isNews);
            if (!news.courses().isEmpty()) {
                run.follow(news);
            }
            return run;
        });
    }

    private static State takeState(SavedText text, Layout layout, Configuration configuration) {
        State state = new State(
                new double[layout.states().size()],
                new double[layout.inputs().size()],
                new Course[layout.driverCount()]);
        state.time = text.takeNumber("time");
        Arrays.setAll(
                state.y, i -> text.takeNumber("stock." + layout.states().get(i).key()));
        for (int i = layout.driverCount(); i < state.inputs.length; i++) {
            state.inputs[i] = i < layout.settableCount()
                    ? configuration.value(layout.inputs().get(i))
                    : text.takeNumber(derived(layout, i));
        }
        state.nextStep = text.takeNumber("solver.nextStep");
        state.stepAfterJump = text.takeNumber("solver.stepAfterJump");
        state.jumped = Boolean.parseBoolean(text.take("solver.jumped"));
        return state;
    }

    private static String derived(Layout layout, int input) {
        return "derived." + layout.inputs().get(input).replace("__pool", "Pool");
    }

    private static void checkMedium(Medium saved, Medium given) {
        if (saved != given) {
            throw new IllegalArgumentException(
                    "its model is in " + surroundings(saved) + ", and cannot go on in " + surroundings(given) + ".");
        }
    }

    private static String surroundings(Medium medium) {
        return switch (medium) {
            case CELL -> "a leaf's Environment";
            case HELD -> "a Cytosol";
            case OPEN_CHAMBER, OPEN_BENCH -> "an open Oxygraph";
            case CLOSED_CHAMBER, CLOSED_BENCH -> "a closed Oxygraph";
        };
    }
}
