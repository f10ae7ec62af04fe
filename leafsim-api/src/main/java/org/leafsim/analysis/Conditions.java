package org.leafsim.analysis;

import java.util.stream.Stream;
import org.leafsim.Environment;
import org.leafsim.LeafDriver;
import org.leafsim.Surroundings;

/** A leaf's drivers, held as they are at one time. */
final class Conditions {
    private Conditions() {}

    static Environment.Builder at(Surroundings surroundings, double seconds) {
        Environment.Builder held = Environment.builder();
        Stream.of(LeafDriver.values())
                .forEach(key -> held.set(key, surroundings.driver(key).at(seconds)));
        return held;
    }
}
