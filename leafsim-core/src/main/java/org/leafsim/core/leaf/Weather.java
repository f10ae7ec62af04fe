package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.leaf.LeafModel.MICROMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;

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
        Input.Slip bars = new Input.Slip(0.3, 1.2, "bar: multiply by 100");
        Input.Slip hectopascals = new Input.Slip(300, 1200, "hPa: divide by 10");
        m.driver(
                "pressure",
                100,
                "kPa",
                between(20, 150),
                "air pressure",
                bars,
                hectopascals,
                new Input.Slip(3e4, 1.2e5, "Pa: divide by 1000"));
        m.driver(
                "gbw",
                1e4,
                LeafModel.CONDUCTANCE,
                between(1e-3, 1e4),
                "boundary layer's conductance to water vapour, both sides together; the default stands for none",
                new Input.Slip(100, 9000, "mmol m⁻² s⁻¹: divide by 1000"));
        outdoors(m, kelvin, fahrenheit);
        field(m);
        // In darkness dhap stays wherever ATP ran out, so the leaf is darkened as at dusk.
        m.approach("ppfd", 0, 50);
        return m.build();
    }

    private static void outdoors(ComponentBuilder m, Input.Slip... temperatures) {
        Input.Slip pascals = new Input.Slip(100, 2e4, "Pa: divide by 1000");
        m.driver("tAir", 25, "°C", between(-60, 70), "air temperature", temperatures);
        m.driver(
                "rh",
                70,
                "%",
                between(0, 100),
                "relative humidity of the air",
                new Input.Slip(0.05, 1, "a fraction: multiply by 100"));
        m.driver("vpd", 0.95, "kPa", between(0, 32), "vapour pressure deficit of the air", pascals);
        m.driver("vapourPressure", 2.2, "kPa", between(0, 32), "vapour pressure of the air", pascals);
        m.driver("dewPoint", 19, "°C", between(-100, 70), "dew point of the air", temperatures);
        m.alternatives("rh", "vpd", "vapourPressure", "dewPoint");
        m.driver("wind", 2, "m s⁻¹", between(0, 100), "wind speed at the leaf");
        m.driver("shortwave", 0, "W m⁻²", between(0, 10_000), "short-wave radiation from above; ppfd/2.1 unless given");
        m.driver(
                "longwave", 0, "W m⁻²", between(0, 1500), "long-wave radiation from above; a clear sky's unless given");
    }

    private static void field(ComponentBuilder m) {
        m.driver("lai", 3, "m² m⁻²", between(0, 15), "a canopy's leaf area over that of the ground");
        m.driver("sunHeight", 45, "°", between(-90, 90), "the sun's height above the horizon");
        m.driver(
                "diffuseShare",
                0.2,
                "",
                Range.FRACTION,
                "share of the light above a canopy that is diffuse",
                new Input.Slip(1, 100, "a percentage: divide by 100"));
    }
}
