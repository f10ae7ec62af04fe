package org.leafsim.core.mito;

import static org.leafsim.core.language.Range.ANY;
import static org.leafsim.core.language.Range.NOT_NEGATIVE;
import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.mito.MitoModel.CONTENT;
import static org.leafsim.core.mito.MitoModel.FLUX;

import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;

/** The mechanistic fluxes, with both proton pumps as Hill diagrams [2.5–2.11, Appendix B]. */
final class DetailedFluxes {
    private static final int STATES = 6;

    static final ComponentSpec COMPONENT = define();

    private DetailedFluxes() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("detailed kinetics");
        pumpParameters(m);
        transportParameters(m);
        defineCycle(m);
        m.let("field", "exp(1.5*(psi - psiBoundary)/VT)");
        m.let("z", "2*(psi - psiUniporter)/VT");
        m.let("caBound", "caC/kUniporter");
        m.let("driving", "abs(z) < 1e-3 ? 1 + z/2 + z^2/12 : z/(1 - exp(-z))");
        // The linear part keeps the slope finite, and the pool from going negative, when it is empty.
        m.function("root(x)", "x < 1e-9 ? x/sqrt(1e-9) : sqrt(x)");
        Stream.of("rhoResp", "rhoF1").forEach(m::usuallyFitted);
        return MitoModel.kinetics(
                m,
                "rhoResp/2*cycle(alpha12, alpha23*root(nadh), alpha34, alpha45, alpha56, alpha61/field^2,"
                        + " alpha21, alpha32, alpha43*root(nad), alpha54, alpha65, alpha16*field^2)",
                "have(nad)*vPdh/(1 + u2*(1 + u1*(1 + caPerContent*caM/kPdhCa)^-2))/(redox + kPdhNad)",
                "-rhoF1*cycle(beta12, beta23*atpM, beta34, beta45, beta56, beta61/field,"
                        + " beta21, beta32, beta43*piM*adpM, beta54, beta65, beta16*field)",
                "vUniporter*caBound*(1 + caBound)^3"
                        + "/((1 + caBound)^4 + lUniporter*(1 + caC/kActivation)^-nActivation)*driving",
                "vNaCa/(1 + (kNa/naC)^2)*caM/(kNaCa + caM)");
    }

    /** Turns per minute of a ring whose step i goes forward at fi and back at bi [B.1–B.4]. */
    private static void defineCycle(ComponentBuilder m) {
        // Each state's six directional diagrams: cut one edge, and run both arms towards the state.
        m.function(
                "diagrams(f1, f2, f3, f4, f5, b1, b2, b3, b4, b5)",
                "f1*f2*f3*f4*f5 + b1*(f1*f2*f3*f4 + b2*(f1*f2*f3 + b3*(f1*f2 + b4*(f1 + b5))))");
        StringJoiner sum = new StringJoiner(" + ");
        for (int state = 0; state < STATES; state++) {
            StringJoiner arms = new StringJoiner(", ", "diagrams(", ")");
            for (int i = 1; i < STATES; i++) {
                arms.add("f" + ((state + STATES - i) % STATES + 1));
            }
            for (int i = 0; i < STATES - 1; i++) {
                arms.add("b" + ((state + i) % STATES + 1));
            }
            sum.add(arms.toString());
        }
        m.function(
                "cycle(f1, f2, f3, f4, f5, f6, b1, b2, b3, b4, b5, b6)",
                "60*(f1*f2*f3*f4*f5*f6 - b1*b2*b3*b4*b5*b6)/(" + sum + ")");
    }

    private static void pumpParameters(ComponentBuilder m) {
        m.source("Tarraf 2021, Table 5");
        String perRoot = "s⁻¹ (mg/nmol)^0.5";
        rateConstants(
                m,
                "alpha",
                "respiratory pump",
                new double[] {400, 3.405e4, 400, 40, 100, 1e12},
                new double[] {5, 8e4, 159, 0.4, 1e5, 130},
                Map.of("23", perRoot, "43", perRoot));
        m.parameter("rhoResp", 0.4, CONTENT, NOT_NEGATIVE, "amount of the respiratory pump");
        m.parameter("psiBoundary", 50, "mV", ANY, "boundary potential of both pumps");
        m.source("Tarraf 2021, Table 6"); // beta16 and beta61 are exchanged against the print.
        rateConstants(
                m,
                "beta",
                "ATP synthase",
                new double[] {400, 5e3, 100, 100, 1000, 4.98e7},
                new double[] {40, 5e3, 5e4, 100, 1000, 100},
                Map.of("23", "s⁻¹ mg nmol⁻¹", "43", "s⁻¹ mg nmol⁻¹ mM⁻¹"));
        m.parameter("rhoF1", 0.7, CONTENT, NOT_NEGATIVE, "amount of ATP synthase");
        m.source("inferred");
        m.parameter("piM", 20, "mM", POSITIVE, "matrix phosphate, as ATP synthase sees it");
        m.parameter("caPerContent", 1250, "µM mg nmol⁻¹", POSITIVE, "matrix concentration per unit of content");
    }

    private static void rateConstants(
            ComponentBuilder m,
            String prefix,
            String pump,
            double[] forward,
            double[] back,
            Map<String, String> units) {
        for (int i = 0; i < 2 * STATES; i++) {
            int state = i / 2 + 1;
            int next = state % STATES + 1;
            int from = i % 2 == 0 ? state : next;
            int to = i % 2 == 0 ? next : state;
            String step = "" + from + to;
            double value = (i % 2 == 0 ? forward : back)[i / 2];
            String meaning = "rate constant of the " + pump + " from state " + from + " to " + to;
            m.parameter(prefix + step, value, units.getOrDefault(step, "s⁻¹"), POSITIVE, meaning);
        }
    }

    private static void transportParameters(ComponentBuilder m) {
        m.source("Tarraf 2021, Table 4");
        m.parameter("vPdh", 71.57, FLUX, NOT_NEGATIVE, "maximum rate of pyruvate dehydrogenase");
        m.parameter("u1", 1.5, "", NOT_NEGATIVE, "magnesium term of the dehydrogenase's phosphatase");
        m.parameter("u2", 1, "", NOT_NEGATIVE, "ratio of the dehydrogenase's kinase to its phosphatase");
        m.parameter("kPdhCa", 0.05, "µM", POSITIVE, "calcium affinity of the dehydrogenase's phosphatase");
        m.parameter("kPdhNad", 1, "", POSITIVE, "redox constant of the dehydrogenase");
        m.source("Tarraf 2021, Table 8");
        m.parameter("vNaCa", 25, FLUX, NOT_NEGATIVE, "maximum rate of the sodium exchanger");
        m.parameter("kNa", 9.4, "mM", POSITIVE, "Km of the sodium exchanger for sodium");
        m.parameter("kNaCa", 0.003, CONTENT, POSITIVE, "Km of the sodium exchanger for calcium");
        m.parameter("naC", 30, "mM", POSITIVE, "cytosolic sodium");
        m.source("Tarraf 2021, Table 9");
        m.parameter("vUniporter", 300, FLUX, NOT_NEGATIVE, "maximum rate of the uniporter");
        m.parameter("kUniporter", 19, "µM", POSITIVE, "dissociation constant of the calcium that is carried");
        m.parameter("kActivation", 0.38, "µM", POSITIVE, "dissociation constant of the calcium that activates");
        m.parameter("nActivation", 2.8, "", NOT_NEGATIVE, "cooperativity of the uniporter's activation");
        m.parameter("lUniporter", 110, "", NOT_NEGATIVE, "equilibrium constant of the uniporter's conformations");
        m.parameter("psiUniporter", 91, "mV", ANY, "offset potential of the uniporter");
    }
}
