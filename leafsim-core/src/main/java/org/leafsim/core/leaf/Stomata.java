package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.NOT_NEGATIVE;
import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.leaf.LeafModel.CONDUCTANCE;

import org.leafsim.core.language.Input;
import org.leafsim.core.language.ModelBuilder;
import org.leafsim.core.language.Stock;

/** Stomatal conductance and transpiration [40–42]. */
final class Stomata {
    private Stomata() {}

    static void define(ModelBuilder m) {
        m.section("Stomata");
        m.source(LeafModel.PAPER);
        Input.Slip millimoles = new Input.Slip(2, 1000, "mmol m⁻² s⁻¹: divide by 1000");
        m.parameter("tauOpen", 900, "s", POSITIVE, "time constant of stomatal opening");
        m.parameter("tauClose", 150, "s", POSITIVE, "time constant of stomatal closing");
        m.parameter("tau0", -0.1, "", between(-2, 2), "offset of the guard cells' response to fRubp");
        m.parameter("chiBeta", 0.5, "mol m⁻² s⁻¹ MPa⁻¹", NOT_NEGATIVE, "gain from turgor to conductance");
        m.parameter("piE", 1.2, "MPa", between(0, 20), "osmotic pressure of the epidermis");
        m.parameter("kHydraulic", 12, "mmol m⁻² s⁻¹ MPa⁻¹", POSITIVE, "hydraulic conductance from soil to leaf");
        m.parameter("gs0", 0.01, CONDUCTANCE, between(0, 2), "conductance to CO2 of shut stomata", millimoles);

        m.stock("gs", Stock.Kind.AMOUNT, CONDUCTANCE, "stomatal conductance to CO2")
                .start("0.33", 1e-3);
        m.stock("waterLoss", Stock.Kind.TALLY, "mol m⁻²", "transpiration since the start");
        m.let("T", "chiBeta*max(0, tau0 + fRubp)"); // D9
        m.change("gs", "relax(gs, max(gs0, T*max(0, psiSoil + piE)/(1 + T*ds/kHydraulic)), tauOpen, tauClose)");
        m.let("gsw", "1.6*gs");
        m.let("E", "gsw*ds");
        m.change("waterLoss", "E/1000");

        m.report("gsw", CONDUCTANCE, "stomatal conductance to water vapour, as an instrument reports it");
        m.report("E", LeafModel.MILLIMOLAR_FLUX, "transpiration");
    }
}
