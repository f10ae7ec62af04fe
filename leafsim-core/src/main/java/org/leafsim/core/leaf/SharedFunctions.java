package org.leafsim.core.leaf;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Range;

/** The functions that several processes use. */
final class SharedFunctions {
    static final ComponentSpec COMPONENT = define();

    private SharedFunctions() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("functions");
        m.source(LeafModel.OURS);
        m.parameter("kScarce", 1e-4, "mM", Range.between(1e-6, 1), "concentration at which a draw on a pool halves");
        m.function("have(x)", "x/(abs(x) + kScarce)"); // D8
        m.function("lowerRoot(a, b, c)", "(b - sqrt(max(1e-18, b^2 - 4*a*c)))/(2*a)");
        m.function(
                "hyperbola(x, alpha, v0, theta)",
                "v0 + lowerRoot(theta, alpha*x + (1 - v0), alpha*x*(1 - v0))"); // [20, 21] D3
        m.function("relax(x, target, up, down)", "(target - x)*(x < target ? 1/up : 1/down)");
        m.function(
                "saturated(celsius)",
                "0.61365*exp(17.502*celsius/(240.97 + celsius))"); // kPa; Buck 1981, as LI-COR has it
        return m.build();
    }
}
