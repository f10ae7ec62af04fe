package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.leaf.LeafModel.CONDUCTANCE;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;

/** Stomata that open in proportion to assimilation, with a delay, and close as the soil dries. */
final class CoupledStomata {
    /** Medlyn et al. 2011. Under a deficit of 0.05 kPa the formula would open them without bound. */
    static final ComponentSpec MEDLYN =
            define("Medlyn stomata", 2.3, "kPa^0.5", 0.3, 20, "(1 + g1/sqrt(max(0.05, dsSurface*pressure/1000)))");

    /** Ball, Woodrow and Berry 1987, whose slope is for water. */
    static final ComponentSpec BALL_BERRY =
            define("Ball-Berry stomata", 10, "", 1, 50, "g1/1.6*max(0, 1 - dsSurface*pressure/1000/saturated(tLeaf))");

    private CoupledStomata() {}

    private static ComponentSpec define(String name, double g1, String unit, double least, double most, String slope) {
        ComponentBuilder m = ComponentSpec.named(name).slot(Roles.STOMATA);
        Input.Slip millimoles = new Input.Slip(2, 1000, "mmol m⁻² s⁻¹: divide by 1000");
        m.source(TypicalLeaf.SURVEY);
        m.parameter("g1", g1, unit, between(0, 100), "slope of stomatal conductance against assimilation");
        m.parameter("gs0", 0.04, CONDUCTANCE, between(0, 2), "conductance to CO2 of shut stomata", millimoles);
        m.parameter("tauOpen", 600, "s", POSITIVE, "time constant of stomatal opening");
        m.parameter("tauClose", 950, "s", POSITIVE, "time constant of stomatal closing");
        m.source("leafsim, after piE");
        m.parameter(
                "psiClosed", -1.2, "MPa", between(-20, -0.01), "soil water potential at which the stomata stay shut");
        m.fitted("g1", least, most)
                .fitted("gs0", 0.001, 0.5)
                .fitted("tauOpen", 20, 7200)
                .fitted("tauClose", 20, 7200);

        m.stock("gs", "0.2", CONDUCTANCE, "stomatal conductance to CO2").errorScale("gs", "3*(0.012 + abs(gs))");
        m.let("wet", "max(0, 1 - psiSoil/psiClosed)");
        m.change("gs", "relax(gs, gs0 + wet*" + slope + "*max(0, 1000*A)/max(40, caSurface), tauOpen, tauClose)");
        return m.build();
    }
}
