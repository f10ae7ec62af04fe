package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.Optional;

/**
 * One of the model's quantities in every row of a file, in the model's unit.
 *
 * @param offered whether a user can ask for it by key
 * @param derived whether it was worked out, and has no column of its own
 * @param sample whether it is a reading at the row's time, even where rows are means
 */
public record Measure(Quantity quantity, Outcome<double[]> values, boolean offered, boolean derived, boolean sample)
        implements Serializable {
    /** Throws if it cannot be told, and a run cannot do without it. */
    public Optional<double[]> asDriver() {
        return quantity.isNeeded() ? values.required() : values.value();
    }
}
