package org.leafsim.core.leaf;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Range;

/** The mesophyll's stocks, and the pools that no flow may change. */
final class Metabolites {
    static final ComponentSpec COMPONENT = define();

    private Metabolites() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("metabolites");
        m.source(LeafModel.PAPER);
        m.parameter("adenylateTotal", 1.5, "mM", Range.upTo(100), "ATP and ADP together");
        m.parameter("nadpTotal", 0.5, "mM", Range.upTo(100), "NADPH and NADP together");
        m.parameter("phosphateTotal", 15, "mM", Range.upTo(500), "exchangeable phosphate, free and bound");
        m.parameter("mesophyllVolume", 0.03, "L m⁻²", Range.upTo(2), "volume that holds the metabolites");

        metabolite(m, "co2", "0.008", "dissolved CO2").floor("co2", 1e-3);
        metabolite(m, "hco3", "0.09", "bicarbonate").floor("hco3", 1e-2);
        metabolite(m, "rubp", "2*phosphateTotal/15", "ribulose bisphosphate").floor("rubp", 1e-2);
        metabolite(m, "pga", "4*phosphateTotal/15", "phosphoglycerate").floor("pga", 1e-2);
        metabolite(m, "dhap", "4*phosphateTotal/15", "triose phosphate").floor("dhap", 1e-2);
        metabolite(m, "rup", "0.03*phosphateTotal/15", "ribulose phosphate").floor("rup", 1e-2);
        metabolite(m, "atp", "0.68*min(adenylateTotal/1.5, phosphateTotal/15)", "ATP")
                .floor("atp", 1e-2);
        metabolite(m, "nadph", "0.21*nadpTotal/0.5", "NADPH").floor("nadph", 1e-2);
        metabolite(m, "adp", "0", "ADP");
        metabolite(m, "nadp", "0", "NADP");
        metabolite(m, "pi", "0", "free phosphate");
        m.tally("air", "mmol m⁻²", "carbon the air has gained: negative while the leaf takes it up");
        m.tally("store", "mmol m⁻²", "carbon gained outside the cycle, as sucrose and starch");

        m.conserve("adenylate", "adp + atp", "adenylateTotal"); // [37]
        m.conserve("NADP", "nadp + nadph", "nadpTotal"); // [38]
        m.conserve("phosphate", "pi + pga + dhap + rup + 2 rubp + atp", "phosphateTotal"); // [39]
        m.conserve("carbon", "store + air + co2 + hco3 + 3 pga + 3 dhap + 5 rup + 5 rubp", "");
        errorScales(m);
        return m.build();
    }

    /**
     * Loose where the solver's errors soon die away and hardly reach A. Phosphate is watched although it follows from the
     * others: when little is free, it decides when the cycle restarts. The example SolverAccuracy tests the choice.
     */
    private static void errorScales(ComponentBuilder m) {
        m.let("care", "(abs(pi) + 0.02)/(abs(pi) + 0.05)");
        m.errorScale("co2", "0.7*(0.0006 + abs(co2))").errorScale("hco3", "5*(0.02 + abs(hco3))");
        m.errorScale("rubp", "10*(0.06 + abs(rubp))*care").errorScale("pga", "3.5*(0.2 + abs(pga))*care");
        m.errorScale("dhap", "5.5*(0.0013 + abs(dhap))*care").errorScale("rup", "24*(0.02 + abs(rup))");
        m.errorScale("atp", "4.5*(0.035 + abs(atp))*care").errorScale("nadph", "19*(0.07 + abs(nadph))*care");
        m.errorScale("pi", "1.7*(0.012 + abs(pi))");
    }

    private static ComponentBuilder metabolite(ComponentBuilder m, String key, String start, String meaning) {
        return m.stock(key, start, "mM", meaning).capacity(key, "mesophyllVolume");
    }
}
