package org.leafsim.core.leaf;

import org.leafsim.core.language.ComponentSpec;

/** Regeneration of RuP from triose phosphate [28b], with the stoichiometry of D5. */
final class Regeneration {
    /** The form that the paper's text names (D4). */
    static final ComponentSpec REVERSIBLE = define("RuP regeneration", "(dhap - rup/keRpp)");

    static final ComponentSpec PRINTED = define("printed RuP regeneration", "dhap*(1 - rup/keRpp)");

    private Regeneration() {}

    private static ComponentSpec define(String name, String drive) {
        return ComponentSpec.named(name)
                .slot("regeneration")
                .flow("rpp", "5/3 dhap -> rup + 2/3 pi", "vRpp*" + drive + "/(dhap + kmRppDhap)", "regeneration of RuP")
                .build();
    }
}
