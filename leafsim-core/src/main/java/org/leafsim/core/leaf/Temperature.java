package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.between;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;

/** Temperature responses (D11), as factors by which each process scales its own parameters. All are exactly 1 at 25 °C. */
final class Temperature {
    static final ComponentSpec COMPONENT =
            responses("temperature").define("tempRegeneration", "tempEnzymes").build();

    private Temperature() {}

    /** All but {@code tempRegeneration}. */
    static ComponentBuilder responses(String name) {
        ComponentBuilder m = ComponentSpec.named(name).slot("temperature");
        m.let("TK", "tLeaf + 273.15");
        m.let("T0", "25 + 273.15");
        m.let("R", "0.008314");
        m.let("warmth", "(TK - T0)/(T0*R*TK)");
        m.function("arr(Ha)", "exp(Ha*warmth)");
        m.function(
                "peak(Ha, Hd, S)", "arr(Ha)*(1 + exp((S*T0 - Hd)/(R*T0)))/(1 + exp((S*T0 - Hd)/(R*T0) + Hd*warmth))");

        m.source("Sander 2015");
        m.parameter("solubilityCo2", 2400, "K", between(0, 10_000), "temperature dependence of CO2 solubility");
        m.parameter("solubilityO2", 1700, "K", between(0, 10_000), "temperature dependence of O2 solubility");
        m.define("solC", "arr(-R*solubilityCo2)");
        m.define("solO", "arr(-R*solubilityO2)");

        m.source("plantecophys");
        m.define("tempEnzymes", peak(m, "Enzymes", "the Calvin cycle", 58.55, 200, 0.62926));
        m.define("tempLight", peak(m, "Light", "lightCapacity", 29.68, 200, 0.63188));
        m.source("Bernacchi 2002, via PhotoGEA");
        m.define("tempGm", peak(m, "Gm", "gm", 49.6, 437.4, 1.4));
        m.source("Sharkey 2007, via PhotoGEA");
        m.define("tempCs", peak(m, "Cs", "vCs", 53.1, 201.8, 0.65));
        m.define("tempKc", arrhenius(m, "Kc", "kc", 80.99) + "*solC");
        m.define("tempKo", arrhenius(m, "Ko", "ko", 23.72) + "*solO");
        m.define("tempSpecificity", "1/" + arrhenius(m, "Specificity", "1/specificity", 24.46));
        m.define("tempRespiration", arrhenius(m, "Respiration", "respiration", 46.39));
        return m;
    }

    private static String arrhenius(ComponentBuilder m, String name, String subject, double activation) {
        Input.Slip joules = new Input.Slip(5000, 5e5, "J mol⁻¹: divide by 1000");
        m.parameter("ha" + name, activation, "kJ mol⁻¹", between(0, 300), "activation energy of " + subject, joules);
        return "arr(ha" + name + ")";
    }

    private static String peak(ComponentBuilder m, String name, String subject, double ha, double hd, double entropy) {
        arrhenius(m, name, subject, ha);
        m.parameter("hd" + name, hd, "kJ mol⁻¹", between(0, 1000), "deactivation energy of " + subject);
        m.parameter("entropy" + name, entropy, "kJ mol⁻¹ K⁻¹", between(0, 3), "entropy term of " + subject);
        return "peak(ha" + name + ", hd" + name + ", entropy" + name + ")";
    }
}
