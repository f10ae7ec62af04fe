package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.language.Range.upTo;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Range;

/** Rubisco's activation by light and CO2 [20, 21]. */
final class Activation {
    static final ComponentSpec COMPONENT = define();

    private Activation() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("activation").slot(Roles.ACTIVATION);
        m.source(LeafModel.PAPER);
        m.parameter("alphaV", 0.0018, "m² s µmol⁻¹", upTo(1), "initial slope of activation against light");
        m.parameter("v0V", 0.16, "", Range.FRACTION, "activation in darkness");
        m.parameter("thetaV", 0.95, "", upTo(1), "curvature of activation against light");
        m.parameter("alphaC", 400, "mM⁻¹", POSITIVE, "initial slope of activation against CO2");
        m.parameter("v0C", -0.2, "", between(-10, 0.99), "intercept of activation against CO2");
        m.parameter("thetaC", 0.98, "", upTo(1), "curvature of activation against CO2");
        m.parameter("tauActivation", 360, "s", POSITIVE, "time constant of Rubisco's activation");
        m.parameter("tauDeactivation", 1200, "s", POSITIVE, "time constant of Rubisco's deactivation");
        m.fitted("tauActivation", 10, 3600);

        m.level("ract", "1", "", "activation state of Rubisco").floor("ract", 1e-2);
        m.define(
                "ractTarget", "hyperbola(ppfd, alphaV, v0V, thetaV)*max(0, hyperbola(co2, alphaC, v0C, thetaC))"); // D9
        m.errorScale("ract", "0.5*(0.006 + abs(ract))");
        m.change("ract", "relax(ract, ractTarget, tauActivation, tauDeactivation)");
        return m.build();
    }

    /** With measured defaults, and a loss in heat. */
    static ComponentSpec typical(String name, double inDarkness, double slope, double seconds) {
        return COMPONENT
                .variant(name)
                .source(TypicalLeaf.ARABIDOPSIS)
                .standard("v0V", inDarkness)
                .standard("alphaV", slope)
                .standard("tauActivation", seconds)
                .bounds("tauActivation", 40, 1200)
                .source(TypicalLeaf.WHEAT)
                .parameter("heatSpan", 60, "K", Range.POSITIVE, "warming above 25 °C that halves activation")
                .scale("ractTarget", "1/(1 + (max(0, tLeaf - 25)/heatSpan)^2)")
                .build();
    }
}
