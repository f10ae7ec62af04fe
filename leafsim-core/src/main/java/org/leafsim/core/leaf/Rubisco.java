package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.leaf.LeafModel.MICROMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;

/** Carboxylation, and the rate of oxygenation [17–19, 22–25]. */
final class Rubisco {
    static final ComponentSpec COMPONENT = define();

    private Rubisco() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("Rubisco");
        parameters(m);
        m.fitted("vcMax", 10, 800).toldBy("vcMax", "ca");
        m.scale("vcMax, kcat", "tempEnzymes").scale("kc", "tempKc").scale("ko", "tempKo");
        m.scale("specificity", "tempSpecificity");

        m.let("Vmax", "vcMax/1000");
        m.let("sites", "Vmax/kcat/mesophyllVolume");
        m.let("K", "kmRubp*(1 + pga/kiPga + nadp/kiNadp + adp/kiAdp + pi/kiPi)");
        m.let("binding", "sites + (K + rubp)");
        // No cancellation in this form.
        m.output(
                "fRubp",
                "2*rubp/(binding + sqrt(binding^2 - 4*sites*rubp))",
                "",
                "share of Rubisco's sites that hold RuBP");
        // With abs, a RuBP that rounding has left below zero returns to it; its square would drive it further down.
        m.let("w", "Vmax*ract*abs(rubp)/((kc*(1 + O/ko) + co2)*(K + rubp))*fRubp");
        m.flow("vc", "co2 + rubp -> 2 pga", "w*co2", "carboxylation");
        m.define("oxygenation", "w*O/(specificity*khCo2/khO2)");
        return m.build();
    }

    private static void parameters(ComponentBuilder m) {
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
    }
}
