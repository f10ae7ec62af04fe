package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.leaf.LeafModel.CONDUCTANCE;

import java.util.List;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;

/** Components that no new leaf has, and that files of format 2 name. Neither their equations nor their defaults may change. */
final class Superseded {
    private static final ComponentSpec MEDLYN =
            stomata("Medlyn stomata", 2.3, "kPa^0.5", 0.3, 20, "(1 + g1/sqrt(max(0.05, dsSurface*pressure/1000)))");

    private static final ComponentSpec BALL_BERRY =
            stomata("Ball-Berry stomata", 10, "", 1, 50, "g1/1.6*max(0, 1 - dsSurface*pressure/1000/saturated(tLeaf))");

    private static final ComponentSpec QUENCHING = quenching();

    private static final ComponentSpec ACTIVATION = Activation.typical("typical activation", 0.165, 0.0028, 350);

    static final List<ComponentSpec> ALL = List.of(MEDLYN, BALL_BERRY, QUENCHING, ACTIVATION);

    /** Those that the typical leaf of format 2 has, in place of today's. */
    static final List<ComponentSpec> IN_TYPICAL_LEAF = List.of(MEDLYN, QUENCHING, ACTIVATION);

    private Superseded() {}

    private static ComponentSpec stomata(String name, double g1, String unit, double least, double most, String slope) {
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

        LeafModel.conductance(m, "0.2");
        m.let("wet", "max(0, 1 - psiSoil/psiClosed)");
        m.change("gs", "relax(gs, gs0 + wet*" + slope + "*max(0, 1000*A)/max(40, caSurface), tauOpen, tauClose)");
        return m.build();
    }

    private static ComponentSpec quenching() {
        ComponentBuilder m = ComponentSpec.named("quenching");
        m.source(LeafModel.OURS);
        m.parameter(
                "quenchDepth",
                0.3,
                "",
                between(0, 0.95),
                "share of the yield of photosystem II that full quenching takes");

        m.parameter("tauQuench", 60, "s", POSITIVE, "time constant of the onset of quenching");
        m.parameter("tauRelax", 100, "s", POSITIVE, "time constant of the relaxation of quenching");

        m.level("quench", "0", "", "state of slowly relaxing quenching").floor("quench", 0.1);
        m.errorScale("quench", "3*(0.07 + abs(quench))");
        m.change("quench", "relax(quench, saturation, tauQuench, tauRelax)");
        m.scale("yII", "min(1, (1 - quenchDepth*quench)/(1 - quenchDepth*saturation))");
        return m.build();
    }
}
