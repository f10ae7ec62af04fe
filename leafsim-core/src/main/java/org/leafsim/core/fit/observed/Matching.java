package org.leafsim.core.fit.observed;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Output;
import org.leafsim.core.language.Stock;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.read.measure.Absent;
import org.leafsim.core.text.Rows;
import org.leafsim.core.text.Suggestions;

/** Which of a model's outputs are set beside the measurements that have their keys. */
public record Matching(Kind kind, List<String> keys) {
    /** What a fit matches unless told otherwise. */
    public static final Matching USUAL = new Matching(Kind.USUAL, List.of("A", "gsw"));

    /** Each output that has a column, with these first. */
    public static final Matching EVERY = new Matching(Kind.EVERY, USUAL.keys);

    /** In people's files these are the conductance to water, and the CO2 of the air. */
    private static final Set<String> AMBIGUOUS = Set.of("gs", "co2");

    /** How the keys came to be chosen. */
    public enum Kind {
        USUAL,
        EVERY,
        NAMED
    }

    /** One measured quantity in each row, in the unit of the model's output. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
    record Measured(String key, String unit, double[] values) {}

    public static Matching named(Structure model, List<String> keys) {
        if (keys.isEmpty()) {
            throw new IllegalArgumentException("matching(...) needs the key of an output, such as \"A\".");
        }
        Set<String> known = outputs(model).keySet();
        for (String key : keys) {
            if (model.fullestEquations().namedDrivers().stream()
                    .anyMatch(driver -> driver.key().equals(key))) {
                throw new IllegalArgumentException(key + " is a driver of this model, so no fit can change it.");
            }
            if (!known.contains(key)) {
                throw Suggestions.unknown("output to match", key, known);
            }
        }
        return new Matching(Kind.NAMED, keys.stream().distinct().toList());
    }

    /** A key that was asked for must be in some of the data. */
    public void requireIn(List<Target> targets) {
        Set<String> found = targets.stream()
                .flatMap(target -> target.series().stream())
                .map(series -> series.key)
                .collect(Collectors.toSet());
        List<String> lacking = keys.stream().filter(key -> !found.contains(key)).toList();
        if (kind == Kind.NAMED && !lacking.isEmpty()) {
            throw new IllegalArgumentException(
                    "The measurements have no values of " + String.join(" or ", lacking) + " that can be matched. "
                            + "A column needs the output's key as its name, unless Measurements.reader().column(key, name) knows the key.");
        }
    }

    /** Never empty. */
    List<Measured> in(Structure model, Dataset data) {
        Map<String, Output> outputs = outputs(model);
        Stream<String> wanted = kind == Kind.EVERY
                ? Stream.concat(keys.stream(), outputs.keySet().stream().filter(key -> isCompared(model, key)))
                        .distinct()
                : keys.stream();
        List<Measured> found = wanted.flatMap(key -> Stream.ofNullable(outputs.get(key)))
                .flatMap(output -> measured(output, data).stream())
                .toList();
        if (kind == Kind.USUAL && !data.has("A")) {
            refuseIfAIsAmongTheUnused(data);
        }
        if (found.isEmpty()) {
            throw nothingIn(data);
        }
        return found;
    }

    NothingToCompare nothingIn(Dataset data) {
        String wanted = String.join(" or ", keys);
        if (keys.stream().anyMatch(data::has)) {
            return new NothingToCompare("The measurements have no " + wanted
                    + " to compare with: every value is missing, or lacks its conditions.");
        }
        return new NothingToCompare("The measurements have no " + wanted + " to compare with; they have " + data.keys()
                + "."
                + data.absent().stream()
                        .filter(absent -> keys.contains(absent.key()))
                        .map(absent -> " " + absent.advice())
                        .findFirst()
                        .orElse("")
                + (kind == Kind.USUAL ? " To fit other outputs, name them, as in matching(\"phiPS2\", \"npq\")." : ""));
    }

    /** An instrument works ci out from A, so a log with ci had an A. */
    private static void refuseIfAIsAmongTheUnused(Dataset data) {
        for (Absent absent : data.absent()) {
            if (absent.key().equals("A") && (absent.likely() || data.has("ci"))) {
                throw new IllegalArgumentException("No A was recognised in " + data.name() + ". " + absent.advice());
            }
        }
    }

    /** A file's weather is a condition even where the model works it out, and a running total starts anywhere. */
    private static boolean isCompared(Structure model, String key) {
        return !LeafModel.weather().drivers().containsKey(key)
                && model.fullestEquations().stocks().stream()
                        .noneMatch(stock -> stock.key().equals(key) && stock.kind() == Stock.Kind.TALLY);
    }

    private Optional<Measured> measured(Output output, Dataset data) {
        String key = output.key();
        if (AMBIGUOUS.contains(key) && data.has(key) && !data.isOwnCsv()) {
            return refused("In " + data.name() + ", " + key + " is not taken to be the model's " + key + " ("
                    + output.description() + ").");
        }
        Optional<double[]> values;
        try {
            values = data.valuesIn(key, output.unit());
        } catch (IllegalArgumentException unreadable) {
            if (keys.contains(key)) {
                throw unreadable;
            }
            return Optional.empty();
        }
        if (values.isEmpty() && data.has(key)) {
            return refused("The column " + key + " of " + data.name() + " is in " + data.unit(key)
                    + ", which cannot be converted to the model's "
                    + (output.unit().isEmpty() ? "plain number" : output.unit()) + ".");
        }
        return values.filter(all -> Rows.present(all).length > 0).map(all -> new Measured(key, output.unit(), all));
    }

    private Optional<Measured> refused(String reason) {
        if (kind == Kind.NAMED) {
            throw new IllegalArgumentException(reason);
        }
        return Optional.empty();
    }

    static Map<String, Output> outputs(Structure model) {
        Equations equations = model.fullestEquations();
        Map<String, Output> outputs = new LinkedHashMap<>();
        equations.outputs().forEach(output -> outputs.put(output.key(), output));
        equations.namedDrivers().forEach(driver -> outputs.remove(driver.key()));
        return outputs;
    }
}
