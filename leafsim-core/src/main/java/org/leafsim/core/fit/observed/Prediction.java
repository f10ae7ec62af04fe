package org.leafsim.core.fit.observed;

import java.util.List;

/** A model's values for each series of a target, and the steady states behind them. */
public record Prediction(List<double[]> values, List<double[]> rests) {
    /** Nothing to start from. */
    public static final Prediction NONE = new Prediction(List.of(), List.of());
}
