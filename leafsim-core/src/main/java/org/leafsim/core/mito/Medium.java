package org.leafsim.core.mito;

import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.language.Stock.Kind.AMOUNT;

import org.leafsim.core.language.Input;
import org.leafsim.core.language.ModelBuilder;
import org.leafsim.core.language.Range;
import org.leafsim.core.language.Stock;

/** What surrounds the mitochondrion, and so what becomes of the ADP, calcium and oxygen outside it. */
public enum Medium {
    /** An oxygraph chamber whose oxygen never limits. */
    OPEN_CHAMBER,
    /** An oxygraph chamber that runs to anoxia. */
    CLOSED_CHAMBER,
    /** A cytosol whose ADP and calcium a host model imposes. */
    HELD,
    /** A cytosol that nothing is added to; another model may draw on it. */
    CELL;

    /** Below this many µM a closed chamber limits respiration, so no rate is read off its trace. */
    public static final double HYPOXIA = 10;

    void define(ModelBuilder m) {
        m.section("Medium");
        var oxygenUsed = m.stock("oxygenUsed", Stock.Kind.TALLY, MitoModel.CONTENT, "oxygen atoms used so far");
        switch (this) {
            case OPEN_CHAMBER -> chamber(m);
            case CLOSED_CHAMBER -> {
                chamber(m);
                m.driver("oxygenStart", 210, "µM", Range.upTo(2000), "oxygen in a closed chamber at the start");
                m.stock("oxygen", AMOUNT, "µM", "oxygen (O2) in a closed chamber")
                        .capacity("1/(500*volumeRatio*oxygenScale)")
                        .start("oxygenStart", 1e-2);
                oxygenUsed.remainder();
            }
            case HELD -> held(m);
            case CELL -> {
                m.let("volumeRatio", "gamma");
                cytosol(m);
            }
        }
    }

    private static void cytosol(ModelBuilder m) {
        m.stock("adpC", AMOUNT, "mM", "cytosolic ADP").capacity("1/volumeRatio").start("0.01", 1e-5);
        m.stock("atpC", AMOUNT, "mM", "cytosolic ATP")
                .capacity("1/volumeRatio")
                .remainderOf("aTotC")
                .whenEmpty("Added ADP replaces ATP, and has taken adpC above aTotC: add less at once, or raise aTotC.");
        m.stock("caC", AMOUNT, "µM", "free cytosolic calcium")
                .capacity("1/(1000*fc*volumeRatio)")
                .start("0.1", 1e-2)
                .remainder();
    }

    /** What has mixed in follows what was added, which sums the exponential entries of [3.1]. */
    private static void chamber(ModelBuilder m) {
        m.driver("adpAdded", 0, "mM", Range.NOT_NEGATIVE, "ADP added so far");
        m.driver("calciumAdded", 0, "µM", Range.NOT_NEGATIVE, "free calcium added so far");
        m.driver("protein", 0.4, "mg mL⁻¹", Range.upTo(50), "mitochondrial protein in the chamber");
        m.let("volumeRatio", "gamma*protein/0.4");
        m.report("volumeRatio", "mM mg nmol⁻¹", "gamma at the chamber's protein concentration");
        cytosol(m);
        m.stock("adpMixed", Stock.Kind.INTAKE, "mM", "added ADP that has mixed in")
                .capacity("1/volumeRatio")
                .start("0", 1e-3);
        m.stock("calciumMixed", Stock.Kind.INTAKE, "µM", "added calcium that has mixed in")
                .capacity("1/(1000*fc*volumeRatio)")
                .start("0", 1e-2);
        m.flow("adpEntry", "atpC -> adpC + adpMixed", "(adpAdded - adpMixed)/tauAdp/volumeRatio");
        m.flow("calciumEntry", "-> caC + calciumMixed", "(calciumAdded - calciumMixed)/tauAdp/(1000*fc*volumeRatio)");
    }

    private static void held(ModelBuilder m) {
        Input.Slip micromolar = new Input.Slip(20, 5000, "µM: divide by 1000");
        m.driver("adpC", 0.01, "mM", between(0, 20), "cytosolic ADP", micromolar);
        m.driver("caC", 0.1, "µM", between(0, 1000), "free cytosolic calcium");
        m.let("atpC", "aTotC - adpC");
        m.report("atpC", "mM", "cytosolic ATP");
        m.require("atpC", "adpC is above aTotC: impose less ADP, or raise aTotC.");
    }
}
