package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.leaf.LeafModel.MICROMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;

/** The drivers that a leaf's components can read by key. A leaf has those that some formula reads. */
final class Weather {
    static final ComponentSpec COMPONENT = define();

    private Weather() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("weather");
        Input.Slip fraction = new Input.Slip(1e-5, 5e-3, "mol mol⁻¹: multiply by 1e6");
        Input.Slip oxygenFraction = new Input.Slip(0.2, 0.215, "mol mol⁻¹: multiply by 1000");
        Input.Slip oxygenPpm = new Input.Slip(1e4, 1e6, "µmol mol⁻¹: divide by 1000");
        Input.Slip pascals = new Input.Slip(300, 1e4, "a VPD in Pa: divide by the air pressure in kPa");
        Input.Slip kilopascals = new Input.Slip(-2e4, -20, "kPa: divide by 1000");
        Input.Slip suction = new Input.Slip(0, 20, "a suction: change its sign");
        Input.Slip kelvin = new Input.Slip(220, 345, "kelvin: subtract 273.15");
        Input.Slip fahrenheit = new Input.Slip(70, 140, "°F: subtract 32 and divide by 1.8");

        m.driver("ppfd", 1500, MICROMOLAR_FLUX, between(0, 20_000), "incident light");
        m.driver("ca", 400, "µmol mol⁻¹", between(0, 50_000), "CO2 at the leaf surface", fraction);
        m.driver("o2", 210, "mmol mol⁻¹", between(0, 1000), "oxygen in the air", oxygenFraction, oxygenPpm);
        m.driver("ds", 10, "mmol mol⁻¹", between(0, 300), "leaf-to-air water vapour difference", pascals);
        m.driver("psiSoil", 0, "MPa", between(-20, 0), "soil water potential", kilopascals, suction);
        m.driver("tLeaf", 25, "°C", between(-60, 70), "leaf temperature", kelvin, fahrenheit);
        // In darkness dhap stays wherever ATP ran out, so the leaf is darkened as at dusk.
        m.approach("ppfd", 0, 50);
        return m.build();
    }
}
