package org.leafsim.core.mito;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Dialect;

/** The heart mitochondrion of Tarraf et al. (2021). Numbers in brackets are that paper's equations. */
public final class MitoModel {
    static final String OURS = "leafsim";
    static final String CONTENT = "nmol mg⁻¹";
    static final String FLUX = "nmol mg⁻¹ min⁻¹";
    static final String KINETICS = "kinetics";

    public static final String CALCIUM_OVERLOAD =
            "there is no steady state: caM does not settle, since the uniporter outruns the sodium exchanger. Lower caC, or raise the exchanger's maximum rate.";

    /** Rates are per minute. */
    public static final Dialect DIALECT = new Dialect(60, 1, FLUX, Map.of());

    private MitoModel() {}

    /** A {@link Medium} completes these. */
    public static List<ComponentSpec> paper() {
        return List.of(Matrix.COMPONENT, SimplifiedFluxes.COMPONENT, Membrane.COMPONENT);
    }

    public static ComponentSpec detailedKinetics() {
        return DetailedFluxes.COMPONENT;
    }

    /** Saved files name these, so what each computes must stay. */
    public static List<ComponentSpec> builtIn() {
        return Stream.concat(paper().stream(), Stream.of(DetailedFluxes.COMPONENT))
                .toList();
    }

    /** The flows whose rate laws differ between the two kinetics. */
    static ComponentSpec kinetics(ComponentBuilder m, String jO, String jSub, String jF1F0, String jUni, String jNaCa) {
        m.flow("jO", "nadh + oxygen -> nad + 12 psi + oxygenUsed", jO, "respiration, in oxygen atoms");
        m.flow("jSub", "nad -> nadh", jSub, "NADH supply from substrate");
        m.flow("jF1F0", "adpM + 3 psi -> atpM", jF1F0, "ATP synthesis");
        m.flow("jUni", "2 psi + caC -> caM", jUni, "calcium uptake by the uniporter");
        m.flow("jNaCa", "caM -> caC", jNaCa, "calcium release by the sodium exchanger");
        return m.slot(KINETICS).build();
    }
}
