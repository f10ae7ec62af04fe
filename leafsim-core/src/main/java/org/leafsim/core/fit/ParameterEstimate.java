package org.leafsim.core.fit;

import java.util.List;

/** One fitted value with its 95 % interval, in its parameter's unit. */
public record ParameterEstimate(
        List<String> keys,
        String unit,
        double value,
        double standardError,
        double lower,
        double upper,
        boolean atBound,
        boolean identified) {}
