package org.leafsim.core.mito;

import static org.leafsim.core.language.Range.between;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;

/**
 * What surrounds the mitochondrion, and so what becomes of the ADP, calcium and oxygen outside it. The names are part of
 * the saved format.
 */
public enum Medium {
    /** An oxygraph chamber whose oxygen never limits. */
    OPEN_CHAMBER,
    /** An oxygraph chamber that runs to anoxia. */
    CLOSED_CHAMBER,
    /** A cytosol whose ADP and calcium a host model imposes. */
    HELD,
    /** A cytosol that nothing is added to; another model may draw on it. */
    CELL,
    /** An open chamber as on the bench: see {@link Bench}. */
    OPEN_BENCH,
    /** A closed chamber as on the bench. */
    CLOSED_BENCH;

    /** Below this many µM a closed chamber limits respiration, so no rate is read off its trace. */
    public static final double HYPOXIA = 10;

    private static final Map<Medium, ComponentSpec> COMPONENTS = new ConcurrentHashMap<>();

    public static Medium chamber(boolean closed, boolean bench) {
        return bench ? (closed ? CLOSED_BENCH : OPEN_BENCH) : (closed ? CLOSED_CHAMBER : OPEN_CHAMBER);
    }

    public boolean isClosed() {
        return this == CLOSED_CHAMBER || this == CLOSED_BENCH;
    }

    public boolean isBench() {
        return this == OPEN_BENCH || this == CLOSED_BENCH;
    }

    public ComponentSpec component() {
        return COMPONENTS.computeIfAbsent(this, Medium::define);
    }

    private ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("medium");
        m.tally("oxygenUsed", MitoModel.CONTENT, "oxygen atoms used so far");
        switch (this) {
            case OPEN_CHAMBER, OPEN_BENCH -> chamber(m.held("oxygen"));
            case CLOSED_CHAMBER, CLOSED_BENCH -> {
                chamber(m);
                closed(m);
            }
            case HELD -> imposed(m.held("oxygen"));
            case CELL -> cytosol(m.held("oxygen").define("volumeRatio", "gamma"));
        }
        if (isBench()) {
            Bench.addTo(m, isClosed());
        }
        return m.build();
    }

    private static void cytosol(ComponentBuilder m) {
        m.stock("adpC", "0.01", "mM", "cytosolic ADP")
                .capacity("adpC", "1/volumeRatio")
                .floor("adpC", 1e-5);
        m.stock("atpC", "0", "mM", "cytosolic ATP").capacity("atpC", "1/volumeRatio");
        m.notNegative(
                "atpC",
                "Added ADP replaces ATP, and has taken adpC above aTotC: call bench() on the chamber, add less at once, or raise aTotC.");
        m.stock("caC", "0.1", "µM", "free cytosolic calcium")
                .capacity("caC", "1/(1000*fc*volumeRatio)")
                .floor("caC", 1e-2);
        m.conserve("cytosolic adenylate", "atpC + adpC", "aTotC");
        m.conserve("calcium", "caC + caM", "");
    }

    /** What has mixed in follows what was added, which sums the exponential entries of [3.1]. */
    private void chamber(ComponentBuilder m) {
        m.driver("adpAdded", 0, "mM", Range.NOT_NEGATIVE, "ADP added so far");
        m.driver("calciumAdded", 0, "µM", Range.NOT_NEGATIVE, "free calcium added so far");
        m.driver("protein", 0.4, "mg mL⁻¹", Range.upTo(50), "mitochondrial protein in the chamber");
        m.output("volumeRatio", "gamma*protein/0.4", "mM mg nmol⁻¹", "gamma at the chamber's protein concentration");
        cytosol(m);
        m.intake("adpMixed", "mM", "added ADP that has mixed in").capacity("adpMixed", "1/volumeRatio");
        m.intake("calciumMixed", "µM", "added calcium that has mixed in");
        m.capacity("calciumMixed", "1/(1000*fc*volumeRatio)").floor("calciumMixed", 1e-2);
        m.flow(
                "adpEntry",
                (isBench() ? "" : "atpC ") + "-> adpC + adpMixed",
                "(adpAdded - adpMixed)/tauAdp/volumeRatio",
                "mixing in of added ADP");
        m.flow(
                "calciumEntry",
                "-> caC + calciumMixed",
                "(calciumAdded - calciumMixed)/tauAdp/(1000*fc*volumeRatio)",
                "mixing in of added calcium");
    }

    private static void closed(ComponentBuilder m) {
        m.driver("oxygenStart", 210, "µM", Range.upTo(2000), "oxygen in a closed chamber at the start");
        m.stock("oxygen", "oxygenStart", "µM", "oxygen (O2) in a closed chamber");
        m.capacity("oxygen", "1/(500*volumeRatio*oxygenScale)").floor("oxygen", 1e-2);
        m.ownStart("oxygen"); // The chamber may have been open until now.
        m.conserve("oxygen", "oxygenUsed + oxygen", "");
        m.scale("jO", "oxygen/(abs(oxygen) + kOxygen)");
    }

    private static void imposed(ComponentBuilder m) {
        Input.Slip micromolar = new Input.Slip(20, 5000, "µM: divide by 1000");
        m.driver("adpC", 0.01, "mM", between(0, 20), "cytosolic ADP", micromolar);
        m.driver("caC", 0.1, "µM", between(0, 1000), "free cytosolic calcium");
        m.output("atpC", "aTotC - adpC", "mM", "cytosolic ATP");
        m.notNegative("atpC", "adpC is above aTotC: impose less ADP, or raise aTotC.");
        m.held("adpC", "atpC", "caC");
    }
}
