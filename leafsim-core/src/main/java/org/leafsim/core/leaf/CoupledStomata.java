package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.leaf.LeafModel.CONDUCTANCE;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;

/**
 * Stomata that rest at a conductance in proportion to assimilation, and close as the soil dries. They move towards the
 * conductance of the A that the leaf will have once they have settled: the present A is held back by those very stomata, which
 * would make them slower than their time constants say.
 */
final class CoupledStomata {
    /** Medlyn et al. 2011. Under a deficit of 0.05 kPa the formula would open them without bound. */
    static final ComponentSpec MEDLYN = define(
            "anticipating Medlyn stomata", 2.3, "kPa^0.5", 0.3, 20, "1 + g1/sqrt(max(0.05, dsSurface*pressure/1000))");

    /** Ball, Woodrow and Berry 1987, whose slope is for water. */
    static final ComponentSpec BALL_BERRY = define(
            "anticipating Ball-Berry stomata",
            10,
            "",
            1,
            50,
            "g1/1.6*max(0, 1 - dsSurface*pressure/1000/saturated(tLeaf))");

    private CoupledStomata() {}

    private static ComponentSpec define(String name, double g1, String unit, double least, double most, String slope) {
        ComponentBuilder m = ComponentSpec.named(name).slot(Roles.STOMATA);
        Input.Slip millimoles = new Input.Slip(2, 1000, "mmol m⁻² s⁻¹: divide by 1000");
        m.source(TypicalLeaf.SURVEY);
        m.parameter("g1", g1, unit, between(0, 100), "slope of stomatal conductance against assimilation");
        m.parameter("gs0", 0.04, CONDUCTANCE, between(0, 2), "conductance to CO2 of shut stomata", millimoles);
        m.parameter("tauOpen", 600, "s", POSITIVE, "time constant of stomatal opening");
        m.parameter("tauClose", 540, "s", POSITIVE, "time constant of stomatal closing");
        m.fitted("g1", least, most).fitted("gs0", 0.001, 0.5);
        m.fitted("tauOpen", 20, 7200).fitted("tauClose", 20, 7200).linked("tauOpen", "tauClose", 10);
        drought(m);

        LeafModel.conductance(m, "0.2");
        m.let("present", "max(0, 1000*A)");
        m.let("perA", "(" + slope + ")/max(40, caSurface)");
        m.let("ciNow", "max(85, caSurface - present/(abs(gs) + 1e-6))");
        m.let("ciThen", "max(85, caSurface - present/(gs0 + perA*present + 1e-6))");

        // A follows (ci - 45)/(ci + bend): Farquhar's light limit in the shade, and nearly his Rubisco limit in the
        // sun.
        m.let("bend", "90 + 800*saturation");
        m.let("opened", "(ciThen - 45)*(ciNow + bend)/((ciNow - 45)*(ciThen + bend))");

        m.let("settled", "present*opened/spared");
        m.change("gs", "relax(gs, wet*(gs0 + perA*settled), tauOpen, tauClose)");
        return m.build();
    }

    /** {@code wet} is the share of a watered leaf's conductance that is left, and {@code spared} that of its capacities. */
    private static void drought(ComponentBuilder m) {
        m.source(TypicalLeaf.DRY_DOWNS);
        m.parameter(
                "psiClosed",
                -2,
                "MPa",
                between(-20, -0.01),
                "soil water potential at which the stomata are nine tenths shut");
        m.parameter("psiSteepness", 2.5, "", between(1, 20), "steepness of stomatal closing as the soil dries");
        m.parameter(
                "capacityLoss",
                0.8,
                "",
                between(0, 0.95),
                "share of photosynthetic capacity that is lost once drought has shut the stomata");
        m.bounds("psiClosed", -8, -0.4).bounds("psiSteepness", 1.6, 4).bounds("capacityLoss", 0.2, 0.95);
        for (String key : new String[] {"psiClosed", "psiSteepness", "capacityLoss"}) {
            m.fittedWith(key, "psiSoil");
        }

        // As a driver it yields to any component that computes it, and a user's activation need not.
        m.driver("ractTarget", 0, "", Range.NOT_NEGATIVE, "activation state that Rubisco is heading for");

        m.let("wet", "1/(1 + 9*max(1e-9, psiSoil/psiClosed)^psiSteepness)");
        m.let("spared", "1 - capacityLoss*(1 - wet)");
        m.scale("ractTarget, electronCapacity", "spared");
    }
}
