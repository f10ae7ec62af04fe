package org.leafsim.core.mito;

import java.util.Locale;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.Range;

/** What a laboratory's chamber has and the paper's lacks: inhibitors, an uncoupler, an ATPase, and an imperfect electrode. Our extension. */
public final class Bench {
    /** What can be added. The dose, in µM, saturates. */
    public enum Reagent {
        OLIGOMYCIN(2.5),
        FCCP(1),
        ROTENONE(0.5),
        ANTIMYCIN(2.5);

        public final double dose;

        Reagent(double dose) {
            this.dose = dose;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The driver that holds how much has been added so far. */
        public String driver() {
            return word() + "Added";
        }
    }

    /** An inhibitor halves its target's rate at this share of the saturating dose. */
    private static final double HALVING = 0.01;

    private Bench() {}

    static void addTo(ComponentBuilder m, boolean closed) {
        for (Reagent reagent : Reagent.values()) {
            String mixed = reagent.word() + "Mixed";
            m.driver(reagent.driver(), 0, "µM", Range.NOT_NEGATIVE, reagent.word() + " added so far");
            m.intake(mixed, "µM", reagent.word() + " that has mixed in")
                    .change(mixed, "(" + reagent.driver() + " - " + mixed + ")/tauAdp");
            if (reagent != Reagent.FCCP) { // They bind tightly, so a titration is steep.
                m.scale(
                        reagent == Reagent.OLIGOMYCIN ? "jF1F0" : "jO",
                        "1/(1 + (" + mixed + "/" + HALVING * reagent.dose + ")^2)");
            }
        }
        m.flow("jFccp", "psi ->", "4*fccpMixed*psi", "protons that the uncoupler carries");
        m.driver("atpase", 0, MitoModel.FLUX, Range.between(0, 1e4), "maximum rate of an ATPase outside the matrix");
        m.flow("jAtpase", "atpC -> adpC", "atpase*atpC/(abs(atpC) + 0.1)", "hydrolysis of ATP outside the matrix");
        if (closed) {
            electrode(m);
        }
    }

    private static void electrode(ComponentBuilder m) {
        m.driver("background", 0, "pmol s⁻¹ mL⁻¹", Range.between(0, 1000), "oxygen use that is not the mitochondria's");
        m.flow(
                "jBackground",
                "oxygen -> oxygenUsed",
                "0.06*background/(500*volumeRatio*oxygenScale)*oxygen/(abs(oxygen) + kOxygen)",
                "that use, in oxygen atoms");
        m.driver("stoppered", 1, "", Range.FRACTION, "0 until the chamber is closed, and then 1");
        m.tally("aired", MitoModel.CONTENT, "oxygen atoms taken up from the air before that");
        m.flow("jAir", "-> oxygen + aired", "(1 - stoppered)*(jO + jBackground)", "uptake of oxygen from the air");
        m.driver("electrodeLag", 0, "s", Range.between(0, 600), "time constant of the electrode");
        m.level("electrode", "oxygenStart", "µM", "oxygen as the electrode reads it")
                .ownStart("electrode");
        m.change("electrode", "60*(oxygen - electrode)/max(0.01, electrodeLag)");
    }
}
