package org.leafsim.core.solve;

import java.util.List;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.host.Log;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Input;

/** Holds a state to its equations' {@link Equations.Need}s. Allocates nothing while they are met. */
final class Needs {
    private final List<Equations.Need> needs;
    private final int[] flags;
    private final int[] triggers;
    private boolean warned;

    Needs(Layout layout) {
        needs = layout.equations().needs();
        flags = needs.stream()
                .mapToInt(need -> layout.inputIndex(Input.flagOf(need.driver())))
                .toArray();
        triggers = needs.stream()
                .mapToInt(need -> layout.inputIndex(need.whileVaries()))
                .toArray();
    }

    /** Under a driver that is constant, a default is an example like any other, and gets a warning. */
    void check(State state) {
        for (int i = 0; i < flags.length; i++) {
            int trigger = triggers[i];
            if (flags[i] < 0 || trigger < 0 || state.inputs[flags[i]] != 0) {
                continue;
            }
            Equations.Need need = needs.get(i);
            if (!state.held[trigger]
                    && !(state.courses[trigger] instanceof TabulatedCourse table && table.isConstant())) {
                throw new IllegalArgumentException(need.driver() + " has not been given. " + need.advice());
            }
            if (!warned && state.inputs[trigger] != 0) {
                Log.warnOnce(
                        Needs.class, need.driver() + " has not been given, and keeps its default. " + need.advice());
                warned = true;
            }
        }
    }
}
