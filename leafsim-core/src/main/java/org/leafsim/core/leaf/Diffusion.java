package org.leafsim.core.leaf;

import static org.leafsim.core.leaf.LeafModel.CONDUCTANCE;
import static org.leafsim.core.leaf.LeafModel.MILLIMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;

/** What passes the stomata: CO2 into the air spaces (D6), and water out. */
final class Diffusion {
    static final ComponentSpec COMPONENT = define();

    private Diffusion() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("diffusion");
        m.output("ci", "(gs*ca + gm*cc)/(gs + gm)", "µmol mol⁻¹", "CO2 in the air spaces");
        m.output("gsw", "1.6*gs", CONDUCTANCE, "stomatal conductance to water vapour, as an instrument reports it");
        m.output("E", "gsw*ds", MILLIMOLAR_FLUX, "transpiration");
        m.define("caSurface", "ca").define("dsSurface", "ds");
        m.tally("waterLoss", "mol m⁻²", "transpiration since the start");
        m.change("waterLoss", "E/1000");
        return m.build();
    }
}
