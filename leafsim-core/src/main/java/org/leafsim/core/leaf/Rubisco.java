package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.language.Range.upTo;
import static org.leafsim.core.leaf.LeafModel.MICROMOLAR_FLUX;

import org.leafsim.core.language.Input;
import org.leafsim.core.language.ModelBuilder;
import org.leafsim.core.language.Range;
import org.leafsim.core.language.Stock;

/** Carboxylation, photorespiration and the enzyme's activation [17–25]. */
final class Rubisco {
    private Rubisco() {}

    static void define(ModelBuilder m) {
        m.section("Rubisco");
        parameters(m);
        m.stock("ract", Stock.Kind.LEVEL, "", "activation state of Rubisco").start("1", 1e-2);

        m.let("Vmax", "vcMax/1000");
        m.let("sites", "Vmax/kcat/mesophyllVolume");
        m.let("K", "kmRubp*(1 + pga/kiPga + nadp/kiNadp + adp/kiAdp + pi/kiPi)");
        m.let("binding", "sites + (K + rubp)");
        m.let("fRubp", "2*rubp/(binding + sqrt(binding^2 - 4*sites*rubp))"); // No cancellation in this form.
        // With abs, a RuBP that rounding has left below zero returns to it; its square would drive it further down.
        m.let("w", "Vmax*ract*abs(rubp)/((kc*(1 + O/ko) + co2)*(K + rubp))*fRubp");
        m.flow("vc", "co2 + rubp -> 2 pga", "w*co2");
        m.flow("vo", "rubp -> 3/2 pga + 1/2 co2 + 1/2 pi", "w*O/(specificity*khCo2/khO2)");
        m.flow("voAtp", "atp -> adp + pi", "vo*have(atp)");
        m.flow("voNadph", "nadph -> nadp", "0.5*vo*have(nadph)");
        m.change(
                "ract",
                "relax(ract, hyperbola(ppfd, alphaV, v0V, thetaV)*max(0, hyperbola(co2, alphaC, v0C, thetaC)),"
                        + " tauActivation, tauDeactivation)"); // D9

        m.report("vc", 1000, MICROMOLAR_FLUX, "carboxylation");
        m.report("vo", 1000, MICROMOLAR_FLUX, "oxygenation");
        m.report("voAtp", 1000, MICROMOLAR_FLUX, "ATP used by photorespiration");
        m.report("voNadph", 1000, MICROMOLAR_FLUX, "NADPH used by photorespiration");
        m.report("fRubp", "", "share of Rubisco's sites that hold RuBP");
    }

    private static void parameters(ModelBuilder m) {
        m.source(LeafModel.PAPER);
        Input.Slip millimoles = new Input.Slip(0.01, 1, "mmol m⁻² s⁻¹: multiply by 1000");
        m.parameter(
                "vcMax",
                200,
                MICROMOLAR_FLUX,
                between(1, 5000),
                "maximum carboxylation in vitro, which is not Farquhar's Vcmax",
                millimoles);
        m.parameter("kcat", 4.7, "s⁻¹", POSITIVE, "turnover number of Rubisco");
        m.parameter("kc", 0.014, "mM", POSITIVE, "Km of Rubisco for CO2");
        m.parameter("ko", 0.222, "mM", POSITIVE, "Km of Rubisco for O2");
        m.parameter("kmRubp", 0.02, "mM", POSITIVE, "Km of Rubisco for RuBP");
        m.parameter("kiPga", 2.52, "mM", POSITIVE, "Ki of Rubisco for PGA");
        m.parameter("kiNadp", 0.21, "mM", POSITIVE, "Ki of Rubisco for NADP");
        m.parameter("kiAdp", 0.2, "mM", POSITIVE, "Ki of Rubisco for ADP");
        m.parameter("kiPi", 3.6, "mM", POSITIVE, "Ki of Rubisco for phosphate");
        m.parameter("specificity", 2200, "", POSITIVE, "CO2/O2 specificity of Rubisco, in the gas phase");
        m.parameter("alphaV", 0.0018, "m² s µmol⁻¹", upTo(1), "initial slope of activation against light");
        m.parameter("v0V", 0.16, "", Range.FRACTION, "activation in darkness");
        m.parameter("thetaV", 0.95, "", upTo(1), "curvature of activation against light");
        m.parameter("alphaC", 400, "mM⁻¹", POSITIVE, "initial slope of activation against CO2");
        m.parameter("v0C", -0.2, "", between(-10, 0.99), "intercept of activation against CO2");
        m.parameter("thetaC", 0.98, "", upTo(1), "curvature of activation against CO2");
        m.parameter("tauActivation", 360, "s", POSITIVE, "time constant of Rubisco's activation");
        m.parameter("tauDeactivation", 1200, "s", POSITIVE, "time constant of Rubisco's deactivation");
    }
}
