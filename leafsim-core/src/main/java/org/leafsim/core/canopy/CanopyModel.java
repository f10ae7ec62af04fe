package org.leafsim.core.canopy;

import static org.leafsim.core.language.Range.between;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leafsim.core.language.Assembly;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Expr;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Repetition;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.text.Numbers;

/**
 * Layers of sunlit and shaded leaves, between which leaves pass and take their state along. Our extension. Saved files hold only
 * the number of layers, so what this computes must stay.
 */
public final class CanopyModel {
    public static final int USUAL_LAYERS = 3;
    public static final int MOST_LAYERS = 20;
    public static final String MEMORY = "fleckMemory";

    /** The parameters and the light, whatever the layers. */
    public static final ComponentSpec COMPONENT = define();

    /** Added to the leaf, so that the canopy adds it up. */
    public static final ComponentSpec GROSS = ComponentSpec.named("gross production")
            .output("gpp", "1000*(A + r)", "µmol m⁻² s⁻¹", "net assimilation plus the leaves' respiration")
            .build();

    /** What falls with depth, where the leaf has it. */
    private static final List<String> CAPACITIES = List.of("vcMax", "lightCapacity", "respiration", "tpu");
    /** Layers thicken with depth, where light matters less. */
    private static final double THICKENING = 1.5;

