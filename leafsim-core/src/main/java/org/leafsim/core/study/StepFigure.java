package org.leafsim.core.study;

import java.util.Arrays;
import java.util.Optional;
import org.leafsim.core.text.Suggestions;

/** The figures of one step in light. Their keys are public. */
public enum StepFigure {
    A_BEFORE("aBefore", "µmol m⁻² s⁻¹"),
    A_AFTER("aAfter", "µmol m⁻² s⁻¹"),
    T50("t50", "s"),
    T90("t90", "s"),
    GSW_BEFORE("gswBefore", "mol m⁻² s⁻¹"),
    GSW_AFTER("gswAfter", "mol m⁻² s⁻¹"),
    GSW_T50("gswT50", "s"),
    GSW_T90("gswT90", "s"),
    K("k", "s"),
    LAMBDA("lambda", "s"),
    STEEPEST_SLOPE("steepestSlope", "mmol m⁻² s⁻²"),
    TAU_RUBISCO("tauRubisco", "s"),
    FORGONE("forgoneCarbon", "mmol m⁻²"),
    STOMATAL("stomatalLoss", "mmol m⁻²"),
    BIOCHEMICAL("biochemicalLoss", "mmol m⁻²");

    public final String key;
    public final String unit;

    StepFigure(String key, String unit) {
        this.key = key;
        this.unit = unit;
    }

    public static StepFigure named(String key) {
        Optional<StepFigure> found =
                Arrays.stream(values()).filter(figure -> figure.key.equals(key)).findFirst();
        return found.orElseThrow(() -> Suggestions.unknown(
                "figure", key, Arrays.stream(values()).map(figure -> figure.key).toList()));
    }
}
