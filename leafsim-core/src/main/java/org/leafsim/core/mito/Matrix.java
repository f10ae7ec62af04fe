package org.leafsim.core.mito;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.mito.MitoModel.CONTENT;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Range;

/** The mitochondrion's own stocks, and the potentials that follow from them [2.12–2.18]. */
final class Matrix {
    static final ComponentSpec COMPONENT = define();

    private Matrix() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("matrix");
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
        m.source(MitoModel.OURS);
        m.parameter("kScarce", 1e-3, CONTENT, Range.between(1e-5, 1), "content at which a draw on a pool halves");
        m.parameter("oxygenScale", 1, "", POSITIVE, "factor on a closed chamber's oxygen use");
        m.parameter("kOxygen", 0.5, "µM", POSITIVE, "oxygen at which respiration halves in a closed chamber");
        m.usuallyFitted("gamma");
        m.function("have(x)", "x/(abs(x) + kScarce)");

        m.stock("nadh", "4", CONTENT, "NADH").floor("nadh", 1e-2);
        m.stock("nad", "0", CONTENT, "NAD").notNegative("nad", "nTot must be at least nadh.");
        m.stock("adpM", "6", CONTENT, "matrix ADP");
        m.stock("atpM", "0", CONTENT, "matrix ATP").notNegative("atpM", "aTotM must be at least adpM.");
        m.level("psi", "160", "mV", "membrane potential").capacity("psi", "cm").floor("psi", 1);
        m.stock("caM", "0", CONTENT, "free matrix calcium")
                .capacity("caM", "1/fm")
                .floor("caM", 1e-6);
        m.conserve("NAD", "nad + nadh", "nTot");
        m.conserve("matrix adenylate", "atpM + adpM", "aTotM");

        m.define("VT", "1000*8.315*310.1/96480");
        m.define("KP", "1.71e6/20");
        m.function("ratio(a, b)", "max(1e-12, a)/max(1e-12, b)");
        m.define("redox", "sqrt(ratio(nadh, nad))");
        m.output("eResp", "VT*ln(1.35e18*redox)", "mV", "redox potential of the respiratory chain");
        m.output("gM", "VT*ln(KP*ratio(atpM, adpM))", "mV", "phosphorylation potential of the matrix");
        m.output("gC", "VT*ln(KP*ratio(atpC, adpC))", "mV", "phosphorylation potential of the cytosol");
        return m.build();
    }
}
