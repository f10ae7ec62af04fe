package org.leafsim.core.fit;

import java.util.List;
import java.util.OptionalDouble;
import org.leafsim.core.catalog.Configuration;

/** Something to compare a model with. Thread-safe. */
public interface Target {
    List<Series> series();

    /** What the model gives for each series. */
    List<double[]> predict(Configuration model);

    /** The factor on a key's residuals, where the target's cost prescribes one. */
    default OptionalDouble weight(String key) {
        return OptionalDouble.empty();
    }

    /** Whether the model's time constants have any effect. */
    boolean dynamic();

    String describe();
}