    private CanopyModel() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("canopy").source("leafsim");
        m.parameter(MEMORY, 150, "s", between(0.1, 1e9), "correlation time of a leaf's being in the sun");
        m.parameter(
                "capacityDecay",
                0.2,
                "",
                between(0, 2),
                "relative fall of the capacities for each unit of leaf area above");
        m.parameter("windDecay", 0.5, "", between(0, 3), "relative fall of the wind for each unit of leaf area above");
        m.bounds(MEMORY, 5, 3000).bounds("capacityDecay", 0.02, 0.8).bounds("windDecay", 0.1, 1.5);
        String placed =
                "A file places the sun once it has dates and Measurements.reader().latitude(degrees); one of under a day"
                        + " also needs reader().longitude(degrees, hoursAheadOfUtc). Or use Environment.builder().day(...), or set(\"sunHeight\", degrees) and set(\"diffuseShare\", share).";
        m.needed("sunHeight", "ppfd", placed).needed("diffuseShare", "ppfd", placed);
        m.needed(
                "lai",
                "ppfd",
                "Give the leaf area with toBuilder().set(\"lai\", area) on the environment, or with set on a stepper.");
        CanopyLight.declare(m);
        m.let("depth", "max(1e-4, lai)");
        // In long flecks a class spans leaves from just lit to long lit, which gain less than one leaf in their mean
        // state. Faster mixing makes up for that; its constants are matched to single leaves under random flecks.
        m.let("mixing", "(350 + fleckMemory)/(350 + 0.4*fleckMemory)/fleckMemory");
        String flux = "µmol m⁻² s⁻¹";
        m.output("reflected", "ppfd*(1 - passing(sigma, 0))", flux, "light that goes back to the sky");
        m.output("transmitted", "ppfd*passing(sigma, lai)", flux, "light that the soil takes");
        m.output("sunlitLai", "lai*meanOf(kb, 0, depth)*(direct > 0 ? 1 : 0)", "m² m⁻²", "leaf area in the sun");
        return m.build();
    }

    public static Equations equations(Equations leaf, int layers) {
        List<String> parameters = leaf.parameters().stream().map(Input::key).toList();
        ComponentBuilder m = COMPONENT.variant(COMPONENT.name());
        sunshine(m, parameters);
        List<Repetition.Copy> copies = new ArrayList<>();
        List<Repetition.Mixing> mixings = new ArrayList<>();
        for (int layer = 1; layer <= layers; layer++) {
            layer(
                    m,
                    layer,
                    Math.pow((layer - 1.0) / layers, THICKENING),
                    Math.pow((double) layer / layers, THICKENING),
                    parameters);
            Repetition.Copy sunlit = new Repetition.Copy("sunlit" + layer, new Expr.Symbol("sunlitShare" + layer));
            Repetition.Copy shaded = new Repetition.Copy("shaded" + layer, new Expr.Symbol("shadedShare" + layer));
            copies.addAll(List.of(sunlit, shaded));
            mixings.add(new Repetition.Mixing(sunlit, shaded, new Expr.Symbol("sunlitRenewal" + layer)));
            mixings.add(new Repetition.Mixing(shaded, sunlit, new Expr.Symbol("shadedRenewal" + layer)));
        }
        String absorbed = IntStream.rangeClosed(1, layers)
                .mapToObj(layer -> "absorbed" + layer)
                .collect(Collectors.joining(" + "));
        m.output("absorbed", "lai*(1 - sigma)*(" + absorbed + ")", "µmol m⁻² s⁻¹", "light that the leaves absorb");
        Equations frame = new Assembly(statement -> true)
                .knowing(parameters)
                .add(List.of(LeafModel.weather(), m.build()), LeafModel.DIALECT)
                .build(true);
        return new Repetition(leaf, frame, new Expr.Symbol("lai"), copies).build(mixings, List.of("ppfd", "A"));
    }

    /** Of short-wave radiation 46 % is light. The leaf's absorptance tells how much of the rest it scatters. */
    private static void sunshine(ComponentBuilder m, List<String> parameters) {
        m.let("leafTakes", parameters.contains("absorptance") ? "max(1e-6, absorptance)" : "0.5");
        m.let("infrared", "max(0, min(0.99, 1 - (leafTakes - 0.46*(1 - sigma))/0.54))");
        m.let("sunshine", "given(shortwave) > 0 ? shortwave : ppfd/2.1").estimate("shortwave", "sunshine");
        // The leaf's own equation multiplies by its absorptance again.
        m.let("perAbsorbed", "sunshine/(0.46*(1 - sigma) + 0.54*(1 - infrared))");
        String albedo = parameters.contains("groundAlbedo") ? "groundAlbedo" : "0.2";
        m.let("fromGround", albedo + "*sunshine*(0.46*passing(sigma, depth) + 0.54*passing(infrared, depth))");
    }

    /** The layer lies between two shares of the leaf area. */
    private static void layer(ComponentBuilder m, int number, double top, double bottom, List<String> parameters) {
        UnaryOperator<String> here = text -> text.replace("#", String.valueOf(number))
                .replace("SPAN", Numbers.exact(top) + "*depth, " + Numbers.exact(bottom) + "*depth")
                .replace("MIDDLE", Numbers.exact((top + bottom) / 2))
                .replace("THICKNESS", Numbers.exact(bottom - top));
        BiConsumer<String, String> define = (name, formula) -> m.define(here.apply(name), here.apply(formula));
        define.accept("inSun#", "meanOf(kb, SPAN)");
        define.accept("sunlitShare#", "THICKNESS*inSun#");
        define.accept("shadedShare#", "THICKNESS*(1 - inSun#)");
        define.accept("sunlitRenewal#", "(1 - inSun#)*mixing");
        define.accept("shadedRenewal#", "inSun#*mixing");
        define.accept("shaded#_ppfd", "ppfd*inShade(sigma, SPAN)/(1 - sigma)");
        define.accept("sunlit#_ppfd", "shaded#_ppfd + ppfd*fromBeam(sigma)/(1 - sigma)");
        define.accept("absorbed#", "sunlitShare#*sunlit#_ppfd + shadedShare#*shaded#_ppfd");
        define.accept(
                "shaded#_shortwave",
                "perAbsorbed*(0.46*inShade(sigma, SPAN) + 0.54*inShade(infrared, SPAN)) + fromGround*0.78*exp(-0.78*leafTakes*(1 - MIDDLE)*depth)");
        define.accept(
                "sunlit#_shortwave",
                "shaded#_shortwave + perAbsorbed*(0.46*fromBeam(sigma) + 0.54*fromBeam(infrared))");
        for (String leaves : List.of("sunlit#_", "shaded#_")) {
            define.accept(leaves + "groundAlbedo", "0");
            define.accept(leaves + "skyView", "0.78*meanOf(0.78, SPAN)");
            define.accept(leaves + "wind", "wind*exp(-windDecay*MIDDLE*lai)");
            CAPACITIES.stream()
                    .filter(parameters::contains)
                    .forEach(key -> define.accept(leaves + key, key + "*exp(-capacityDecay*MIDDLE*lai)"));
        }
    }
}
