package org.leafsim.core.fit;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.fit.observed.Compared;
import org.leafsim.core.fit.uncertainty.Posterior;
import org.leafsim.core.run.RunCounter;

/**
 * What a {@link Calibrator} found for one group of data.
 *
 * @param start the free parameters before the fit; empty in a file of format 2
 * @param cost the sum of squared residuals, each over its quantity's spread; or the prescribed cost
 * @param conditions the drivers of the rows that were fitted at a measured ci
 */
public record FitResult(
        Configuration model,
        Map<String, Double> start,
        List<ParameterEstimate> estimates,
        Posterior posterior,
        double cost,
        Compared comparison,
        List<Map<String, Double>> conditions,
        RunCounter runs,
        List<String> warnings,
        List<String> notes) {
    /** With these warnings first. */
    public FitResult warning(List<String> first) {
        return new FitResult(
                model,
                start,
                estimates,
                posterior,
                cost,
                comparison,
                conditions,
                runs,
                Stream.concat(first.stream(), warnings.stream()).toList(),
                notes);
    }
}
