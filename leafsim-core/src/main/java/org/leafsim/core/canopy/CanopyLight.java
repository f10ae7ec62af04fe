package org.leafsim.core.canopy;

import org.leafsim.core.language.ComponentBuilder;

/**
 * Light among randomly placed leaves with a spherical distribution of angles, after Goudriaan, and de Pury and Farquhar (1997).
 * Depth is the leaf area above. Each function of two depths is the mean between them, so that layers add up exactly.
 */
final class CanopyLight {
    private CanopyLight() {}

    static void declare(ComponentBuilder m) {
        m.let("angle", "max(0, sunHeight)*0.017453292519943295");
        m.let(
                "sine",
                "angle*(1 - angle^2/6*(1 - angle^2/20*(1 - angle^2/42*(1 - angle^2/72*(1 - angle^2/110*(1 - angle^2/156))))))");
        m.let("kb", "0.5/max(0.05, sine)");
        // No beam is brighter than above the air, 2900 µmol m⁻² s⁻¹. Near the horizon, what would be so counts as
        // diffuse.
        m.let("direct", "min(1 - diffuseShare, 2900*sine/max(1, ppfd))*min(1, 20*sine)");
        m.let("sigma", "0.15");
        m.function("meanOf(k, top, bottom)", "(exp(-k*top) - exp(-k*bottom))/(k*(bottom - top))");
        m.function("kBeam(scatter)", "kb*sqrt(1 - scatter)");
        m.function("kDiffuse(scatter)", "0.78*sqrt(1 - scatter)");
        m.function("reflectance(k, scatter)", "1 - exp(-2*(1 - sqrt(1 - scatter))/(1 + sqrt(1 - scatter))*k/(1 + k))");
        m.function("beamIn(scatter)", "direct*(1 - reflectance(kb, scatter))");
        m.function(
                "diffuseIn(scatter)",
                "(1 - direct)*(1 - reflectance(0.81, scatter))"); // 0.036 of the light is reflected.
        // From here on, as shares of what falls on the canopy.
        m.function(
                "passing(scatter, depth)",
                "beamIn(scatter)*exp(-kBeam(scatter)*depth) + diffuseIn(scatter)*exp(-kDiffuse(scatter)*depth)");
        m.function("fromBeam(scatter)", "(1 - scatter)*kb*direct");
        m.function(
                "inShade(scatter, top, bottom)",
                "max(0, (passing(scatter, top) - passing(scatter, bottom))/(bottom - top) - fromBeam(scatter)*meanOf(kb, top, bottom))");
    }
}
