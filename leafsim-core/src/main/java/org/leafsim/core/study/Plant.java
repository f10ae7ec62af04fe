package org.leafsim.core.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.leafsim.core.text.Numbers;

/**
 * One replicate's figures.
 *
 * @param doubts what weakens them, each worded to follow a list of plants
 * @param protocol the steps that they come from; none for a fit
 */
public record Plant(Map<String, Value> figures, List<String> doubts, List<LightStep.Light> protocol) {
    public record Value(double value, String unit) {}

    /** What a picture shows unless told otherwise. */
    public static final List<String> HEADLINE = List.of("t50", "t90", "gswT90", "k", "tauRubisco", "forgoneCarbon");

    public static final String METHOD = "A plant's figure is the mean over its steps that are like its main one."
            + " kBack is the k of the steps back.";

    /** Repeats of a step are averaged, since they are no new plants. */
    public static Plant of(Induction induction) {
        LightStep.Light main = induction.main().light();
        List<LightStep> steps = induction.between(main.from(), main.to());
        Map<String, Value> figures = new LinkedHashMap<>();
        for (StepFigure figure : StepFigure.values()) {
            figures.put(figure.key, new Value(mean(steps, step -> step.get(figure)), figure.unit));
        }
        figures.put(
                "kBack",
                new Value(mean(induction.between(main.to(), main.from()), step -> step.get(StepFigure.K)), "s"));
        List<String> doubts = new ArrayList<>();
        steps.stream()
                .flatMap(step -> Induction.unsettled(step).stream())
                .distinct()
                .forEach(key -> doubts.add(
                        "a step ended before " + key + " had settled, so its figures depend on the step's length."));
        return new Plant(figures, doubts, steps.stream().map(LightStep::light).toList());
    }

    /** Whether two plants had the same lights, for about as long. */
    boolean wasTreatedLike(Plant other) {
        if (protocol.isEmpty() || other.protocol.isEmpty()) {
            return true;
        }
        LightStep.Light theirs = other.protocol.get(0);
        return protocol.get(0).goes(theirs.from(), theirs.to()) && Math.abs(Math.log(length() / other.length())) < 0.2;
    }

    String treatment() {
        LightStep.Light light = protocol.get(0);
        return "ppfd " + Numbers.rounded(light.from(), 3) + " to " + Numbers.rounded(light.to(), 3) + " for "
                + Numbers.rounded(length() / 60, 2) + " min";
    }

    private double length() {
        return protocol.stream().mapToDouble(LightStep.Light::length).average().orElseThrow();
    }

    private static double mean(List<LightStep> steps, ToDoubleFunction<LightStep> figure) {
        return steps.stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
