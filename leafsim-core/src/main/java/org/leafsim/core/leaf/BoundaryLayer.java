package org.leafsim.core.leaf;

import static org.leafsim.core.leaf.LeafModel.CONDUCTANCE;
import static org.leafsim.core.leaf.LeafModel.MILLIMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;

/**
 * Diffusion through stomata and boundary layer, with the outflow of water vapour that CO2 must move against (von Caemmerer
 * and Farquhar 1981), as gas-exchange instruments compute it. {@code ca} and {@code ds} are then the air's, not the surface's.
 */
final class BoundaryLayer {
    static final ComponentSpec COMPONENT = define();

    private BoundaryLayer() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("boundary layer").slot("diffusion");
        m.output("gsw", "1.6*gs", CONDUCTANCE, "stomatal conductance to water vapour, as an instrument reports it");
        m.let("share", "1/(1 + gsw/gbw)");
        m.define("dsSurface", "max(0, ds)*share");
        // The share of the air that is not water, halfway between the leaf and the outside.
        m.define("dryAir", "max(0.5, 1 - saturated(tLeaf)/pressure + ds/2000)");
        m.output("E", "gsw*dsSurface/dryAir", MILLIMOLAR_FLUX, "transpiration");
        m.tally("waterLoss", "mol m⁻²", "transpiration since the start");
        m.change("waterLoss", "E/1000");

        m.let("g", "gs/(1 + 1.37*gs/gbw)");
        Diffusion.airSpaces(m, "(g - E/2000)*ca", "g + E/2000");
        m.define("caSurface", "ca - 1370*uptake/gbw");
        return m.build();
    }
}
