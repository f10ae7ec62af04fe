package org.leafsim.core.run;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.language.Stock;
import org.leafsim.core.solve.State;

/**
 * Where a simulation's stocks begin.
 *
 * @param acclimates whether a model that starts at rest is brought to it
 */
public record Start(boolean acclimates, @Nullable Sample sample) implements Serializable {
    public static final Start USUAL = new Start(true, null);
    public static final Start STANDARD = new Start(false, null);

    public static Start from(Sample sample) {
        return new Start(false, sample);
    }

    void applyTo(Layout layout, StateEditor editor, State state) {
        if (sample == null) {
            return;
        }
        for (Stock stock : layout.states()) {
            if (stock.carriesOver()
                    && !stock.ownStart()
                    && sample.find(stock.key()).isEmpty()) {
                throw new IllegalArgumentException("The snapshot to start from has no " + stock.key()
                        + ". It must come from the same kind of model, with every output recorded.");
            }
        }
        editor.begin(state, sample::find);
    }

    @Override
    public String toString() {
        return sample == null ? "from the standard start" : "from a snapshot";
    }
}
