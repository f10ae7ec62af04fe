package org.leafsim.core.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.language.Range;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.text.Numbers;

/**
 * A fit's values and their uncertainty, put on the model that a user wants a prediction of. That may be the fitted model,
 * the one that the fit started from, or either with changes.
 */
public final class FittedVariant {
    private final FitResult fit;
    private final Configuration base;

    /** The free parameters that the user has set to something else, and to what. */
    private final Map<String, Double> changed = new TreeMap<>();

    private final List<String> warnings = new ArrayList<>();

    public FittedVariant(FitResult fit, Configuration given) {
        this.fit = fit;
        Configuration fitted = fit.model();
        if (given.structure().isLeaf() != fitted.structure().isLeaf()) {
            throw new IllegalArgumentException(
                    "The simulation is of another kind of model than the one that was fitted.");
        }
        List<String> free = fit.estimates().stream()
                .flatMap(estimate -> estimate.keys().stream())
                .filter(fitted.structure().parameters()::containsKey)
                .toList();
        List<String> moved = free.stream()
                .filter(key -> !Objects.equals(fit.start().get(key), fitted.value(key))
                        && fitted.values().containsKey(key))
                .toList();
        boolean hasFit =
                moved.stream().anyMatch(key -> Objects.equals(given.values().get(key), fitted.value(key)));

        // A plain leaf may only stand for the fit's own, which a saved fit may have from another release.
        Structure structure = !hasFit && isPlain(given.structure()) && isPlain(fitted.structure())
                ? fitted.structure()
                : given.structure();
        requireSameMeaning(free, structure, given);
        Map<String, Double> values =
                new TreeMap<>(hasFit ? Map.of() : fitted.with(structure).values());
        values.putAll(given.with(structure).values());
        base = new Configuration(structure, values);

        for (String key : free) {
            Double value = hasFit ? Double.valueOf(base.value(key)) : values.get(key);
            if (value != null
                    && value != fitted.value(key)
                    && (hasFit || !value.equals(fit.start().get(key)))) {
                changed.put(key, value);
            }
        }
        if (!hasFit
                && (fit.start().isEmpty()
                        || (moved.size() > 1 && changed.keySet().containsAll(moved)))) {
            if (!fit.start().isEmpty()) {
                warnings.add(
                        "The simulation's model is neither the fitted one nor its start. The fit's values replace its "
                                + String.join(", ", changed.keySet()) + ".");
            }
            changed.clear();
        }
    }

    /** The model with one draw of the fitted one's free parameters. Where the user has changed one, it varies in proportion. */
    public Configuration at(Configuration draw) {
        Map<String, Double> values = new TreeMap<>(base.values());
        for (ParameterEstimate estimate : fit.estimates()) {
            for (String key : estimate.keys().stream()
                    .filter(draw.structure().parameters()::containsKey)
                    .toList()) {
                double best = fit.model().value(key);
                Double own = changed.get(key);
                double value = own == null
                        ? draw.value(key)
                        : best == 0 ? own + draw.value(key) : own * (draw.value(key) / best);
                Range range = base.parameter(key).range();
                values.put(key, Math.max(range.min(), Math.min(range.max(), value)));
            }
        }
        return new Configuration(base.structure(), values);
    }

    public List<String> notes() {
        return changed.entrySet().stream()
                .map(own -> own.getKey() + " is the simulation's " + Numbers.brief(own.getValue())
                        + " and not the fit's " + Numbers.brief(fit.model().value(own.getKey()))
                        + ", with the fit's uncertainty in proportion.")
                .toList();
    }

    public List<String> warnings() {
        return warnings;
    }

    private void requireSameMeaning(List<String> free, Structure structure, Configuration given) {
        List<String> lacking = free.stream()
                .filter(key -> Optional.ofNullable(structure.parameters().get(key))
                        .filter(input ->
                                input.unit().equals(fit.model().parameter(key).unit()))
                        .isEmpty())
                .toList();
        if (!lacking.isEmpty()) {
            throw new IllegalArgumentException("The simulation's model " + given.describe()
                    + " does not have the fitted " + String.join(", ", lacking)
                    + ", so the fit says nothing of it. Simulate fit.model(), or a variant that keeps those.");
        }
    }

    private static boolean isPlain(Structure model) {
        return Presets.named(model.isLeaf()).containsValue(model)
                || model.components().equals(LeafModel.typicalOfFormat2());
    }
}
