package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.language.Range.between;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;

/** Protective quenching that outlasts the light which caused it, and so wastes some of the shade's. Our extension. */
final class Quenching {
    static final ComponentSpec COMPONENT = define();

    private Quenching() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("quenching");
        m.role(Roles.ELECTRON_TRANSPORT).source(LeafModel.OURS);
        m.parameter(
                "quenchDepth",
                0.3,
                "",
                between(0, 0.95),
                "share of the yield of photosystem II that full quenching takes");

        m.parameter("tauQuench", 60, "s", POSITIVE, "time constant of the onset of quenching");
        m.parameter("tauRelax", 100, "s", POSITIVE, "time constant of the relaxation of quenching");

        m.level("quench", "0", "", "state of slowly relaxing quenching").floor("quench", 0.1);
        m.errorScale("quench", "3*(0.07 + abs(quench))");
        m.change("quench", "relax(quench, saturation, tauQuench, tauRelax)");
        m.scale("yII", "min(1, (1 - quenchDepth*quench)/(1 - quenchDepth*saturation))");
        return m.build();
    }
}
