package org.leafsim.core.leaf;

import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Range;

/** Stand-ins that make a measured quantity a driver. */
final class Imposed {
    static final ComponentSpec STOMATA = ComponentSpec.named("imposed stomata")
            .slot(Roles.STOMATA)
            .driver("gs", 0.2, LeafModel.CONDUCTANCE, Range.NOT_NEGATIVE, "stomatal conductance to CO2")
            .build();

    static final ComponentSpec CI = ComponentSpec.named("imposed ci")
            .slot(Diffusion.COMPONENT.slot())
            .driver("ci", 280, "µmol mol⁻¹", Range.between(0, 50_000), "CO2 in the air spaces")
            .build();

    private Imposed() {}
}
