package org.leafsim.core.fit.sensitivity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.host.Workers;
import org.leafsim.core.language.Input;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.run.Setup;

/** Control coefficients, as central differences of steady states. */
public final class Control {
    private static final double STEP = 1e-5;

    private Control() {}

    /** For every parameter; empty where a run failed. */
    public static Map<String, Optional<Double>> coefficients(
            Setup setup, String output, Workers workers, RunCounter runs) {
        double centre = setup.steadyState().get(output);
        if (Math.abs(centre) < 1e-12) {
            throw new IllegalArgumentException(output + " is 0 at this steady state, so it has no relative change.");
        }
        Configuration model = setup.configuration();
        List<Input> parameters = List.copyOf(model.structure().parameters().values());
        List<Optional<Double>> slopes = workers.map("control", parameters.size(), i -> {
            Input parameter = parameters.get(i);
            double value = model.value(parameter.key());
            // One-sided at the end of a parameter's range.
            double up = parameter.range().contains(value * (1 + STEP)) ? STEP : 0;
            double down = parameter.range().contains(value * (1 - STEP)) ? STEP : 0;
            DoubleFunction<Optional<Double>> at =
                    step -> runs.attempt(() -> setup.with(model.with(parameter.key(), value * (1 + step)))
                            .steadyState()
                            .get(output));
            return at.apply(up)
                    .flatMap(high ->
                            at.apply(-down).map(low -> up + down == 0 ? 0 : (high - low) / (up + down) / centre));
        });
        Map<String, Optional<Double>> coefficients = new LinkedHashMap<>();
        parameters.forEach(parameter -> coefficients.put(parameter.key(), slopes.get(coefficients.size())));
        return coefficients;
    }
}
