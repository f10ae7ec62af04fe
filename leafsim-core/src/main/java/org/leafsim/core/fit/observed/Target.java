package org.leafsim.core.fit.observed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.language.Input;

/** Something to compare a model of one structure with. Thread-safe. */
public interface Target {
    List<Series> series();

    /**
     * What the model gives for each series.
     *
     * @param values the model's parameters and this target's {@link #settings}, where they are not the defaults
     * @param near a prediction for nearby values, whose steady states may be started from
     */
    Prediction predict(Map<String, Double> values, Prediction near);

    /** What it has had to assume besides the model, and that a fit can adjust. Each one's default is the value assumed. */
    default List<Input> settings() {
        return List.of();
    }

    /** What is unknown of its own start, which a fit always adjusts within the bounds and never reports. */
    default List<Input> startingValues() {
        return List.of();
    }

    /** The rows behind its series, where those are a leaf's. */
    default Optional<Dataset> data() {
        return Optional.empty();
    }

    /** The factor on a key's residuals, where the target's cost prescribes one. */
    default OptionalDouble weight(String key) {
        return OptionalDouble.empty();
    }

    /** With each driver reduced to the points that matter, to this share of the usual tolerance; 0 keeps them all. */
    default Target simplified(double coarseness) {
        return this;
    }

    /** For a leaf that is at steady state in every instant. */
    default Target instant() {
        return this;
    }

    /** Whether its rows follow one another in time. */
    boolean inTime();

    /** Whether the model's time constants have any effect. */
    default boolean dynamic() {
        return inTime();
    }

    /** The values that a driver takes, as far as they are known. A measured ci counts as {@code ca}. */
    default double[] levels(String driver) {
        return new double[0];
    }

    /** The drivers of each row, by key, where the rows are steady states at a measured ci. */
    default List<Map<String, Double>> conditions() {
        return List.of();
    }

    String describe();

    /** What was assumed, and what was set aside. */
    default List<String> notes() {
        return List.of();
    }

    /** What is wrong with the data, so that no model will fit them. */
    default List<String> warnings() {
        return List.of();
    }
}
