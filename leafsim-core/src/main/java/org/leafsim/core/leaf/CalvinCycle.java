package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.leaf.LeafModel.MICROMOLAR_FLUX;
import static org.leafsim.core.leaf.LeafModel.MILLIMOLAR_FLUX;

import org.leafsim.core.language.ModelBuilder;

/** Reduction of PGA, regeneration of RuBP and export of carbohydrate [26–28]. */
final class CalvinCycle {
    private CalvinCycle() {}

    static void define(ModelBuilder m, boolean printedRpp) {
        m.section("Calvin cycle and export");
        parameters(m);
        m.flow(
                "prk",
                "rup + atp -> rubp + adp",
                "vPrk*(atp*rup - adp*rubp/kePrk)/((atp + kmPrkAtp*(1 + adp/kiPrkAdp))"
                        + "*(rup + kmPrkRup*(1 + pga/kiPrkPga + rubp/kiPrkRubp + pi/kiPrkPi)))"); // D2
        m.let("k", "1 + adp/kiPrAdp");
        m.flow(
                "pr",
                "pga + atp + nadph -> dhap + adp + nadp + pi",
                "vPr*atp*pga*nadph/((pga + kmPrPga*k)*(atp + kmPrAtp*k)*(nadph + kmPrNadph*k))");
        m.let("c", "vCs*(dhap - 0.4)*(1 - abs(pr)*pi/keCs)/(dhap + kmCsDhap*(1 + adp/kiCsAdp))");
        m.flow("cs", "dhap + 1/2 atp -> 3 store + 1/2 adp + 3/2 pi", "c*(c > 0 ? have(atp) : have(pi)*have(adp))");
        String drive = printedRpp ? "dhap*(1 - rup/keRpp)" : "(dhap - rup/keRpp)"; // D4
        m.flow("rpp", "5/3 dhap -> rup + 2/3 pi", "vRpp*" + drive + "/(dhap + kmRppDhap)"); // D5

        m.report("prk", 1000, MICROMOLAR_FLUX, "phosphorylation of RuP");
        m.report("pr", 1000, MICROMOLAR_FLUX, "reduction of PGA");
        m.report("cs", 1000, MICROMOLAR_FLUX, "carbohydrate synthesis, as triose");
        m.report("rpp", 1000, MICROMOLAR_FLUX, "regeneration of RuP");
    }

    private static void parameters(ModelBuilder m) {
        m.source(LeafModel.PAPER);
        m.parameter("vPrk", 1.17, MILLIMOLAR_FLUX, POSITIVE, "maximum rate of RuP kinase");
        m.parameter("kePrk", 6846, "", POSITIVE, "equilibrium constant of RuP kinase");
        m.parameter("kmPrkAtp", 0.625, "mM", POSITIVE, "Km of RuP kinase for ATP");
        m.parameter("kiPrkAdp", 0.1, "mM", POSITIVE, "Ki of RuP kinase for ADP");
        m.parameter("kmPrkRup", 0.034, "mM", POSITIVE, "Km of RuP kinase for RuP");
        m.parameter("kiPrkPga", 2, "mM", POSITIVE, "Ki of RuP kinase for PGA");
        m.parameter("kiPrkRubp", 0.7, "mM", POSITIVE, "Ki of RuP kinase for RuBP");
        m.parameter("kiPrkPi", 4, "mM", POSITIVE, "Ki of RuP kinase for phosphate");
        m.parameter("vPr", 0.4, MILLIMOLAR_FLUX, POSITIVE, "maximum rate of PGA reduction");
        m.parameter("kmPrAtp", 0.3, "mM", POSITIVE, "Km of PGA reduction for ATP");
        m.parameter("kmPrPga", 10, "mM", POSITIVE, "Km of PGA reduction for PGA");
        m.parameter("kmPrNadph", 0.05, "mM", POSITIVE, "Km of PGA reduction for NADPH");
        m.parameter("kiPrAdp", 0.89, "mM", POSITIVE, "Ki of PGA reduction for ADP");
        m.parameter("vCs", 0.2235, MILLIMOLAR_FLUX, POSITIVE, "maximum rate of carbohydrate synthesis");
        m.parameter("keCs", 0.8, "mM mmol m⁻² s⁻¹", POSITIVE, "product of pr and pi at which synthesis stops");
        m.parameter("kmCsDhap", 22, "mM", POSITIVE, "Km of carbohydrate synthesis for triose phosphate");
        m.parameter("kiCsAdp", 1, "mM", POSITIVE, "Ki of carbohydrate synthesis for ADP");
        m.parameter("vRpp", 0.0585, MILLIMOLAR_FLUX, POSITIVE, "maximum rate of RuP regeneration");
        m.parameter("keRpp", 0.06, "", POSITIVE, "equilibrium constant of RuP regeneration");
        m.parameter("kmRppDhap", 0.5, "mM", POSITIVE, "Km of RuP regeneration for triose phosphate");
    }
}
