package org.leafsim.core.leaf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;

/** The leaf that we recommend: the paper's metabolism, with our components and defaults from measurements. */
final class TypicalLeaf {
    // The examples TypicalDefaults and WheatTemperatures derive the values from these sources.
    static final String ARABIDOPSIS = "fitted to Arabidopsis";
    static final String SURVEY = "fitted to a survey of C3 species";
    static final String DRY_DOWNS = "fitted to dry-downs";
    static final String FLUORESCENCE = "fitted to fluorescence";
    private static final String CURVES = "fitted to A/Ci curves";
    static final String WHEAT = "fitted to wheat";

    static final List<ComponentSpec> COMPONENTS = components();

    private TypicalLeaf() {}

    /** The typical leaf's variant of one of the paper's components. */
    static ComponentSpec inSlot(ComponentSpec paper) {
        return COMPONENTS.stream()
                .filter(component -> component.slot().equals(paper.slot()))
                .findFirst()
                .orElseThrow();
    }

    private static List<ComponentSpec> components() {
        Map<String, ComponentSpec> bySlot = new LinkedHashMap<>();
        Stream.concat(
                        LeafModel.paper().stream(),
                        Stream.of(
                                temperature(),
                                LightSaturation.HYPERBOLIC,
                                lightReactions(),
                                Induction.COMPONENT,
                                Quenching.COMPONENT,
                                rubisco(),
                                Activation.typical("typical Rubisco activation", 0.145, 0.0033, 290),
                                calvinCycle(),
                                CoupledStomata.MEDLYN,
                                BoundaryLayer.COMPONENT))
                .forEach(component -> bySlot.put(component.slot(), component));
        return List.copyOf(bySlot.values());
    }

    private static ComponentSpec temperature() {
        ComponentBuilder m = Temperature.responses("typical temperature").define("tempRegeneration", "tempLight");
        m.source("Bernacchi 2001, via plantecophys").standard("haSpecificity", 37.83);
        m.source(WHEAT).standard("haLight", 28).standard("haCs", 46).standard("haGm", 0);
        return m.build();
    }

    private static ComponentSpec lightReactions() {
        return variant(LightReactions.COMPONENT)
                .source(ARABIDOPSIS)
                .standard("s", 0.49)
                .bounds("s", 0.08, 0.9)
                .build();
    }

    private static ComponentSpec rubisco() {
        ComponentBuilder m = variant(Rubisco.COMPONENT).source("Bernacchi 2002, via PhotoGEA");
        m.standard("kc", 0.00889).standard("ko", 0.196).standard("specificity", 2840);
        return m.source(SURVEY)
                .standard("vcMax", 90)
                .linked("vcMax", "lightCapacity", 2.5)
                .build();
    }

    private static ComponentSpec calvinCycle() {
        ComponentBuilder m = variant(CalvinCycle.COMPONENT);
        m.scale("vPrk, vPr, vRpp, vCs", "lightCapacity");
        return m.source(CURVES)
                .standard("vRpp", 0.045)
                .bounds("vRpp", 0.018, 0.12)
                .bounds("vCs", 0.03, 1.5)
                .fittedWith("vCs", "ca")
                .fittedWith("vRpp", "ca")
                .build();
    }

    private static ComponentBuilder variant(ComponentSpec paper) {
        return paper.variant("typical " + paper.name());
    }
}
