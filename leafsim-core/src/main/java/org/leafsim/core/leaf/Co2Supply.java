package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.leaf.LeafModel.MILLIMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;

/** Diffusion of CO2 from the air spaces into the mesophyll, its hydration [14–16], and the net balance. */
final class Co2Supply {
    static final ComponentSpec COMPONENT = define();

    private Co2Supply() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("CO2 supply");
        m.source(LeafModel.PAPER);
        Input.Slip millimoles = new Input.Slip(20, 5000, "mmol m⁻² s⁻¹: divide by 1000");
        m.parameter("gm", 0.5, LeafModel.CONDUCTANCE, Range.upTo(20), "mesophyll conductance to CO2", millimoles);
        m.parameter("khCo2", 30303.0303, "µbar mM⁻¹", POSITIVE, "Henry constant of CO2");
        m.parameter("khO2", 833300, "µbar mM⁻¹", POSITIVE, "Henry constant of O2");
        m.parameter("vCa", 200, MILLIMOLAR_FLUX, POSITIVE, "maximum rate of carbonic anhydrase");
        m.parameter("keCa", 0.00056, "mM", POSITIVE, "equilibrium constant of CO2 hydration");
        m.parameter("kmCaCo2", 2.8, "mM", POSITIVE, "Km of carbonic anhydrase for CO2");
        m.parameter("kmCaHco3", 34, "mM", POSITIVE, "Km of carbonic anhydrase for bicarbonate");
        m.parameter("proton", 5.012e-5, "mM", POSITIVE, "proton concentration");

        m.scale("gm", "tempGm").scale("khCo2", "1/solC").scale("khO2", "1/solO");

        // What dissolves follows the partial pressure, so per mole fraction of the air all three depend on the
        // pressure.
        m.scale("gm", "pressure/100").scale("khCo2, khO2", "100/pressure");

        m.define("O", "1000*o2/khO2");
        m.output("cc", "co2*khCo2", "µmol mol⁻¹", "CO2 at Rubisco");
        m.flow(
                "uptake",
                "air -> co2",
                "gm*(ci - cc)/1000",
                "CO2 through the stomata: the A that an instrument measures");
        m.flow(
                "hydration",
                "co2 -> hco3",
                "vCa*(co2 - hco3*proton/keCa)/(kmCaCo2*(1 + hco3/kmCaHco3) + co2)",
                "hydration of CO2");
        // Whatever takes inorganic carbon or gives it back counts, a user's flows too.
        LeafModel.flux(m, "A", "-net(air, co2, hco3)", "net assimilation");
        m.errorScale("A", "0.02");
        m.output("carbonGain", "-air", "mmol m⁻²", "uptake since the start");
        return m.build();
    }
}
