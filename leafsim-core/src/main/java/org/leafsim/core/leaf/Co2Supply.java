package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.leaf.LeafModel.MICROMOLAR_FLUX;
import static org.leafsim.core.leaf.LeafModel.MILLIMOLAR_FLUX;

import org.leafsim.core.language.Input;
import org.leafsim.core.language.ModelBuilder;
import org.leafsim.core.language.Range;

/** Diffusion of CO2 into the mesophyll, and its hydration [14–16]. */
final class Co2Supply {
    private Co2Supply() {}

    static void define(ModelBuilder m) {
        m.section("CO2 supply");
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

        m.let("O", "1000*o2/khO2");
        m.let("cc", "co2*khCo2");
        m.let("ci", "(gs*ca + gm*cc)/(gs + gm)"); // D6
        m.flow("uptake", "air -> co2", "gm*(ci - cc)/1000");
        m.flow("hydration", "co2 -> hco3", "vCa*(co2 - hco3*proton/keCa)/(kmCaCo2*(1 + hco3/kmCaHco3) + co2)");
        m.let("carbonGain", "-air");

        m.report("uptake", 1000, MICROMOLAR_FLUX, "CO2 through the stomata: the A that an instrument measures");
        m.report("hydration", 1000, MICROMOLAR_FLUX, "hydration of CO2");
        m.report("ci", "µmol mol⁻¹", "CO2 in the air spaces");
        m.report("cc", "µmol mol⁻¹", "CO2 at Rubisco");
        m.report("carbonGain", "mmol m⁻²", "uptake since the start");
    }
}
