package org.leafsim.core.leaf;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Dialect;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;

/** The C3 leaf of Bellasio (2019). Numbers in brackets are that paper's equations; docs/leaf.md explains D1 to D12. */
public final class LeafModel {
    static final String PAPER = "Bellasio 2019, via GreenSloth and mxl-models";
    static final String OURS = "leafsim";
    static final String MICROMOLAR_FLUX = "µmol m⁻² s⁻¹";
    static final String MILLIMOLAR_FLUX = "mmol m⁻² s⁻¹";
    static final String CONDUCTANCE = "mol m⁻² s⁻¹";

    /** How much faster water vapour diffuses through a pore than CO2. */
    public static final double WATER_PER_CO2 = 1.6;

    /** Formulas hold fluxes in mmol m⁻² s⁻¹, and results report them in µmol. */
    public static final Dialect DIALECT = new Dialect(1, 1000, MICROMOLAR_FLUX, Map.of());

    private LeafModel() {}

    public static List<ComponentSpec> paper() {
        return List.of(
                Weather.COMPONENT,
                Temperature.COMPONENT,
                Metabolites.COMPONENT,
                SharedFunctions.COMPONENT,
                LightReactions.COMPONENT,
                ElectronTransport.COMPONENT,
                Co2Supply.COMPONENT,
                Rubisco.COMPONENT,
                Photorespiration.COMPONENT,
                Activation.COMPONENT,
                CalvinCycle.COMPONENT,
                Regeneration.REVERSIBLE,
                Respiration.COMPONENT,
                Stomata.COMPONENT,
                Diffusion.COMPONENT);
    }

    public static ComponentSpec printedRpp() {
        return Regeneration.PRINTED;
    }

    /** In place of the stomata, where their conductance was measured. */
    public static ComponentSpec imposedStomata() {
        return ComponentSpec.named("imposed stomata")
                .slot(Roles.STOMATA)
                .driver("gs", 0.2, CONDUCTANCE, Range.NOT_NEGATIVE, "stomatal conductance to CO2")
                .build();
    }

    /** The drivers that any leaf may be given. */
    public static Map<String, Input> drivers() {
        return Weather.COMPONENT.drivers();
    }

    /** Saved files name these, so what each computes must stay. */
    public static List<ComponentSpec> builtIn() {
        return Stream.concat(paper().stream(), Stream.of(Regeneration.PRINTED)).toList();
    }

    /** Defines and reports a flux that moves no stock by itself. */
    static void flux(ComponentBuilder m, String key, String formula, String meaning) {
        m.define(key, formula).output(key, "1000*" + key, MICROMOLAR_FLUX, meaning);
    }
}
