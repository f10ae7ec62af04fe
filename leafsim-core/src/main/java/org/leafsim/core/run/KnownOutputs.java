package org.leafsim.core.run;

import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.State;

/** Some outputs of one state, kept until that changes, since a host reads them one at a time. */
final class KnownOutputs {
    private static final double[] NONE = {};

    private double[] values = NONE;
    private boolean current;

    void forget() {
        current = false;
    }

    /** Whether it has the first so many of those chosen. */
    boolean has(int count) {
        return current && count <= values.length;
    }

    /** Allocates only when more are chosen than before. */
    void compute(Engine engine, State state, int[] chosen) {
        current = false;
        double[] all = Sampler.finite(engine.layout(), state.time, engine.outputs(state));
        values = values.length < chosen.length ? new double[chosen.length] : values;
        for (int place = 0; place < chosen.length; place++) {
            values[place] = all[chosen[place]];
        }
        current = true;
    }

    /** Its own array. */
    double[] values() {
        return values;
    }
}
