package org.leafsim.core.fit.observed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.leaf.Roles;

/** A leaf's structure as an instrument has it: with what was measured imposed, in place of the components that would compute it. */
final class InChamber {
    private InChamber() {}

    /** With the log's boundary layer, and its leaf temperature. */
    static Structure asMeasured(Structure leaf, Dataset data) {
        String energy = LeafModel.energyBalance().slot();
        boolean outdoors = data.condition("tAir").isPresent() || !data.has("tLeaf");
        Structure held = leaf.has(energy) && !outdoors ? leaf.without(energy) : leaf;
        return data.condition("gbw").isPresent() ? Presets.withBoundaryLayer(held) : held;
    }

    static List<String> notes(Structure leaf, Structure seen) {
        List<String> notes = new ArrayList<>();
        if (seen.leaf().contains(LeafModel.boundaryLayer()) && !leaf.leaf().contains(LeafModel.boundaryLayer())) {
            notes.add("The leaf is given the log's boundary layer, as by boundaryLayer().");
        }
        if (leaf.has(LeafModel.energyBalance().slot())
                && !seen.has(LeafModel.energyBalance().slot())) {
            notes.add("The measured leaf temperature stands in for the energy balance.");
        }
        return notes;
    }

    /** With {@code gs} as a driver. */
    static Structure atConductance(Structure leaf) {
        return withoutStomata(leaf).adding(LeafModel.imposedStomata());
    }

    /** With {@code ci} as a driver; empty if some other component needs the stomata. */
    static Optional<Structure> atCi(Structure leaf) {
        return fitting(() -> withoutStomata(leaf).replacing(LeafModel.imposedCi()));
    }

    static Optional<Structure> fitting(Supplier<Structure> change) {
        try {
            Structure changed = change.get();
            changed.equations();
            return Optional.of(changed);
        } catch (IllegalArgumentException needed) {
            return Optional.empty();
        }
    }

    /** The capacity that drought takes, say, stays lost. */
    private static Structure withoutStomata(Structure leaf) {
        Structure rest = leaf;
        for (ComponentSpec stomata : leaf.inRole(Roles.STOMATA)) {
            Structure without = rest.without(stomata.slot());
            rest = stomata.sideEffects(LeafModel.weather().drivers().keySet())
                    .map(without::adding)
                    .orElse(without);
        }
        return rest;
    }
}
