package org.leafsim.core.fit.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.fit.observed.Chamber;
import org.leafsim.core.fit.observed.Target;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;
import org.leafsim.core.leaf.Roles;
import org.leafsim.core.text.Rows;

/** Parameters that are fitted as one, between bounds. */
public record FreeParameter(List<String> keys, double lower, double upper, boolean logarithmic) {
    /** Where the bounds have one sign, the search is over the logarithm. */
    public FreeParameter(List<String> keys, double lower, double upper) {
        this(keys, lower, upper, lower > 0 || upper < 0);
    }

    /** Checks that the model takes every value between the bounds. */
    public static FreeParameter of(Configuration model, List<String> keys, double lower, double upper) {
        Range.checkBounds(String.join(" and ", keys), lower, upper);
        for (String key : keys) {
            Stream.of(lower, upper).forEach(input(model, key)::check);
        }
        return new FreeParameter(List.copyOf(keys), lower, upper);
    }

    /** With the usual bounds: its component's, or else a factor of 4 for a leaf and the paper's tenth for a mitochondrion. */
    public static FreeParameter of(Configuration model, List<String> keys) {
        Input parameter = input(model, keys.get(0));
        double value = model.values().getOrDefault(keys.get(0), parameter.standard());
        Range bounds = parameter.bounds();
        List<Double> ends = bounds != null
                ? List.of(bounds.min(), bounds.max())
                : model.structure().isLeaf() ? List.of(value / 4, value * 4) : List.of(0.9 * value, 1.1 * value);
        double lower = Math.max(parameter.range().min(), Math.min(value, Collections.min(ends)));
        double upper = Math.min(parameter.range().max(), Math.max(value, Collections.max(ends)));
        if (lower == upper) {
            throw new IllegalArgumentException(
                    keys.get(0) + " is 0, which suggests no bounds: give them with free(key, lower, upper).");
        }
        return of(model, keys, lower, upper);
    }

    /** Those of the components' usual parameters that the data can be expected to say something about. */
    public static List<FreeParameter> usual(Configuration model, List<Target> targets) {
        Structure structure = model.structure();
        boolean dynamic = targets.stream().anyMatch(Target::dynamic);
        Set<String> matched = targets.stream()
                .flatMap(target -> target.series().stream())
                .map(series -> series.key)
                .collect(Collectors.toSet());
        Predicate<String> informs = key -> matched.contains(key) || varies(targets, key);

        // A alone cannot tell shut stomata from a small capacity, except by how it answers a driver that only they
        // feel.
        boolean stomata = !matched.equals(Set.of("A"));
        return (structure.isLeaf() ? structure.leaf() : structure.mitochondrion())
                .stream()
                        .flatMap(component ->
                                component
                                        .usuallyFitted(
                                                informs,
                                                stomata || !component.role().equals(Roles.STOMATA))
                                        .stream())
                        .filter(keys ->
                                dynamic || !model.parameter(keys.get(0)).unit().equals("s"))
                        .map(keys -> of(model, keys))
                        .toList();
    }

    /** By half or more, within one target or between them. */
    public static boolean varies(List<Target> targets, String driver) {
        double[] levels = targets.stream()
                .flatMapToDouble(target -> Arrays.stream(target.levels(driver)))
                .map(Math::abs)
                .toArray();
        return Rows.quantile(levels, 1) > 1.5 * Rows.quantile(levels, 0);
    }

    /** A parameter of the model; or for a leaf, of the chamber that it is seen through. */
    public static Input input(Configuration model, String key) {
        return Stream.of(Chamber.LAG, Chamber.DELAY)
                .filter(setting -> setting.key().equals(key)
                        && model.structure().isLeaf()
                        && !model.structure().parameters().containsKey(key))
                .findFirst()
                .orElseGet(() -> model.parameter(key));
    }

    public String name() {
        return String.join(" = ", keys);
    }

    /** The value at a position from 0 to 1. */
    public double value(double position) {
        double value = logarithmic ? lower * Math.pow(upper / lower, position) : lower + position * (upper - lower);
        return Math.max(lower, Math.min(upper, value));
    }

    public double position(double value) {
        double inside = Math.max(lower, Math.min(upper, value));
        return logarithmic ? Math.log(inside / lower) / Math.log(upper / lower) : (inside - lower) / (upper - lower);
    }

    /** The derivative of {@link #value}. */
    public double slope(double position) {
        return logarithmic ? value(position) * Math.log(upper / lower) : upper - lower;
    }
}
