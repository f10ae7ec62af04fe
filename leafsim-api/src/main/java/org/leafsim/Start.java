package org.leafsim;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.language.Stock;
import org.leafsim.core.run.StateEditor;
import org.leafsim.core.solve.State;

/**
 * Where a simulation's stocks begin.
 *
 * @param acclimates whether a model that starts at rest is brought to it
 */
record Start(boolean acclimates, @Nullable Snapshot snapshot) implements Serializable {
    static final Start USUAL = new Start(true, null);
    static final Start STANDARD = new Start(false, null);

    static Start from(Snapshot snapshot) {
        return new Start(false, Objects.requireNonNull(snapshot, "snapshot"));
    }

    void applyTo(Layout layout, StateEditor editor, State state) {
        if (snapshot == null) {
            return;
        }
        for (Stock stock : layout.states()) {
            // A chamber that is closed only now starts with its own oxygen.
            if (stock.carriesOver()
                    && !stock.key().equals("oxygen")
                    && snapshot.find(stock.key()).isEmpty()) {
                throw new IllegalArgumentException("The snapshot to start from has no " + stock.key()
                        + ". It must come from the same kind of model, with every output recorded.");
            }
        }
        editor.begin(state, snapshot::find);
    }

    @Override
    public String toString() {
        return snapshot == null ? "from the standard start" : "from a snapshot";
    }
}
