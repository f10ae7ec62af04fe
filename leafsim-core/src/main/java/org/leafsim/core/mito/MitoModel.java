package org.leafsim.core.mito;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.language.Stock.Kind.AMOUNT;

import org.leafsim.core.language.Equations;
import org.leafsim.core.language.ModelBuilder;
import org.leafsim.core.language.Range;
import org.leafsim.core.language.Stock;

/** The heart mitochondrion of Tarraf et al. (2021). Numbers in brackets are that paper's equations. */
public final class MitoModel {
    static final String OURS = "leafsim";
    static final String CONTENT = "nmol mg⁻¹";
    static final String FLUX = "nmol mg⁻¹ min⁻¹";

    private MitoModel() {}

    public static Equations equations(boolean detailed, Medium medium) {
        ModelBuilder m = new ModelBuilder();
        define(m, detailed, medium);
        return m.build();
    }

    /** Adds the mitochondrion to a model. The kinetics give each flux's rate law; here they move the stocks. */
    public static void define(ModelBuilder m, boolean detailed, Medium medium) {
        m.timeUnit(60);
        matrix(m);
        medium.define(m);
        potentials(m);
        Kinetics kinetics = detailed ? DetailedFluxes.define(m) : SimplifiedFluxes.define(m);
        Membrane.define(m);

        // A held cytosol gives and takes without changing.
        String adpC = medium == Medium.HELD ? "" : " + adpC";
        String atpC = medium == Medium.HELD ? "" : " + atpC";
        String caC = medium == Medium.HELD ? "" : " + caC";
        boolean closed = medium == Medium.CLOSED_CHAMBER;
        m.section(detailed ? "Detailed fluxes" : "Simplified fluxes");
        m.flow(
                "jO",
                "nadh" + (closed ? " + oxygen" : "") + " -> nad + 12 psi + oxygenUsed",
                kinetics.jO() + (closed ? "*oxygen/(abs(oxygen) + kOxygen)" : ""));
        m.flow("jSub", "nad -> nadh", kinetics.jSub());
        m.flow("jF1F0", "adpM + 3 psi -> atpM", kinetics.jF1F0());
        m.flow("jUni", "2 psi" + caC + " -> caM", kinetics.jUni());
        m.flow("jNaCa", "caM ->" + caC.replace(" +", ""), kinetics.jNaCa());
        m.section(Membrane.HEADING);
        m.flow("jAnt", "atpM + psi" + adpC + " -> adpM" + atpC, Membrane.J_ANT);
        m.flow("jLeak", "psi ->", Membrane.J_LEAK);

        m.report("jO", FLUX, "respiration, in oxygen atoms");
        m.report("jSub", FLUX, "NADH supply from substrate");
        m.report("jF1F0", FLUX, "ATP synthesis");
        m.report("jAnt", FLUX, "exchange of matrix ATP for cytosolic ADP");
        m.report("jLeak", FLUX, "proton leak");
        m.report("jUni", FLUX, "calcium uptake by the uniporter");
        m.report("jNaCa", FLUX, "calcium release by the sodium exchanger");
    }

    /** The rate laws that differ between the two kinetics. */
    record Kinetics(String jO, String jSub, String jF1F0, String jUni, String jNaCa) {}

    private static void matrix(ModelBuilder m) {
        m.section("Stocks");
        m.source("Tarraf 2021");
        m.parameter("fm", 3e-4, "", Range.upTo(1), "share of matrix calcium that is free");
        m.parameter("fc", 0.01, "", Range.upTo(1), "share of cytosolic calcium that is free");
        m.parameter("cm", 1.45e-3, "nmol mg⁻¹ mV⁻¹", POSITIVE, "capacitance of the inner membrane");
        m.parameter("nTot", 8, CONTENT, POSITIVE, "NADH and NAD together");
        m.parameter("aTotM", 12, CONTENT, POSITIVE, "matrix ATP and ADP together");
        m.parameter("aTotC", 2, "mM", POSITIVE, "cytosolic ATP and ADP together");
        m.parameter("tauAdp", 0.05, "min", POSITIVE, "time constant with which an addition mixes in");
        m.source("Tarraf 2021, Table 3");
        m.parameter("gamma", 0.01057, "mM mg nmol⁻¹", POSITIVE, "volume ratio of matrix to medium, at 0.4 mg mL⁻¹");
        m.source(OURS);
        m.parameter("kScarce", 1e-3, CONTENT, Range.between(1e-5, 1), "content at which a draw on a pool halves");
        m.parameter("oxygenScale", 1, "", POSITIVE, "factor on a closed chamber's oxygen use");
        m.parameter("kOxygen", 0.5, "µM", POSITIVE, "oxygen at which respiration halves in a closed chamber");
        m.function("have(x)", "x/(abs(x) + kScarce)");

        m.stock("nadh", AMOUNT, CONTENT, "NADH").start("4", 1e-2);
        m.stock("nad", AMOUNT, CONTENT, "NAD").remainderOf("nTot").whenEmpty("nTot must be at least nadh.");
        m.stock("adpM", AMOUNT, CONTENT, "matrix ADP").start("6", 1e-3);
        m.stock("atpM", AMOUNT, CONTENT, "matrix ATP").remainderOf("aTotM").whenEmpty("aTotM must be at least adpM.");
        m.stock("psi", Stock.Kind.LEVEL, "mV", "membrane potential")
                .capacity("cm")
                .start("160", 1);
        m.stock("caM", AMOUNT, CONTENT, "free matrix calcium").capacity("1/fm").start("0", 1e-6);
    }

    private static void potentials(ModelBuilder m) {
        m.section("Potentials"); // [2.12–2.18]
        m.let("VT", "1000*8.315*310.1/96480");
        m.let("KP", "1.71e6/20");
        m.function("ratio(a, b)", "max(1e-12, a)/max(1e-12, b)");
        m.let("redox", "sqrt(ratio(nadh, nad))");
        m.let("eResp", "VT*ln(1.35e18*redox)");
        m.let("gM", "VT*ln(KP*ratio(atpM, adpM))");
        m.let("gC", "VT*ln(KP*ratio(atpC, adpC))");
        m.report("eResp", "mV", "redox potential of the respiratory chain");
        m.report("gM", "mV", "phosphorylation potential of the matrix");
        m.report("gC", "mV", "phosphorylation potential of the cytosol");
    }
}
