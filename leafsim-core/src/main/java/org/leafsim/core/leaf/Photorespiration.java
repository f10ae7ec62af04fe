package org.leafsim.core.leaf;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;

/** Oxygenation, with the whole way from glycolate back to PGA as one step. */
final class Photorespiration {
    static final ComponentSpec COMPONENT = define();

    private Photorespiration() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("photorespiration");
        m.flow("vo", "rubp -> 3/2 pga + 1/2 co2 + 1/2 pi", "oxygenation", "oxygenation");
        m.flow("voAtp", "atp -> adp + pi", "vo*have(atp)", "ATP used by photorespiration");
        m.flow("voNadph", "nadph -> nadp", "0.5*vo*have(nadph)", "NADPH used by photorespiration");
        return m.build();
    }
}
