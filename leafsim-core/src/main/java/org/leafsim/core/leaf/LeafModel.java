package org.leafsim.core.leaf;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Dialect;
import org.leafsim.core.language.Input;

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
                LightSaturation.PAPER,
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
        return Imposed.STOMATA;
    }

    public static ComponentSpec unsettledStart() {
        return Imposed.UNSETTLED_START;
    }

    public static Input imposedConductance() {
        return Objects.requireNonNull(Imposed.STOMATA.drivers().get("gs"));
    }

    /** The drivers that any leaf may be given. */
    public static ComponentSpec weather() {
        return Weather.COMPONENT;
    }

    public static List<ComponentSpec> typical() {
        return TypicalLeaf.COMPONENTS;
    }

    /** What {@code base = typical} stands for in a parameter file of format 2. */
    public static List<ComponentSpec> typicalOfFormat2() {
        return typical().stream()
                .map(current -> Superseded.IN_TYPICAL_LEAF.stream()
                        .filter(earlier -> earlier.slot().equals(current.slot()))
                        .findFirst()
                        .orElse(current))
                .toList();
    }

    /** Those of {@link #builtIn()} that only saved files still name. */
    public static List<ComponentSpec> superseded() {
        return Superseded.ALL;
    }

    public static ComponentSpec paperStomata() {
        return Stomata.COMPONENT;
    }

    public static ComponentSpec medlynStomata() {
        return CoupledStomata.MEDLYN;
    }

    public static ComponentSpec ballBerryStomata() {
        return CoupledStomata.BALL_BERRY;
    }

    public static ComponentSpec trioseLimit() {
        return TrioseLimit.COMPONENT;
    }

    public static ComponentSpec boundaryLayer() {
        return BoundaryLayer.COMPONENT;
    }

    public static ComponentSpec energyBalance() {
        return EnergyBalance.COMPONENT;
    }

    /** In place of stomata and diffusion, where the CO2 in the air spaces was measured. */
    public static ComponentSpec imposedCi() {
        return Imposed.CI;
    }

    /** Saved files name these, so what each computes must stay. */
    public static List<ComponentSpec> builtIn() {
        return Stream.of(
                        paper(),
                        List.of(Regeneration.PRINTED),
                        typical(),
                        List.of(
                                CoupledStomata.BALL_BERRY,
                                TrioseLimit.COMPONENT,
                                EnergyBalance.COMPONENT,
                                SteadyMetabolism.COMPONENT),
                        Superseded.ALL)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The stock that any kind of stomata has. */
    static void conductance(ComponentBuilder m, String start) {
        m.stock("gs", start, CONDUCTANCE, "stomatal conductance to CO2").errorScale("gs", "3*(0.012 + abs(gs))");
    }

    /** Defines and reports a flux that moves no stock by itself. */
    static void flux(ComponentBuilder m, String key, String formula, String meaning) {
        m.define(key, formula).output(key, "1000*" + key, MICROMOLAR_FLUX, meaning);
    }
}
