package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.leaf.LeafModel.MILLIMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;

/** Reduction of PGA, phosphorylation of RuP and export of carbohydrate [26–28]. It has the constants of {@link Regeneration} too. */
final class CalvinCycle {
    static final ComponentSpec COMPONENT = define();

    private CalvinCycle() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("Calvin cycle");
        parameters(m);
        m.fitted("vRpp", 0.005, 0.5).toldBy("vRpp", "ca");
        m.scale("vPrk, vPr, vRpp", "tempRegeneration").scale("vCs", "tempCs");

        m.flow(
                "prk",
                "rup + atp -> rubp + adp",
                "vPrk*(atp*rup - adp*rubp/kePrk)/((atp + kmPrkAtp*(1 + adp/kiPrkAdp))"
                        + "*(rup + kmPrkRup*(1 + pga/kiPrkPga + rubp/kiPrkRubp + pi/kiPrkPi)))",
                "phosphorylation of RuP"); // D2
        m.let("k", "1 + adp/kiPrAdp");
        m.flow(
                "pr",
                "pga + atp + nadph -> dhap + adp + nadp + pi",
                "vPr*atp*pga*nadph/((pga + kmPrPga*k)*(atp + kmPrAtp*k)*(nadph + kmPrNadph*k))",
                "reduction of PGA");
        m.let("c", "vCs*(dhap - 0.4)*(1 - abs(pr)*pi/keCs)/(dhap + kmCsDhap*(1 + adp/kiCsAdp))");
        m.flow(
                "cs",
                "dhap + 1/2 atp -> 3 store + 1/2 adp + 3/2 pi",
                "c*(c > 0 ? have(atp) : have(pi)*have(adp))",
                "carbohydrate synthesis, as triose");
        return m.build();
    }

    private static void parameters(ComponentBuilder m) {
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
