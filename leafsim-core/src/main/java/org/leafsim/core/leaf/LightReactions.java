package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.FRACTION;
import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.language.Range.upTo;
import static org.leafsim.core.leaf.LeafModel.MICROMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;

/** The yields of the photosystems, and the ATP and NADPH that electron transport makes [1–10, 12, 13]. */
final class LightReactions {
    static final ComponentSpec COMPONENT = define();

    private LightReactions() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("light reactions");
        parameters(m);
        m.fitted("s", 0.1, 0.6).toldBy("s", "ca");

        m.let(
                "sA",
                "(adp*pi - atp/keAtp)"
                        + "/(kmAtpAdp*kmAtpPi*(1 + adp/kmAtpAdp + atp/kmAtpAtp + pi/kmAtpPi) + adp*pi)"); // D1
        m.let("sN", "(nadp - nadph/keNadph)/(kmFnrNadp*(1 + nadph/kmFnrNadph) + nadp)");
        // A capacity that rounding has left just below zero must not drain its product all night.
        m.flow("vAtp", "adp + pi -> atp", "max(0, jAtp)*sA", "ATP synthesis");
        m.flow("vNadph", "nadp -> nadph", "max(0, jNadph)*sN", "NADP reduction");

        m.output(
                "fCyc",
                "sA > sN ? min(fCycMax, 15^(sA - sN) - 1) : 0",
                "",
                "share of photosystem I flow that is cyclic"); // D9
        m.let("chi", "fCyc/(1 + yIILowLight + fCyc)");

        m.output("yII", "yIILowLight*(1 - saturation)*max(0, sA)*max(0, sN)", "", "yield of photosystem II");
        LeafModel.flux(m, "j2", "(1 - chi*yIILowLight)*(ppfd*s/1000*yII)", "electron flow through photosystem II");
        LeafModel.flux(m, "j1", "j2/(1 - fCyc)", "electron flow through photosystem I");
        m.output("i1", "(1 + chi)*ppfd*s*yIILowLight/yILowLight", MICROMOLAR_FLUX, "light absorbed by photosystem I");
        m.output("fPseudo", "fNitrate + 4*O*(1 - sN)", "", "share of photosystem I flow that is pseudocyclic");
        m.define("jAtpTarget", "(j2 + ((1 - fQ) + 2*fQ + 2*fNdh*fCyc)*j1)/h");
        m.define("jNadphTarget", "j1*max(0, 1 - fCyc - fPseudo)/2");
        return m.build();
    }

    private static void parameters(ComponentBuilder m) {
        m.source(LeafModel.PAPER);
        m.parameter("s", 0.43, "", FRACTION, "share of incident light that reaches photosystem II");
        m.parameter("yIILowLight", 0.72, "", upTo(1), "yield of photosystem II in low light");
        m.parameter("yILowLight", 1, "", upTo(2), "yield of photosystem I in low light");
        m.parameter("fNitrate", 0.01, "", FRACTION, "share of electrons that reduce nitrate"); // D12
        m.parameter("fQ", 1, "", between(0, 2), "share of electrons that pass through the Q cycle");
        m.parameter("fNdh", 0, "", FRACTION, "share of cyclic flow that passes through NDH");
        m.parameter("h", 4, "", between(1, 20), "protons per ATP");
        m.parameter("keAtp", 5734, "mM⁻¹", POSITIVE, "equilibrium constant of ATP synthase");
        m.parameter("kmAtpAdp", 0.014, "mM", POSITIVE, "Km of ATP synthase for ADP");
        m.parameter("kmAtpPi", 0.3, "mM", POSITIVE, "Km of ATP synthase for phosphate");
        m.parameter("kmAtpAtp", 0.3, "mM", POSITIVE, "Km of ATP synthase for ATP");
        m.parameter("keNadph", 502, "", POSITIVE, "equilibrium constant of NADP reductase");
        m.parameter("kmFnrNadp", 0.0072, "mM", POSITIVE, "Km of NADP reductase for NADP");
        m.parameter("kmFnrNadph", 0.036, "mM", POSITIVE, "Km of NADP reductase for NADPH");
        m.source(LeafModel.OURS);
        m.parameter("fCycMax", 0.9, "", between(0, 0.999), "upper limit of fCyc");
    }
}
