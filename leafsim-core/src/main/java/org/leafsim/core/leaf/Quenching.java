package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.POSITIVE;
import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.leaf.LeafModel.MICROMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Range;

/**
 * Protective quenching that outlasts the light which caused it, and so wastes some of the shade's; and what a fluorometer
 * reads of it. Our extension.
 */
final class Quenching {
    static final ComponentSpec COMPONENT = define();

    private Quenching() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("quenching and fluorescence").slot(Roles.QUENCHING);
        m.source(TypicalLeaf.FLUORESCENCE);
        m.parameter(
                "quenchDepth",
                0.44,
                "",
                between(0, 0.95),
                "share of the yield of photosystem II that full quenching takes");
        m.parameter("tauQuench", 34, "s", POSITIVE, "time constant of the onset of quenching");
        m.parameter("tauRelax", 76, "s", POSITIVE, "time constant of the relaxation of quenching");
        m.bounds("quenchDepth", 0.05, 0.8).fittedWith("quenchDepth", "phiPS2");
        m.bounds("tauQuench", 5, 300).fittedWith("tauQuench", "npq");
        m.bounds("tauRelax", 10, 600).fittedWith("tauRelax", "npq");

        m.level("quench", "0", "", "state of slowly relaxing quenching").floor("quench", 0.1);
        m.errorScale("quench", "3*(0.07 + abs(quench))");
        m.change("quench", "relax(quench, saturation, tauQuench, tauRelax)");
        m.scale("yII", "min(1, (1 - quenchDepth*quench)/(1 - quenchDepth*saturation))");

        npq(m);
        yields(m);
        return m.build();
    }

    /** It answers to all the light that goes unused, also for want of CO2 or of active Rubisco. No rate reads it. */
    private static void npq(ComponentBuilder m) {
        m.parameter("npqFastMax", 2.3, "", between(0, 20), "the most that the fast part of NPQ reaches");
        m.parameter(
                "npqHalf",
                0.75,
                "",
                between(0.05, 5),
                "share of light unused at which the fast part of NPQ is half on");
        m.parameter("npqSlowMax", 1.3, "", between(0, 20), "the most that the slow part of NPQ reaches");
        m.parameter("tauNpqSlow", 1300, "s", POSITIVE, "time constant of the slow part of NPQ");
        m.bounds("npqFastMax", 0.3, 8).bounds("npqHalf", 0.2, 1.2);
        m.bounds("npqSlowMax", 0.05, 4).bounds("tauNpqSlow", 150, 5000);
        for (String key : new String[] {"npqFastMax", "npqHalf", "npqSlowMax", "tauNpqSlow"}) {
            m.fittedWith(key, "npq");
        }

        m.let("lit", "ppfd/(ppfd + 20)");
        m.let("unused", "max(0, 1 - yII/yIILowLight)");
        m.let("strain", "unused*unused*unused/(unused*unused*unused + npqHalf^3)");
        m.level("npqFast", "0", "", "the part of NPQ that relaxes in minutes").floor("npqFast", 1);
        m.level("npqSlow", "0", "", "the part of NPQ that relaxes in tens of minutes")
                .floor("npqSlow", 1);
        m.errorScale("npqFast", "10").errorScale("npqSlow", "10");
        m.change("npqFast", "relax(npqFast, npqFastMax*lit*strain, tauQuench, tauRelax)");
        m.change("npqSlow", "(npqSlowMax*lit*(1 + strain)/2 - npqSlow)/tauNpqSlow");
        m.output("npq", "npqFast + npqSlow", "", "non-photochemical quenching, Fm/Fm′ − 1");
    }

    private static void yields(ComponentBuilder m) {
        m.parameter("phiScale", 1.2, "", between(0.1, 1.38), "a fluorometer's PhiPS2 over yII, in an unquenched leaf");
        m.bounds("phiScale", 0.8, 1.38).fittedWith("phiScale", "phiPS2");
        m.source("the instruments' convention");
        m.parameter("etrAbsorptance", 0.84, "", Range.FRACTION, "share of the light that etr counts as absorbed");

        m.output("phiPS2", "phiScale*yII/(1 + 0.25*npqSlow)", "", "yield of photosystem II, as a fluorometer reads it");
        m.output(
                "etr",
                "phiPS2*etrAbsorptance*0.5*ppfd",
                MICROMOLAR_FLUX,
                "electron transport, as an instrument works it out from PhiPS2");
    }
}
