package org.leafsim.core.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.mito.MitoModel;

/** The structures that users start from, and how another differs from them. */
public final class Presets {
    private Presets() {}

    public static Structure paperLeaf() {
        return PaperLeaf.STRUCTURE;
    }

    public static Structure mitochondrion() {
        return new Structure(List.of(), MitoModel.paper(), Medium.OPEN_CHAMBER);
    }

    public static Structure detailedMitochondrion() {
        return mitochondrion().replacing(MitoModel.detailedKinetics());
    }

    /** The presets of a leaf or of a mitochondrion, by the names that a parameter file gives as its base. */
    public static Map<String, Structure> named(boolean leaf) {
        return new TreeMap<>(
                leaf
                        ? Map.of("paper", paperLeaf())
                        : Map.of("paper", mitochondrion(), "detailed", detailedMitochondrion()));
    }

    /** A few words for each component that the nearest preset does not have. */
    public static List<String> describe(Structure structure) {
        List<String> words = new ArrayList<>();
        if (structure.isLeaf()) {
            words.addAll(differences(structure.leaf(), LeafModel.paper()));
        }
        if (!structure.mitochondrion().isEmpty()) {
            words.addAll(structure.isLeaf() ? List.of("with a mitochondrion") : List.of());
            words.addAll(differences(structure.mitochondrion(), MitoModel.paper()));
        }
        return words;
    }

    private static List<String> differences(List<ComponentSpec> components, List<ComponentSpec> preset) {
        List<String> slots = components.stream().map(ComponentSpec::slot).toList();
        return Stream.concat(
                        components.stream()
                                .filter(component -> !preset.contains(component))
                                .map(ComponentSpec::name),
                        preset.stream()
                                .map(ComponentSpec::slot)
                                .filter(slot -> !slots.contains(slot))
                                .map(slot -> "no " + slot))
                .toList();
    }

    /** Made when first asked for, so that a mitochondrion's user does not wait for it. */
    private static final class PaperLeaf {
        static final Structure STRUCTURE = new Structure(LeafModel.paper(), List.of(), Medium.CELL);
    }
}
