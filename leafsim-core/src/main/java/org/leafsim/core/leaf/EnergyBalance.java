package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.FRACTION;
import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.leaf.LeafModel.CONDUCTANCE;
import static org.leafsim.core.leaf.LeafModel.MILLIMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;

/** The leaf's temperature from its radiation, and from the heat and water that the air carries off. Our extension. */
final class EnergyBalance {
    private static final String WATTS = "W m⁻²";

    static final ComponentSpec COMPONENT = define();

    private EnergyBalance() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("energy balance");
        parameters(m);
        humidity(m);

        m.let("airK", "tAir + 273.15");
        m.let("black", "5.670374e-8*airK^4");
        m.let("sun", "given(shortwave) > 0 ? shortwave : ppfd/2.1");
        m.let("sky", "given(longwave) > 0 ? longwave : min(1, 1.24*(10*vapour/airK)^(1/7))*black"); // Brutsaert 1975
        m.define("skyView", "1"); // In a canopy the rest of the view is leaves, as warm as the air.
        m.estimate("shortwave", "sun").estimate("longwave", "sky");
        m.output(
                "netRadiation",
                "absorptance*(1 + groundAlbedo)*sun + emissivity*(skyView*sky + (2 - skyView)*black - 2*5.670374e-8*(tLeaf + 273.15)^4)",
                WATTS,
                "radiation absorbed less that emitted, on both sides");

        // Laminar flow over a plate, and free convection from it (Campbell and Norman 1998, chapter 7), each as Nu to
        // the fourth.
        m.let("thinning", "(airK/293.15)^1.75*101.325/pressure");
        m.let("viscosity", "1.51e-5*thinning");
        m.let("forced", "(0.664*0.71^(1/3))^4*(wind*leafWidth/viscosity)^2");
        m.let("free", "0.4^4*0.71*9.81*leafWidth^3/(airK*viscosity^2)*sqrt(0.01 + (tLeaf - tAir)^2)");
        m.let(
                "gbHeat",
                "1000*pressure/(8.314*airK)*viscosity/0.71/leafWidth*sqrt(sqrt(1 + forced + free))"); // One side.
        m.output(
                "gbw",
                "1.08*gbHeat*(1 + stomatalRatio)^2/(1 + stomatalRatio^2)",
                CONDUCTANCE,
                "boundary layer's conductance to water vapour, both sides together");
        m.output(
                "ds", "1000*(saturated(tLeaf) - vapour)/pressure", "mmol mol⁻¹", "leaf-to-air water vapour difference");

        m.output("dew", "2*1.08*gbHeat*max(0, -ds)/dryAir", MILLIMOLAR_FLUX, "water that condenses on the leaf");
        m.output("sensibleHeat", "2*29.2*gbHeat*(tLeaf - tAir)", WATTS, "heat given to the air, from both sides");
        m.output("latentHeat", "(45.06 - 0.0427*tLeaf)*(E - dew)", WATTS, "heat of transpiration, less that of dew");
        m.level("tLeaf", "tAir", "°C", "leaf temperature").floor("tLeaf", 30);
        m.change("tLeaf", "(netRadiation - sensibleHeat - latentHeat)/heatCapacity");
        return m.build();
    }

    private static void parameters(ComponentBuilder m) {
        m.source(LeafModel.OURS);
        Input.Slip centimetres = new Input.Slip(1.5, 200, "cm or mm: give it in m");
        m.parameter("leafWidth", 0.05, "m", between(1e-4, 1.5), "width of the leaf, along the wind", centimetres);
        m.parameter(
                "stomatalRatio",
                0.5,
                "",
                FRACTION,
                "stomata on the side with fewer over those on the other; 0 is one side only");
        m.parameter(
                "heatCapacity",
                800,
                "J m⁻² K⁻¹",
                between(1, 1e5),
                "heat capacity of the leaf; 800 is 0.2 mm of fresh tissue");
        m.source("tealeaves");
        m.parameter("absorptance", 0.5, "", FRACTION, "share of short-wave radiation that the leaf absorbs");
        m.parameter("groundAlbedo", 0.2, "", FRACTION, "share of short-wave radiation that comes back from below");
        m.parameter("emissivity", 0.97, "", FRACTION, "emissivity of the leaf for long-wave radiation");
    }

    /** Whichever measure of it was given last; air above saturation counts as saturated. */
    private static void humidity(ComponentBuilder m) {
        m.let("full", "saturated(tAir)");
        m.let(
                "stated",
                "given(vpd) > 0 ? full - vpd : given(vapourPressure) > 0 ? vapourPressure"
                        + " : given(dewPoint) > 0 ? saturated(dewPoint) : full*rh/100");
        m.let("vapour", "max(1e-5, min(full, stated))");
        m.estimate("rh", "100*(vapour/full)").estimate("vpd", "full - vapour").estimate("vapourPressure", "vapour");
        m.estimate("dewPoint", "240.97*ln(vapour/0.61365)/(17.502 - ln(vapour/0.61365))");
    }
}
