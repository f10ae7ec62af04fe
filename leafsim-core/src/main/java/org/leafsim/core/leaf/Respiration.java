package org.leafsim.core.leaf;

import static org.leafsim.core.leaf.LeafModel.MICROMOLAR_FLUX;

import org.leafsim.core.language.ModelBuilder;
import org.leafsim.core.language.Range;

/** Respiration, which burns PGA while there is any and the store after that (D8), and the net balance. */
final class Respiration {
    private Respiration() {}

    static void define(ModelBuilder m, String factor) {
        m.section("Respiration and net assimilation");
        m.source(LeafModel.PAPER);
        m.parameter("respiration", 1, MICROMOLAR_FLUX, Range.between(0, 100), "respiration at 25 °C");

        m.let("r", "respiration/1000" + (factor.equals("1") ? "" : "*" + factor));
        m.flow("rCycle", "1/3 pga -> co2 + 1/3 pi", "r*have(pga)");
        m.flow("rStore", "store -> co2", "r - rCycle");
        m.let("A", "vc - 0.5*vo - r");

        m.report("A", 1000, MICROMOLAR_FLUX, "net assimilation");
        m.report("r", 1000, MICROMOLAR_FLUX, "respiration");
        m.report("rCycle", 1000, MICROMOLAR_FLUX, "respiration that draws on PGA");
        m.report("rStore", 1000, MICROMOLAR_FLUX, "respiration that draws on the store");
    }
}
