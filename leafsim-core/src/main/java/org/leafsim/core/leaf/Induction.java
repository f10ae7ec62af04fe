package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.leaf.LeafModel.MICROMOLAR_FLUX;
import static org.leafsim.core.leaf.LeafModel.MILLIMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;

/**
 * Electron transport that follows the light at once, both ways, but only as far as it has been induced. Induction is gained
 * and lost slowly, so that short shade costs little. Our extension, in place of the paper's equation 11.
 */
final class Induction {
    static final ComponentSpec COMPONENT = define();

    private Induction() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("induction").slot(Roles.ELECTRON_TRANSPORT);
        m.source(TypicalLeaf.ARABIDOPSIS);
        m.parameter("tauInduce", 145, "s", POSITIVE, "time constant of the induction of electron transport");
        m.source(LeafModel.OURS);
        m.parameter("tauDecay", 1200, "s", POSITIVE, "time constant of the loss of that induction");
        m.parameter("induction0", 0.03, "", between(1e-3, 1), "induction that remains in darkness");
        m.parameter("kInduction", 30, MICROMOLAR_FLUX, POSITIVE, "light at which induction is half complete");
        m.fitted("tauInduce", 20, 800);

        m.level("induction", "1", "", "state of induction of electron transport")
                .floor("induction", 1e-2);
        m.let("full", "induction0 + (1 - induction0)*ppfd/(ppfd + kInduction)");
        m.change("induction", "relax(induction, full, tauInduce, tauDecay)");
        m.scale("electronCapacity", "min(1, max(induction0, induction)/full)");
        m.output("jAtp", "jAtpTarget", MILLIMOLAR_FLUX, "capacity for ATP synthesis");
        m.output("jNadph", "jNadphTarget", MILLIMOLAR_FLUX, "capacity for NADP reduction");
        return m.build();
    }
}
