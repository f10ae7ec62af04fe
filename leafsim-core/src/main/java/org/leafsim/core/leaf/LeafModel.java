package org.leafsim.core.leaf;

import org.leafsim.core.language.Equations;
import org.leafsim.core.language.ModelBuilder;
import org.leafsim.core.language.Range;

/** The C3 leaf of Bellasio (2019). Numbers in brackets are that paper's equations; docs/leaf.md explains D1 to D12. */
public final class LeafModel {
    static final String PAPER = "Bellasio 2019, via GreenSloth and mxl-models";
    static final String OURS = "leafsim";
    static final String MICROMOLAR_FLUX = "µmol m⁻² s⁻¹";
    static final String MILLIMOLAR_FLUX = "mmol m⁻² s⁻¹";
    static final String CONDUCTANCE = "mol m⁻² s⁻¹";

    private LeafModel() {}

    public static Equations equations(boolean printedRpp) {
        ModelBuilder m = new ModelBuilder();
        define(m, printedRpp, "1");
        return m.build();
    }

    /** Adds the leaf to a model, with its respiration multiplied by a formula. */
    public static void define(ModelBuilder m, boolean printedRpp, String respirationFactor) {
        Weather.define(m);
        Temperature.define(m);
        Metabolites.define(m);
        sharedFunctions(m);
        LightReactions.define(m);
        Co2Supply.define(m);
        Rubisco.define(m);
        CalvinCycle.define(m, printedRpp);
        Respiration.define(m, respirationFactor);
        Stomata.define(m);
        m.startAtRest();
        // In darkness dhap stays wherever ATP ran out, so the leaf is darkened as at dusk.
        m.approach("ppfd", 0, 50);
    }

    private static void sharedFunctions(ModelBuilder m) {
        m.section("Shared functions");
        m.source(OURS);
        m.parameter("kScarce", 1e-4, "mM", Range.between(1e-6, 1), "concentration at which a draw on a pool halves");
        m.function("have(x)", "x/(abs(x) + kScarce)"); // D8
        m.function("lowerRoot(a, b, c)", "(b - sqrt(max(1e-18, b^2 - 4*a*c)))/(2*a)");
        m.function(
                "hyperbola(x, alpha, v0, theta)",
                "v0 + lowerRoot(theta, alpha*x + (1 - v0), alpha*x*(1 - v0))"); // [20, 21] D3
        m.function("relax(x, target, up, down)", "(target - x)*(x < target ? 1/up : 1/down)");
    }
}
