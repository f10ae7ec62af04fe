package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.leaf.LeafModel.MILLIMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;

/** The paper's equation 11: electron transport rises slowly to its target, and falls at once (D7). */
final class ElectronTransport {
    static final ComponentSpec COMPONENT = define();

    private ElectronTransport() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("electron transport").slot(Roles.ELECTRON_TRANSPORT);
        m.source(LeafModel.PAPER);
        m.parameter("tauJAtp", 200, "s", POSITIVE, "time constant of the rise of jAtp");
        m.parameter("tauJNadph", 200, "s", POSITIVE, "time constant of the rise of jNadph");
        m.source(LeafModel.OURS);
        m.parameter("tauJFall", 0.1, "s", POSITIVE, "time constant of the fall of jAtp and jNadph");
        m.bounds("tauJAtp", 1, 1000).bounds("tauJNadph", 1, 1000).usuallyFitted("tauJAtp", "tauJNadph");

        m.stock("jAtp", "0.16", MILLIMOLAR_FLUX, "capacity for ATP synthesis");
        m.stock("jNadph", "0.1", MILLIMOLAR_FLUX, "capacity for NADP reduction");
        m.change("jAtp", "relax(jAtp, jAtpTarget, tauJAtp, tauJFall)");
        m.change("jNadph", "relax(jNadph, jNadphTarget, tauJNadph, tauJFall)");
        // After darkness both grow from almost nothing, so that a small error shifts all that follows. A fall forgets
        // its errors.
        m.errorScale("jAtp", "jAtp > 1.02*jAtpTarget ? 9*(2e-3 + abs(jAtp)) : 1.5*(3e-6 + abs(jAtp))");
        m.errorScale("jNadph", "2.2*((jNadph > 1.02*jNadphTarget ? 2e-3 : 1.5e-4) + abs(jNadph))");
        return m.build();
    }
}
