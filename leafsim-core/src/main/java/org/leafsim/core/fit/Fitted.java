package org.leafsim.core.fit;

import java.util.List;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.run.RunCounter;

/** What a {@link Fitting} found. */
public record Fitted(
        Configuration model,
        List<Estimated> estimates,
        double cost,
        Compared comparison,
        RunCounter runs,
        List<String> warnings) {}
