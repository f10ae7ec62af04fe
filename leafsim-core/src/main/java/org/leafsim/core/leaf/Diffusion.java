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
        airSpaces(m, "gs*ca", "gs");
        m.output("gsw", "1.6*gs", CONDUCTANCE, "stomatal conductance to water vapour, as an instrument reports it");
        m.output("E", "gsw*ds", MILLIMOLAR_FLUX, "transpiration");
        m.define("caSurface", "ca").define("dsSurface", "ds");
        m.tally("waterLoss", "mol m⁻²", "transpiration since the start");
        m.change("waterLoss", "E/1000");
        return m.build();
    }

    /** The air spaces gain {@code inflow - outflow*ci}, which is what a reduced leaf needs to know of them. */
    static void airSpaces(ComponentBuilder m, String inflow, String outflow) {
        m.define("ciInflow", inflow).define("ciOutflow", outflow);
        m.output("ci", "(ciInflow + gm*cc)/(ciOutflow + gm)", "µmol mol⁻¹", "CO2 in the air spaces");
    }
}
