package org.leafsim.core.language;

import java.util.function.Consumer;
import org.leafsim.core.language.Statement.Kind;

/** A component at its place in a model. */
record Part(int place, ComponentSpec component, Dialect dialect) {
    /** Works on its statements of these kinds in order, and says in which one an error arose. */
    void each(Consumer<Statement> action, Kind... kinds) {
        for (Statement statement : component.statements(kinds)) {
            try {
                action.accept(statement);
            } catch (IllegalArgumentException e) {
                throw component.error(statement, e);
            }
        }
    }

    /** The name in the whole model of one that is shared. */
    String shared(String name) {
        return dialect.actual(name);
    }

    /** The name in the whole model of one that is private. */
    String own(String name) {
        return name + "__" + place;
    }

    /** A name of the whole model as its author wrote it. */
    static String written(String name) {
        return name.replaceFirst("__.*", "");
    }
}
