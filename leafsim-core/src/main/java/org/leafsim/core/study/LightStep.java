package org.leafsim.core.study;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.leafsim.core.text.Rows;

/** What a leaf did after one step in light, measured or simulated. Each figure is defined here, once. Immutable. */
public final class LightStep {
    /**
     * The light of a step.
     *
     * @param time on the log's clock, s
     * @param length s
     */
    public record Light(double time, double length, double from, double to) {
        public boolean rises() {
            return to > from;
        }

        /** Whether it goes between these two levels, as near as a lamp is steady. */
        public boolean goes(double start, double end) {
            return LoggedStep.alike(from, start) && LoggedStep.alike(to, end);
        }
    }

    private final Light light;
    private final Function<String, Optional<Response>> responses;
    final Optional<Response> assimilation;
    final Optional<Response> conductance;
    final Optional<StomatalCurve> stomata;
    final Optional<Limitations> limitations;

    /** @param conditions any of tLeaf, o2 and pressure */
    LightStep(Light light, Function<String, Optional<Response>> responses, Map<String, Double> conditions) {
        this.light = light;
        this.responses = responses;
        assimilation = responses.apply("A");
        conductance = responses.apply("gsw");
        stomata = conductance.flatMap(StomatalCurve::of);
        limitations = assimilation
                .filter(a -> light.rises() && a.changes())
                .flatMap(a -> responses.apply("ci").map(ci -> new Limitations(a, ci, conditions)));
    }

    public Light light() {
        return light;
    }

    /** Empty if there are too few rows of that quantity. */
    public Optional<Response> response(String key) {
        return key.equals("A") ? assimilation : key.equals("gsw") ? conductance : responses.apply(key);
    }

    /** NaN where the step does not determine it. */
    public double get(StepFigure figure) {
        Optional<Response> a = assimilation.filter(Response::changes);
        Optional<Response> gsw = conductance.filter(Response::changes);
        return switch (figure) {
            case A_BEFORE -> of(assimilation, Response::before);
            case A_AFTER -> of(assimilation, Response::after);
            case T50 -> of(a, response -> response.secondsTo(0.5));
            case T90 -> of(a, response -> response.secondsTo(0.9));
            case GSW_BEFORE -> of(conductance, Response::before);
            case GSW_AFTER -> of(conductance, Response::after);
            case GSW_T50 -> of(gsw, response -> response.secondsTo(0.5));
            case GSW_T90 -> of(gsw, response -> response.secondsTo(0.9));
            case K -> of(stomata, StomatalCurve::k);
            case LAMBDA -> of(stomata, StomatalCurve::lag);
            case STEEPEST_SLOPE -> 1000 * of(stomata, StomatalCurve::steepestSlope);
            case TAU_RUBISCO -> of(limitations, Limitations::rubiscoTime);
            case FORGONE ->
                of(
                        a,
                        response -> carbon(Arrays.stream(response.values)
                                .map(x -> response.after() - x)
                                .toArray()));
            case STOMATAL -> get(StepFigure.FORGONE) - get(StepFigure.BIOCHEMICAL);
            case BIOCHEMICAL -> of(limitations, both -> carbon(both.biochemical()));
        };
    }

    /** The mmol m⁻² of a rate at A's rows, by trapezoids over those that have it. NaN if a tenth lack it. */
    private double carbon(double[] rates) {
        double[] seconds = assimilation.orElseThrow().seconds;
        int[] rows = Rows.present(rates);
        double sum = rows.length < 0.9 * rates.length ? Double.NaN : rates[rows[0]] * seconds[rows[0]];
        for (int i = 1; i < rows.length; i++) {
            sum += (rates[rows[i - 1]] + rates[rows[i]]) / 2 * (seconds[rows[i]] - seconds[rows[i - 1]]);
        }
        return sum / 1000;
    }

    private static <T> double of(Optional<T> part, ToDoubleFunction<T> figure) {
        return part.map(figure::applyAsDouble).orElse(Double.NaN);
    }
}
