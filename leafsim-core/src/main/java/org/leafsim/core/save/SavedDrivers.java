package org.leafsim.core.save;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Ties;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.DerivedCourse;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.solve.State;

/** The drivers of a checkpoint: each one's value and course, whether the host holds it away from that, and what it follows. */
final class SavedDrivers {
    private static final String CONSTANT = "held";
    private static final String TIE = "tie.";

    private final Forcing offered;
    private final List<String> keys;
    private final Ties ties;

    /** The drivers that the surroundings set to another course than the saved one. */
    private final Set<String> changed = new HashSet<>();

    /** Fills in the state. A driver that the file lacks, as one that is newer than the file, has its default. */
    SavedDrivers(SavedText text, Layout layout, State state, Forcing offered) {
        this.offered = offered;
        keys = layout.inputs().subList(0, layout.driverCount());
        SavedCourses.Reader reader = new SavedCourses.Reader(text, offered.courses());
        for (int i = 0; i < keys.size(); i++) {
            String name = "driver." + keys.get(i);
            boolean constant = !text.has(name) || reader.kind(name).equals(CONSTANT);
            state.inputs[i] = text.takeNumber(name, layout.input(i).standard());
            state.held[i] = constant || (text.has(name + ".held") && Boolean.parseBoolean(text.take(name + ".held")));
            Course given = offered.courses().get(keys.get(i));
            boolean lacking = !constant && reader.lacks(name, keys.get(i)) && (state.held[i] || given != null);
            state.held[i] |= lacking;
            Course value = TabulatedCourse.constant(state.inputs[i]);
            state.courses[i] = constant || lacking ? reader.replace(name, value) : reader.course(name, keys.get(i));
            if (given != null && !given.delayed(state.courses[i].delay()).equals(state.courses[i])) {
                changed.add(keys.get(i));
            }
        }
        offered.courses().forEach((key, course) -> {
            int flag = layout.inputIndex(Input.flagOf(key));
            // An estimate stood in for it, so even its default value is news.
            if (flag >= 0
                    && state.inputs[flag] == 0
                    && course.equals(
                            TabulatedCourse.constant(offered.driver(key).standard()))) {
                changed.add(key);
            }
        });
        Map<String, DerivedCourse> saved = new TreeMap<>();
        for (String key : text.keysUnder(TIE)) {
            if (key.matches("\\w+\\.course")) {
                String follower = key.substring(0, key.indexOf('.'));
                saved.put(follower, (DerivedCourse) reader.course(TIE + follower, follower));
            }
        }
        ties = new Ties(saved);
    }

    static void put(SavedText text, Layout layout, State state, Ties ties) {
        SavedCourses.Writer writer = new SavedCourses.Writer(text);
        for (int i = 0; i < layout.driverCount(); i++) {
            String name = "driver." + layout.input(i).key();
            text.put(name, state.inputs[i], layout.input(i).unit());
            if (state.held[i] && state.courses[i].equals(TabulatedCourse.constant(state.inputs[i]))) {
                text.put(name + ".course", CONSTANT);
            } else {
                writer.put(name, state.courses[i], state.time);
                text.put(name + ".held", String.valueOf(state.held[i]));
            }
        }
        ties.byKey().forEach((key, tie) -> writer.put(TIE + key, tie, state.time));
    }

    Ties ties() {
        return ties;
    }

    /** A driver that only followed the host's changes is none, unless the surroundings derive it from something new. */
    boolean isNews(String key) {
        DerivedCourse saved = ties.byKey().get(key);
        DerivedCourse given = offered.ties().byKey().get(key);
        if (!changed.contains(key) || saved == null || given == null) {
            return changed.contains(key);
        }
        List<String> inputs = given.rule().inputs();
        return IntStream.range(0, inputs.size()).anyMatch(i -> {
            if (keys.contains(inputs.get(i))) {
                return changed.contains(inputs.get(i));
            }
            return saved.rule() != given.rule()
                    || !given.sources()
                            .get(i)
                            .delayed(saved.sources().get(i).delay())
                            .equals(saved.sources().get(i));
        });
    }
}
