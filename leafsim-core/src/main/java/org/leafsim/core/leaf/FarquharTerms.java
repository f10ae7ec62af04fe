package org.leafsim.core.leaf;

import static org.leafsim.core.language.Range.between;
import static org.leafsim.core.leaf.LeafModel.MICROMOLAR_FLUX;

import java.util.stream.Stream;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;

/** Farquhar's model as a list of its terms, with the defaults of plantecophys. It is no part of any leaf. */
final class FarquharTerms {
    static final ComponentSpec COMPONENT = define();

    private FarquharTerms() {}

    private static ComponentSpec define() {
        ComponentBuilder m = ComponentSpec.named("Farquhar");
        m.source("plantecophys");
        Input.Slip joules = new Input.Slip(5000, 1e6, "J mol⁻¹: divide by 1000");
        m.parameter("vcmax", 50, MICROMOLAR_FLUX, between(1, 1000), "maximum carboxylation at 25 °C");
        m.parameter("jmax", 100, MICROMOLAR_FLUX, between(1, 1000), "maximum electron transport at 25 °C");
        m.parameter("tpu", 1000, MICROMOLAR_FLUX, between(0.1, 1000), "triose phosphate use at 25 °C");
        m.parameter("rd", 0.75, MICROMOLAR_FLUX, between(0, 30), "day respiration at 25 °C");
        m.parameter("g1", 4, "kPa^0.5", between(0, 100), "Medlyn's slope");
        m.parameter(
                "gammaStar",
                42.75,
                "µmol mol⁻¹",
                between(10, 150),
                "CO2 compensation point without respiration, at 21 % oxygen",
                new Input.Slip(1, 10, "Pa: multiply by 10"));
        m.parameter(
                "kc",
                404.9,
                "µmol mol⁻¹",
                between(100, 2000),
                "Km of Rubisco for CO2",
                new Input.Slip(10, 100, "Pa: multiply by 10"));
        m.parameter(
                "ko",
                278.4,
                "mmol mol⁻¹",
                between(80, 2000),
                "Km of Rubisco for O2",
                new Input.Slip(8, 80, "kPa: multiply by 10"));
        m.parameter("alpha", 0.24, "", between(0.05, 0.5), "electrons for each incident photon, in low light");
        m.parameter("theta", 0.85, "", between(0, 0.999), "curvature of electron transport against light");
        String[] terms = {"Vcmax", "Jmax", "Tpu", "Rd", "GammaStar", "Kc", "Ko"};
        double[] energies = {58.55, 29.68, 0, 49, 37.83, 79.43, 36.38}; // That of Rd is a Q10 of 1.92.
        for (int i = 0; i < terms.length; i++) {
            m.parameter(
                    "ha" + terms[i],
                    energies[i],
                    "kJ mol⁻¹",
                    between(0, 300),
                    "activation energy of " + terms[i],
                    joules);
        }
        Stream.of("Vcmax", "Jmax")
                .forEach(term -> m.parameter(
                        "hd" + term,
                        200,
                        "kJ mol⁻¹",
                        between(0, 1000),
                        "deactivation energy of " + term + "; 0 is no peak",
                        joules));
        Input.Slip entropy = new Input.Slip(300, 3000, "J mol⁻¹ K⁻¹: divide by 1000");
        m.parameter("entropyVcmax", 0.62926, "kJ mol⁻¹ K⁻¹", between(0, 3), "entropy term of Vcmax", entropy);
        m.parameter("entropyJmax", 0.63188, "kJ mol⁻¹ K⁻¹", between(0, 3), "entropy term of Jmax", entropy);
        return m.build();
    }
}
