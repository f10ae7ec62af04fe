package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.leaf.LeafModel.MICROMOLAR_FLUX;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;

/**
 * Farquhar's equations in place of the metabolites, which settle within seconds. Rubisco's constants, the light response and the
 * mesophyll are the full leaf's, and the matched parameters stand for what the metabolites made of them. Our extension.
 */
final class SteadyMetabolism {
    static final String AT_REST = "matched to the full leaf at rest";
    static final String IN_FLECKS = "matched to the full leaf in flecks";

    static final ComponentSpec COMPONENT = define();

    private SteadyMetabolism() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named(ReducedLeaf.SLOT);
        m.borrow(TypicalLeaf.inSlot(LightReactions.COMPONENT), "s", "yIILowLight");
        m.borrow(Co2Supply.COMPONENT, "gm", "khCo2", "khO2", "O");
        m.borrow(TypicalLeaf.inSlot(Rubisco.COMPONENT), "vcMax", "kc", "ko", "specificity");
        m.borrow(Respiration.COMPONENT, "respiration", "r");
        matched(m);
        limits(m);
        exchange(m);
        reserve(m);
        fluxes(m);
        return m.build();
    }

    private static void matched(ComponentBuilder m) {
        m.source(AT_REST);
        m.parameter("rubiscoShare", 0.9, "", between(0.01, 3), "Farquhar's Vcmax over vcMax, at full activation");
        m.parameter("kmShare", 0.9, "", between(0.2, 5), "Farquhar's Km over that of kc and ko");
        m.parameter("electronShare", 0.8, "", between(0.01, 3), "share of the electrons that reach the Calvin cycle");
        m.parameter("dimGain", 0.3, "", between(-0.5, 2), "relative rise of electronShare in the dimmest light");
        m.parameter(
                "oxygenationCost",
                1,
                "",
                between(0.2, 5),
                "electrons for an oxygenation over those for a carboxylation");
        m.parameter(
                "regenerationMax",
                250,
                MICROMOLAR_FLUX,
                between(1, 5000),
                "electrons that the Calvin cycle can use, at a lightCapacity of 1");
        m.parameter(
                "exportMax",
                50,
                MICROMOLAR_FLUX,
                between(1, 1000),
                "carbon that is exported freely, at a lightCapacity of 1");
        m.parameter(
                "exportLeak",
                0.2,
                "",
                between(0, 0.9),
                "share of the carbon beyond exportMax that is fixed all the same");
        m.parameter(
                "thetaRegeneration",
                0.9,
                "",
                between(0.05, 0.9999),
                "curvature between electron transport and regenerationMax");
        m.parameter("thetaLimits", 0.98, "", between(0.3, 0.9999), "curvature between the limits of Rubisco and light");
        m.parameter("thetaExport", 0.95, "", between(0, 0.9999), "curvature between those and exportMax");
        m.parameter("warmRubisco", 0, "K⁻¹", between(-0.05, 0.05), "relative rise of rubiscoShare with temperature");
        m.parameter("warmElectrons", 0, "K⁻¹", between(-0.02, 0.02), "relative rise of electronShare with temperature");
        m.parameter(
                "warmRegeneration",
                0,
                "K⁻¹",
                between(-0.05, 0.05),
                "relative rise of regenerationMax with temperature");
        m.parameter("warmExport", 0.02, "K⁻¹", between(-0.08, 0.08), "relative rise of exportMax with temperature");
        m.parameter(
                "yieldShare", 0.92, "", between(0.01, 1.5), "share of yII that is left when all electrons are used");
        m.parameter("idleYield", 0.2, "", between(0, 1), "share of that which is left when none is");
        m.parameter("siteShare", 1.1, "", between(0.5, 3), "fRubp over the share of Rubisco's rate that is reached");
        m.source(IN_FLECKS);
        m.parameter("reserveSize", 150, "µmol m⁻²", between(1, 2000), "RuBP that a full reserve gives after a fleck");
        m.parameter(
                "reserveHalf",
                0.4,
                "",
                between(0.01, 5),
                "share of light to spare at which the reserve is about half full");
        m.parameter(
                "reserveMix",
                0.4,
                "",
                between(0, 1),
                "how far light that regeneration and export cannot use counts as spare");
        m.parameter("reserveFilling", 4, "", between(0.05, 50), "how fast light to spare fills the reserve");
        m.parameter("reserveCost", 0.2, "", between(0, 0.7), "share of assimilation that an empty reserve holds back");
        m.parameter("reserveRelease", 3, "", between(0.5, 6), "how long the emptying reserve keeps Rubisco saturated");
        m.parameter(
                "reserveRate",
                0.05,
                "s⁻¹",
                between(0.02, 1),
                "rate at which the reserve settles with no light or Rubisco to spare");
        m.parameter(
                "reserveDebt",
                1,
                MICROMOLAR_FLUX,
                between(0, 10),
                "assimilation that goes to restore the Calvin cycle after a fleck");
    }

    /** Each limit is a capacity over cc plus a constant, in µmol. */
    private static void limits(ComponentBuilder m) {
        m.let("warmer", "tLeaf - 25");
        m.let("V", "rubiscoShare*vcMax*exp(warmRubisco*warmer)*max(1e-9, ract*scaling(vc))");
        m.let("K", "kmShare*khCo2*kc*(1 + O/ko)");
        m.let("gamma", "500*o2/specificity*(scaling(oxygenation)/max(1e-9, scaling(vc)))");
        m.let("offered", "yIILowLight*(1 - saturation)*scaling(yII)");
        m.define(
                "jNadphTarget",
                "electronShare*(1 + dimGain*40/(40 + ppfd))*s*ppfd/2000*exp(warmElectrons*warmer)*offered");
        m.define("jAtpTarget", "1.5*jNadphTarget");
        m.let("supplied", "2000*max(0, jNadph)");
        m.let("usable", "regenerationMax*lightCapacity*tempRegeneration*exp(warmRegeneration*warmer)");
        m.let("J", "lowerRoot(thetaRegeneration, supplied + usable, supplied*usable)/4");
        m.let("taken", lesser("supplied", "usable", "thetaRegeneration"));
        m.let("L", "2*oxygenationCost*gamma + 1e-6");
        m.let("export", "exportMax*lightCapacity*tempCs*exp(warmExport*warmer)");
    }

    /**
     * Carboxylation less photorespiration equals {@code S - G*cc}. Each limit alone gives that exactly, and the one that is nearer to
     * zero counts, under the compensation point too. One step of Newton's method then rounds the corner, and brings in export.
     */
    private static void exchange(ComponentBuilder m) {
        m.let("inside", "gm/(ciOutflow + gm)");
        m.let("G", "inside*ciOutflow + 1e-7");
        m.let("S", "inside*ciInflow + 1000*r");
        m.let("byRubisco", "lowerRoot(1, S + G*K + V, V*(S - G*gamma))");
        m.let("byLight", "lowerRoot(1, S + G*L + J, J*(S - G*gamma))");
        m.let("sharp", "abs(byRubisco) < abs(byLight) ? byRubisco : byLight");
        m.let("c", "max(0, S - sharp)*(1/G)");
        m.let("used", lesser("J*(c + K)", "V*(c + L)", "thetaLimits"));
        m.let("exported", "exportLeak + (1 - exportLeak)*" + lesser("max(0, sharp)", "export", "thetaExport"));
        m.let("w", "J/(c + L)*exported*used");
        m.let("slope", "min(V/(c + K), J/(c + L))*exported^2*(gamma + (K + L)/2)/(c + (K + L)/2)");
        m.let("shift", "(sharp - w*(c - gamma))*(1/(G + slope))");
        m.let("steady", "sharp - G*shift");
        m.output("cc", "c + shift", "µmol mol⁻¹", "CO2 at Rubisco");
        m.output("co2", "cc/khCo2", "mM", "dissolved CO2");
    }

    /**
     * What is left of the metabolites. Light that Rubisco cannot use fills a reserve, which carries a fleck over into the shade, and
     * which the cycle then pays for over a minute. Without it, a leaf gains a tenth less in flecks of ten seconds.
     */
    private static void reserve(ComponentBuilder m) {
        m.let("spare", "1 - used + reserveMix*used*(1 - taken*exported)");
        m.let("full", "spare*(1 + reserveHalf)/(spare + reserveHalf)");
        m.let("over", "min(1, reserveRelease*max(0, reserve - full))");
        m.let("under", "max(0, full - reserve)");
        m.let("release", "max(0, byRubisco - steady)*over");
        m.let("draw", "release*((c + 2*gamma)/max(1 + gamma/2, c - gamma))");
        m.level("reserve", "0", "", "RuBP and its precursors, as a share of the most")
                .floor("reserve", 1);
        m.change(
                "reserve", "(full - reserve)*reserveRate + (reserveFilling*spare*supplied/4*under - draw)/reserveSize");
        m.level("debt", "0", "", "the reserve as the Calvin cycle remembers it").floor("debt", 1);
        m.change("debt", "relax(debt, full, 10, 60)");
        m.errorScale("reserve", "5").errorScale("debt", "5");
        m.let(
                "gross",
                "steady*(1 - reserveCost*under)*(1 - reserveDebt/(abs(sharp) + 4)*max(0, debt - full)) + release");
    }

    private static void fluxes(ComponentBuilder m) {
        m.define("oxygenation", "2*gamma*w/1000");
        LeafModel.flux(m, "vo", "oxygenation", "oxygenation");
        LeafModel.flux(m, "vc", "gross/1000 + oxygenation/2", "carboxylation");
        LeafModel.flux(m, "A", "gross/1000 - r", "net assimilation");
        m.errorScale("A", "0.02");
        m.tally("carbonGain", "mmol m⁻²", "uptake since the start");
        m.flow("uptake", "-> carbonGain", "A", "CO2 through the stomata: the A that an instrument measures");
        m.output(
                "fRubp",
                "min(1, siteShare*w*(c + K/kmShare)/(vcMax*max(1e-9, ract)))",
                "",
                "share of Rubisco's sites that hold RuBP");
        m.output(
                "yII",
                "yieldShare*offered*(idleYield + (1 - idleYield)*taken*used*exported)",
                "",
                "yield of photosystem II");
        LeafModel.flux(m, "j2", "ppfd*s/1000*yII", "electron flow through photosystem II");
    }

    /** The smooth least of a and b, over a. */
    private static String lesser(String a, String b, String theta) {
        return "2*(#b)/(#a + #b + sqrt((#a + #b)^2 - 4*#theta*(#a)*(#b)))"
                .replace("#a", a)
                .replace("#b", b)
                .replace("#theta", theta);
    }
}
