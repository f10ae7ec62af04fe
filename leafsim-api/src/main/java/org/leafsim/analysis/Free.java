package org.leafsim.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.leafsim.Leaf;
import org.leafsim.Model;
import org.leafsim.Parameter;

/** Parameters that are fitted as one, between bounds. Where both are positive, the search is over the logarithm. */
record Free(List<String> keys, double lower, double upper) {
    /** Wide enough for a shade herb and a crop. */
    private static final Map<String, List<Double>> LEAF_BOUNDS = Map.ofEntries(
            Map.entry("vcMax", List.of(10.0, 800.0)),
            Map.entry("lightCapacity", List.of(0.05, 5.0)),
            Map.entry("s", List.of(0.1, 0.6)),
            Map.entry("respiration", List.of(0.02, 8.0)),
            Map.entry("vRpp", List.of(0.005, 0.5)),
            Map.entry("chiBeta", List.of(0.01, 10.0)),
            Map.entry("tau0", List.of(-0.5, 1.0)),
            Map.entry("gs0", List.of(0.001, 0.5)),
            Map.entry("tauOpen", List.of(20.0, 7200.0)),
            Map.entry("tauClose", List.of(20.0, 7200.0)),
            Map.entry("tauActivation", List.of(10.0, 3600.0)),
            Map.entry("tauJAtp", List.of(1.0, 1000.0)),
            Map.entry("tauJNadph", List.of(1.0, 1000.0)));

    /** Checks that the model takes every value between the bounds. */
    static Free of(Model model, List<String> keys, double lower, double upper) {
        Checks.bounds(String.join(" and ", keys), lower, upper);
        for (String key : keys) {
            model.parameter(key);
            Stream.of(lower, upper).forEach(bound -> model.with(key, bound));
        }
        return new Free(List.copyOf(keys), lower, upper);
    }

    /** With the usual bounds: the table's, or a factor of 4 for a leaf; the paper's tenth for a mitochondrion. */
    static Free of(Model model, String... keys) {
        Parameter parameter = model.parameter(keys[0]);
        double value = model.get(keys[0]);
        List<Double> ends = model instanceof Leaf
                ? LEAF_BOUNDS.getOrDefault(keys[0], List.of(value / 4, value * 4))
                : List.of(0.9 * value, 1.1 * value);
        double lower = Math.max(parameter.min(), Math.min(value, Collections.min(ends)));
        double upper = Math.min(parameter.max(), Math.max(value, Collections.max(ends)));
        if (lower == upper) {
            throw new IllegalArgumentException(
                    keys[0] + " is 0, which suggests no bounds: give them with free(key, lower, upper).");
        }
        return of(model, List.of(keys), lower, upper);
    }

    /** What the data can be expected to say something about. */
    static List<Free> defaults(Model model, List<Target> targets) {
        if (!(model instanceof Leaf)) {
            List<String> own = model.parameters().stream().map(Parameter::key).toList();
            return Stream.of("p2", "p5", "p11", "p12", "p14", "rhoResp", "rhoF1", "p21", "gamma")
                    .filter(own::contains)
                    .map(key -> of(model, key))
                    .toList();
        }
        boolean dynamic = targets.stream().anyMatch(Target::dynamic);
        boolean stomata = targets.stream()
                .flatMap(target -> target.series().stream())
                .anyMatch(series -> series.key.equals("gsw"));
        List<Free> free = new ArrayList<>();
        Consumer<List<String>> add = keys -> keys.forEach(key -> free.add(of(model, key)));
        add.accept(List.of("vcMax", "lightCapacity", "s", "vRpp", "respiration"));
        add.accept(stomata ? List.of("chiBeta", "tau0", "gs0") : List.of());
        add.accept(stomata && dynamic ? List.of("tauOpen", "tauClose") : List.of());
        if (dynamic) {
            free.add(of(model, "tauActivation"));
            free.add(of(model, "tauJAtp", "tauJNadph"));
        }
        return free;
    }

    String name() {
        return String.join(" = ", keys);
    }

    /** The value at a position from 0 to 1. */
    double value(double position) {
        double value = lower > 0 ? lower * Math.pow(upper / lower, position) : lower + position * (upper - lower);
        return Math.max(lower, Math.min(upper, value));
    }

    double position(double value) {
        double inside = Math.max(lower, Math.min(upper, value));
        return lower > 0 ? Math.log(inside / lower) / Math.log(upper / lower) : (inside - lower) / (upper - lower);
    }

    /** The derivative of {@link #value}. */
    double slope(double position) {
        return lower > 0 ? value(position) * Math.log(upper / lower) : upper - lower;
    }
}
