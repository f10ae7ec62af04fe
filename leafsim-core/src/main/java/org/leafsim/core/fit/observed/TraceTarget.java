package org.leafsim.core.fit.observed;

import java.util.List;
import java.util.Map;
import org.leafsim.core.run.Samples;
import org.leafsim.core.run.Sampling;
import org.leafsim.core.run.Setup;

/** An oxygen trace, beside a mitochondrion in a closed chamber. */
record TraceTarget(Setup setup, List<Series> series) implements Target {
    @Override
    public Prediction predict(Map<String, Double> values, Prediction near) {
        double[] times = series.get(0).x;
        String read = setup.forcing().medium().isBench() ? "electrode" : "oxygen";
        Samples run = setup.withValues(values).run(times[times.length - 1], new Sampling.At(times), List.of(read));
        return new Prediction(List.of(run.values(read)), List.of());
    }

    @Override
    public boolean inTime() {
        return true;
    }

    @Override
    public String describe() {
        return series.get(0).x.length + " rows in time";
    }
}
