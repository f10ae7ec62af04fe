package org.leafsim.core.mito;

import static org.leafsim.core.language.Range.ANY;
import static org.leafsim.core.language.Range.NOT_NEGATIVE;
import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.mito.MitoModel.FLUX;

import java.util.Map;
import java.util.stream.Stream;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Range;

/** The paper's sigmoid approximations of the fluxes [2.22–2.28]. */
public final class SimplifiedFluxes {
    /** Where Table 2, the fit to the detailed fluxes, differs from the calibrated defaults. */
    public static final Map<String, Double> SURFACE_FIT_VALUES = Map.of(
            "p2", 133.0, "p5", 1082.0, "p11", 0.01171, "p12", 258.8, "p14", 176.1, "p21", 0.05245, "gamma", 0.0105);

    static final String SURFACE_FIT = "Tarraf 2021, Table 2";
    static final String CALIBRATED = "Tarraf 2021, Table 3";

    static final ComponentSpec COMPONENT = define();

    private SimplifiedFluxes() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("simplified kinetics");
        parameters(m);
        m.function("sigma(x, from, to, slope, x0)", "from + (to - from)/2*(1 + tanh(slope*(x - x0)))");
        m.let("f", "sigma(gM, p10, 0, p11, p12)*sigma(psi, 1, p15, p13, p14)");
        Stream.of("p2", "p5", "p11", "p12", "p14").forEach(m::usuallyFitted);
        return MitoModel.kinetics(
                m,
                "have(nadh)*sigma(eResp, 0, sigma(psi, p0, 0, p1, p2), p3, sigma(psi, p4, p5, p1, p2))",
                "have(nad)*p6*(1 - p7*exp(-p8*caM))/(redox + p9)",
                "f*(f > 0 ? have(adpM) : have(atpM))",
                "p24*max(0, psi - p25)*max(0, caC - p26)", // Two clamps: two negative factors must not import calcium.
                "p22*caM/(p23 + caM)");
    }

    private static void parameters(ComponentBuilder m) {
        m.source(SURFACE_FIT);
        m.parameter("p0", 322.2, FLUX, NOT_NEGATIVE, "maximum respiration");
        m.parameter("p1", 0.1093, "mV⁻¹", POSITIVE, "steepness of respiration against psi");
        m.parameter("p3", 0.01507, "mV⁻¹", POSITIVE, "steepness of respiration against eResp");
        m.parameter("p4", 1119, "mV", POSITIVE, "eResp at half respiration, at low psi");
        m.parameter("p6", 35.3, FLUX, NOT_NEGATIVE, "maximum NADH supply");
        m.parameter("p7", 0.4038, "", Range.FRACTION, "share of NADH supply that needs calcium");
        m.parameter("p8", 2.3e4, "mg nmol⁻¹", NOT_NEGATIVE, "calcium sensitivity of NADH supply");
        m.parameter("p9", 1, "", POSITIVE, "redox constant of NADH supply");
        m.parameter("p10", 979.1, FLUX, NOT_NEGATIVE, "maximum ATP synthesis");
        m.parameter("p13", -0.05596, "mV⁻¹", ANY, "steepness of ATP synthesis against psi");
        m.parameter("p15", -3.613e-5, "", ANY, "relative ATP synthesis at low psi");
        m.parameter("p22", 22.76, FLUX, NOT_NEGATIVE, "maximum rate of the sodium exchanger");
        m.parameter("p23", 0.003, MitoModel.CONTENT, POSITIVE, "Km of the sodium exchanger for calcium");
        m.parameter("p24", 1.006, "nmol mg⁻¹ min⁻¹ mV⁻¹ µM⁻¹", NOT_NEGATIVE, "conductance of the uniporter");
        m.parameter("p25", 84, "mV", ANY, "psi above which the uniporter runs");
        m.parameter("p26", 0.625, "µM", NOT_NEGATIVE, "calcium above which the uniporter runs");
        m.source(CALIBRATED);
        m.parameter("p2", 131.4, "mV", POSITIVE, "psi at half respiration");
        m.parameter("p5", 1035, "mV", POSITIVE, "eResp at half respiration, at high psi");
        m.parameter("p11", 0.01194, "mV⁻¹", POSITIVE, "steepness of ATP synthesis against gM");
        m.parameter("p12", 282.3, "mV", POSITIVE, "gM at half ATP synthesis");
        m.parameter("p14", 170, "mV", POSITIVE, "psi at half ATP synthesis");
    }
}
