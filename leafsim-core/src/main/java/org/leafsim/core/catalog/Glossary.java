package org.leafsim.core.catalog;

import java.util.List;
import java.util.stream.Stream;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.leaf.ReducedLeaf;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.mito.MitoModel;

/** The unit and meaning of any key of either model, whichever built-in variant has it. */
public final class Glossary {
    /** What a key stands for. */
    public record Entry(String unit, String description) {}

    private Glossary() {}

    public static Entry leaf(String key) {
        Input driver = LeafModel.weather().drivers().get(key);
        if (driver != null) {
            return new Entry(driver.unit(), driver.description());
        }
        Structure paper = Presets.paperLeaf();
        return find(
                key,
                Stream.of(
                        paper,
                        Presets.typicalLeaf(),
                        Presets.withEnergyBalance(Presets.typicalLeaf()).adding(LeafModel.trioseLimit()),
                        paper.withMitochondrion(MitoModel.paper()),
                        Presets.withEnergyBalance(
                                        new Structure(ReducedLeaf.of(LeafModel.typical()), List.of(), Medium.CELL))
                                .inLayers(1)));
    }

    public static Entry mitochondrion(String key) {
        return find(key, Presets.named(false).values().stream());
    }

    private static Entry find(String key, Stream<Structure> variants) {
        return variants.map(Structure::fullestEquations)
                .flatMap(equations -> Stream.concat(
                        Stream.concat(equations.drivers().stream(), equations.parameters().stream())
                                .filter(input -> input.key().equals(key))
                                .map(input -> new Entry(input.unit(), input.description())),
                        equations.outputs().stream()
                                .filter(output -> output.key().equals(key))
                                .map(output -> new Entry(output.unit(), output.description()))))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No model has the key " + key));
    }
}
