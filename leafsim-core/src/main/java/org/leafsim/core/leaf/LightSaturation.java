package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.language.Range.upTo;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;

/** How the yield of photosystem II falls with light: {@code saturation} is the share that it has lost. */
final class LightSaturation {
    static final ComponentSpec PAPER = paper();

    /** Electron transport as a non-rectangular hyperbola of light, as in Farquhar's model. Real leaves bend more sharply than the paper's. */
    static final ComponentSpec HYPERBOLIC = hyperbolic();

    private LightSaturation() {}

    private static ComponentSpec paper() {
        ComponentBuilder m = begin("light saturation").source(LeafModel.PAPER);
        m.parameter("alphaY", 0.00125, "m² s µmol⁻¹", upTo(1), "initial slope of the yield's fall with light");
        m.parameter("v0Y", -0.8, "", between(-10, 0.99), "intercept of the yield's fall with light");
        m.parameter("thetaY", 0.7, "", upTo(1), "curvature of the yield's fall with light");

        return m.define("saturation", "max(0, hyperbola(ppfd/electronCapacity, alphaY, v0Y, thetaY))")
                .build();
    }

    private static ComponentSpec hyperbolic() {
        ComponentBuilder m = begin("hyperbolic light saturation");
        m.parameter("thetaJ", 0.9, "", between(0, 0.999), "curvature of electron transport against light");
        m.let("u", "ppfd*s*yIILowLight/(200*electronCapacity)"); // Of 200 µmol m⁻² s⁻¹.
        m.source(TypicalLeaf.SURVEY).standard("lightCapacity", 0.8);
        return m.define("saturation", "1 - 2/(1 + u + sqrt((1 + u)^2 - 4*thetaJ*u))")
                .build();
    }

    private static ComponentBuilder begin(String name) {
        ComponentBuilder m = ComponentSpec.named(name).slot("light saturation").source(LeafModel.OURS);
        m.parameter("lightCapacity", 1, "", upTo(100), "relative light-saturated electron transport"); // D10

        return m.fitted("lightCapacity", 0.05, 5)
                .toldBy("lightCapacity", "ca")
                .define("electronCapacity", "lightCapacity*tempLight");
    }
}
