package org.leafsim.core.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.leafsim.core.canopy.CanopyModel;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.leaf.ReducedLeaf;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.mito.MitoModel;

/** The structures that users start from, and how another differs from them. */
public final class Presets {
    private Presets() {}

    public static Structure paperLeaf() {
        return PaperLeaf.STRUCTURE;
    }

    public static Structure typicalLeaf() {
        return Typical.STRUCTURE;
    }

    /** With leaf temperature as a stock. Only then does the wind matter, and with it the boundary layer. */
    public static Structure withEnergyBalance(Structure leaf) {
        Structure layered = withBoundaryLayer(leaf);
        return layered.has(LeafModel.energyBalance().slot()) ? layered : layered.adding(LeafModel.energyBalance());
    }

    /** A user's own diffusion stays. */
    public static Structure withBoundaryLayer(Structure leaf) {
        ComponentSpec layer = LeafModel.boundaryLayer();
        return leaf.leaf().contains(paperLeaf().component(layer.slot())) ? leaf.replacing(layer) : leaf;
    }

    /** A canopy of this leaf, which gets an energy balance if it has none. */
    public static Configuration canopy(Configuration leaf) {
        return leaf.with(withEnergyBalance(leaf.structure()).inLayers(CanopyModel.USUAL_LAYERS));
    }

    /** A canopy whose leaves stay in the sun or the shade, so that at rest each has acclimated. Any other model is left as it is. */
    public static Configuration withoutMemory(Configuration model) {
        return model.structure().isCanopy()
                ? model.with(
                        CanopyModel.MEMORY,
                        model.parameter(CanopyModel.MEMORY).range().max())
                : model;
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
                        ? Map.of("paper", paperLeaf(), "typical", typicalLeaf())
                        : Map.of("paper", mitochondrion(), "detailed", detailedMitochondrion()));
    }

    /** A few words for each component that the nearest preset does not have. */
    public static List<String> describe(Structure structure) {
        List<String> words = new ArrayList<>();
        if (structure.isLeaf()) {
            UnaryOperator<List<ComponentSpec>> alike =
                    preset -> structure.isReduced() ? ReducedLeaf.of(preset) : preset;
            List<String> fromPaper = differences(structure.leaf(), alike.apply(LeafModel.paper()));
            List<String> fromTypical = differences(structure.leaf(), alike.apply(LeafModel.typical()));
            words.addAll(structure.isCanopy() ? List.of(structure.layers() + " layers") : List.of());
            words.addAll(fromTypical.size() < fromPaper.size() ? List.of("typical") : List.of());
            words.addAll(structure.isReduced() ? List.of("reduced") : List.of());
            words.addAll(fromTypical.size() < fromPaper.size() ? fromTypical : fromPaper);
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

    private static final class Typical {
        static final Structure STRUCTURE = new Structure(LeafModel.typical(), List.of(), Medium.CELL);
    }
}
