package org.leafsim.core.save;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.mito.MitoModel;
import org.leafsim.core.text.Suggestions;

/**
 * The components of a saved model, an entry each in order: a built-in one by its name, and any other in full. An entry's
 * key is the model and a label, which only keeps the keys apart.
 */
final class SavedStructure {
    private static final String LEAF = "leaf.";
    private static final String LAYERS = "canopy.layers";
    private static final String MITOCHONDRION = "mitochondrion.";

    private SavedStructure() {}

    static void put(SavedText text, Structure structure) {
        put(text, LEAF, structure.leaf(), LeafModel::builtIn);
        put(text, MITOCHONDRION, structure.mitochondrion(), MitoModel::builtIn);
        if (structure.isCanopy()) {
            text.put(LAYERS, String.valueOf(structure.layers()));
        }
    }

    /** With a base, each entry takes its slot there or is added. */
    static Structure take(SavedText text, Optional<Structure> base, Medium medium) {
        Structure structure = new Structure(
                take(text, LEAF, base.map(Structure::leaf).orElse(List.of()), LeafModel::builtIn),
                take(text, MITOCHONDRION, base.map(Structure::mitochondrion).orElse(List.of()), MitoModel::builtIn),
                medium);
        return text.has(LAYERS)
                ? text.take(LAYERS, value -> structure.inLayers(layers(SavedText.number(value))))
                : structure;
    }

    private static int layers(double number) {
        if (number != Math.rint(number)) {
            throw new IllegalArgumentException("the layers must be a whole number.");
        }
        return (int) number;
    }

    static boolean isIn(SavedText text) {
        return !text.keysUnder(LEAF).isEmpty() || !text.keysUnder(MITOCHONDRION).isEmpty();
    }

    /** Format 1 named a variant of each model. */
    static Structure takeFormat1(SavedText text) {
        List<ComponentSpec> leaf =
                switch (text.take("leaf")) {
                    case "NONE" -> List.of();
                    case "STANDARD" -> LeafModel.paper();
                    case "PRINTED_RPP" ->
                        Presets.paperLeaf().replacing(LeafModel.printedRpp()).leaf();
                    default -> throw new IllegalArgumentException("its kind of leaf is unknown.");
                };
        List<ComponentSpec> mitochondrion =
                switch (text.take("mitochondrion")) {
                    case "NONE" -> List.of();
                    case "SIMPLIFIED" -> MitoModel.paper();
                    case "DETAILED" -> Presets.detailedMitochondrion().mitochondrion();
                    default -> throw new IllegalArgumentException("its kind of mitochondrion is unknown.");
                };
        return new Structure(leaf, mitochondrion, Medium.valueOf(text.take("medium")));
    }

    private static void put(
            SavedText text, String prefix, List<ComponentSpec> components, Supplier<List<ComponentSpec>> builtIn) {
        for (int i = 0; i < components.size(); i++) {
            ComponentSpec component = components.get(i);
            text.put(prefix + (i + 1), builtIn.get().contains(component) ? component.name() : component.toString());
        }
    }

    private static List<ComponentSpec> take(
            SavedText text, String prefix, List<ComponentSpec> base, Supplier<List<ComponentSpec>> builtIn) {
        Map<String, ComponentSpec> bySlot = new LinkedHashMap<>();
        base.forEach(component -> bySlot.put(component.slot(), component));
        for (String label : text.keysUnder(prefix)) {
            ComponentSpec component = text.take(
                    prefix + label,
                    value -> ComponentSpec.isHeading(value)
                            ? ComponentSpec.parse(value)
                            : named(SavedText.withoutRemark(value), builtIn.get()));
            bySlot.put(component.slot(), component);
        }
        return List.copyOf(bySlot.values());
    }

    private static ComponentSpec named(String name, List<ComponentSpec> builtIn) {
        return builtIn.stream()
                .filter(component -> component.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown(
                        "built-in component",
                        name,
                        builtIn.stream().map(ComponentSpec::name).toList()));
    }
}
