package org.leafsim.core.mito;

import static org.leafsim.core.language.Range.NOT_NEGATIVE;
import static org.leafsim.core.language.Range.POSITIVE;

import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Range;

/** The adenine nucleotide translocator and the proton leak, which both kinetics share. */
final class Membrane {
    static final ComponentSpec COMPONENT = define();

    private Membrane() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("membrane");
        m.source(SimplifiedFluxes.SURFACE_FIT);
        m.parameter("p16", 1000, MitoModel.FLUX, NOT_NEGATIVE, "maximum rate of the translocator");
        m.parameter("p17", 0.8, "", POSITIVE, "weight of the translocator's reverse exchange");
        m.parameter("p18", 6.156e5, "", POSITIVE, "weight of matrix ADP on the translocator, times KP");
        m.parameter("p19", 0.5, "", Range.FRACTION, "share of the membrane potential that the translocator feels");
        m.parameter("p20", 2.74e-3, MitoModel.FLUX, NOT_NEGATIVE, "scale of the proton leak");
        m.source(SimplifiedFluxes.CALIBRATED);
        m.parameter("p21", 0.05502, "mV⁻¹", Range.upTo(1), "steepness of the proton leak");
        m.usuallyFitted("p21");

        m.flow(
                "jAnt",
                "atpM + psi + adpC -> adpM + atpC",
                "p16*(adpC*atpM - p17*atpC*adpM*exp(-psi/VT))"
                        + "/((adpC + p17*KP/p18*atpC*exp(-p19*psi/VT))*(atpM + p18/KP*adpM))",
                "exchange of matrix ATP for cytosolic ADP");
        m.flow("jLeak", "psi ->", "p20*(exp(p21*psi) - 1)", "proton leak"); // The -1 is ours: no leak at 0 mV.
        return m.build();
    }
}
