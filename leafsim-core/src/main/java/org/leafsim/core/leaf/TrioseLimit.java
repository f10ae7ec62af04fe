package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.leaf.LeafModel.MICROMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;

/** Farquhar's third limit: Rubisco is turned down until no more triose phosphate is made than can be used. Our extension. */
final class TrioseLimit {
    static final ComponentSpec COMPONENT = define();

    private TrioseLimit() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("triose phosphate limit");
        m.source(LeafModel.OURS);
        m.parameter(
                "tpu",
                12,
                MICROMOLAR_FLUX,
                between(0.1, 1000),
                "triose phosphate use at 25 °C, which holds A under 3 tpu less respiration");
        m.parameter("tauTpu", 5, "s", POSITIVE, "time constant with which that limit sets in and lifts");
        m.fitted("tpu", 1, 40).scale("tpu", "tempCs");

        m.level("throttle", "1", "", "share of Rubisco's rate that triose phosphate use allows")
                .floor("throttle", 0.1);
        m.change(
                "throttle",
                "(min(1, throttle*2*(3*tpu)/(3*tpu + max(0, 1000*(vc - 0.5*oxygenation)))) - throttle)/tauTpu");
        m.scale("vc, oxygenation", "throttle");
        return m.build();
    }
}
