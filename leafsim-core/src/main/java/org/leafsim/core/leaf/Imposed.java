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
            .define("ciInflow", "1e7*ci")
            .define("ciOutflow", "1e7")
            .build();

    /** With this, a leaf rests where one stands whose Rubisco is not yet as active as the light would make it. */
    static final ComponentSpec UNSETTLED_START = ComponentSpec.named("unsettled start")
            .parameter("startActivation", 1, "", Range.POSITIVE, "activation of Rubisco")
            .bounds("startActivation", 0.2, 1.2)
            .scale("ractTarget", "startActivation")
            .build();

    private Imposed() {}
}
