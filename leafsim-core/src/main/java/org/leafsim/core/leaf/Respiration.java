package org.leafsim.core.leaf;

import static org.leafsim.core.leaf.LeafModel.MICROMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Range;

/** Respiration, which burns PGA while there is any and the store after that (D8). */
final class Respiration {
    static final ComponentSpec COMPONENT = define();

    private Respiration() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("respiration");
        m.source(LeafModel.PAPER);
        m.parameter("respiration", 1, MICROMOLAR_FLUX, Range.between(0, 100), "respiration at 25 °C");
        m.fitted("respiration", 0.02, 8).toldBy("respiration", "ca");
        m.scale("respiration", "tempRespiration");

        LeafModel.flux(m, "r", "respiration/1000", "respiration");
        m.flow("rCycle", "1/3 pga -> co2 + 1/3 pi", "r*have(pga)", "respiration that draws on PGA");
        m.flow("rStore", "store -> co2", "r - rCycle", "respiration that draws on the store");
        return m.build();
    }
}
