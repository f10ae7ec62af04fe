package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.NOT_NEGATIVE;
import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.leaf.LeafModel.CONDUCTANCE;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;

/** The paper's stomata, which follow the RuBP on Rubisco and the leaf's water supply [40–42]. */
final class Stomata {
    static final ComponentSpec COMPONENT = define();

    private Stomata() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("hydromechanical stomata").slot(Roles.STOMATA);
        m.source(LeafModel.PAPER);
        Input.Slip millimoles = new Input.Slip(2, 1000, "mmol m⁻² s⁻¹: divide by 1000");
        m.parameter("tauOpen", 900, "s", POSITIVE, "time constant of stomatal opening");
        m.parameter("tauClose", 150, "s", POSITIVE, "time constant of stomatal closing");
        m.parameter("tau0", -0.1, "", between(-2, 2), "offset of the guard cells' response to fRubp");
        m.parameter("chiBeta", 0.5, "mol m⁻² s⁻¹ MPa⁻¹", NOT_NEGATIVE, "gain from turgor to conductance");
        m.parameter("piE", 1.2, "MPa", between(0, 20), "osmotic pressure of the epidermis");
        m.parameter("kHydraulic", 12, "mmol m⁻² s⁻¹ MPa⁻¹", POSITIVE, "hydraulic conductance from soil to leaf");
        m.parameter("gs0", 0.01, CONDUCTANCE, between(0, 2), "conductance to CO2 of shut stomata", millimoles);
        m.fitted("chiBeta", 0.01, 10).fitted("tau0", -0.5, 1).fitted("gs0", 0.001, 0.5);
        m.fitted("tauOpen", 20, 7200).fitted("tauClose", 20, 7200);

        LeafModel.conductance(m, "0.33");
        m.let("T", "chiBeta*max(0, tau0 + fRubp)"); // D9
        // A leaf with an energy balance can be under the dew point, where the paper's formula has a pole.
        m.change("gs", "relax(gs, max(gs0, T*max(0, psiSoil + piE)/(1 + T*max(0, ds)/kHydraulic)), tauOpen, tauClose)");
        return m.build();
    }
}
