package org.leafsim.core.leaf;

import static org.leafsim.core.language.Stock.Kind.AMOUNT;
import static org.leafsim.core.language.Stock.Kind.TALLY;

import org.leafsim.core.language.ModelBuilder;
import org.leafsim.core.language.ModelBuilder.StockBuilder;
import org.leafsim.core.language.Range;

/** The mesophyll's stocks and the sizes of their pools. */
final class Metabolites {
    private Metabolites() {}

    static void define(ModelBuilder m) {
        m.section("Standard start");
        m.source(LeafModel.PAPER);
        m.parameter("adenylateTotal", 1.5, "mM", Range.upTo(100), "ATP and ADP together");
        m.parameter("nadpTotal", 0.5, "mM", Range.upTo(100), "NADPH and NADP together");
        m.parameter("phosphateTotal", 15, "mM", Range.upTo(500), "exchangeable phosphate, free and bound");
        m.parameter("mesophyllVolume", 0.03, "L m⁻²", Range.upTo(2), "volume that holds the metabolites");

        metabolite(m, "co2", "dissolved CO2").start("0.008", 1e-3);
        metabolite(m, "hco3", "bicarbonate").start("0.09", 1e-2);
        metabolite(m, "rubp", "ribulose bisphosphate").start("2*phosphateTotal/15", 1e-2);
        metabolite(m, "pga", "phosphoglycerate").start("4*phosphateTotal/15", 1e-2);
        metabolite(m, "dhap", "triose phosphate").start("4*phosphateTotal/15", 1e-2);
        metabolite(m, "rup", "ribulose phosphate").start("0.03*phosphateTotal/15", 1e-2);
        metabolite(m, "atp", "ATP").start("0.68*min(adenylateTotal/1.5, phosphateTotal/15)", 1e-2);
        metabolite(m, "nadph", "NADPH").start("0.21*nadpTotal/0.5", 1e-2);
        metabolite(m, "adp", "ADP").remainderOf("adenylateTotal"); // [37]
        metabolite(m, "nadp", "NADP").remainderOf("nadpTotal"); // [38]
        metabolite(m, "pi", "free phosphate").remainderOf("phosphateTotal"); // [39]
        m.stock("air", TALLY, "mmol m⁻²", "carbon the air has gained: negative while the leaf takes it up");
        m.stock("store", TALLY, "mmol m⁻²", "carbon gained outside the cycle, as sucrose and starch")
                .remainder();
    }

    private static StockBuilder metabolite(ModelBuilder m, String key, String meaning) {
        return m.stock(key, AMOUNT, "mM", meaning).in("mesophyllVolume");
    }
}
