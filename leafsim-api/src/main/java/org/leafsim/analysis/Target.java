package org.leafsim.analysis;

import java.util.List;
import java.util.OptionalDouble;
import org.leafsim.Model;

/** Something to compare a model with. Thread-safe. */
interface Target {
    List<Series> series();

    /** What the model gives for each series. */
    List<double[]> predict(Model model);

    /** The factor on a key's residuals, where the target's cost prescribes one. */
    default OptionalDouble weight(String key) {
        return OptionalDouble.empty();
    }

    /** Whether the model's time constants have any effect. */
    boolean dynamic();

    String describe();
}
