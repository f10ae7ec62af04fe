package org.leafsim.core.fit.observed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.leafsim.core.catalog.Additions;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.run.Samples;
import org.leafsim.core.run.Sampling;
import org.leafsim.core.run.Setup;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.text.Rows;

/** An oxygen trace, beside a mitochondrion in a closed chamber. */
public record TraceTarget(Setup setup, Series oxygen, boolean fromRest) implements Target {
    /** Tighter than the default, so that differences between nearby parameters are smooth. */
    private static final SolverChoice SOLVER = new SolverChoice(SolverChoice.Kind.ROSENBROCK, 2e-6, null);

    /** Seconds, within which the standard start has burnt its oxygen. */
    private static final double OPENING = 120;

    /** From rest, unless the trace opens with the burst of the standard start, as only one from a simulation does. */
    static TraceTarget of(Setup chamber, Series oxygen) {
        Setup setup = chamber.with(SOLVER);
        double until = Additions.of(setup.forcing()).keySet().stream()
                .filter(time -> time > 0)
                .reduce(OPENING, Math::min);
        int rows = (int) Arrays.stream(oxygen.x).filter(time -> time <= until).count();
        Series opening = new Series(
                oxygen.key,
                oxygen.unit,
                oxygen.axis,
                Arrays.copyOf(oxygen.x, rows),
                Arrays.copyOf(oxygen.measured, rows));
        boolean burst = rows >= 4
                && new RunCounter()
                        .attempt(() -> new TraceTarget(setup, opening, false).bentMisfit()
                                < new TraceTarget(setup, opening, true).bentMisfit() / 4)
                        .orElse(false);
        return new TraceTarget(setup, oxygen, !burst);
    }

    @Override
    public List<Series> series() {
        return List.of(oxygen);
    }

    @Override
    public Prediction predict(Map<String, Double> values, Prediction near) {
        String read = setup.forcing().medium().isBench() ? "electrode" : "oxygen";
        Setup own = setup.withValues(values);
        Samples run = (fromRest ? RestingStart.of(own) : own)
                .run(oxygen.x[oxygen.x.length - 1], new Sampling.At(oxygen.x), List.of(read));
        return new Prediction(List.of(run.values(read)), List.of());
    }

    @Override
    public boolean inTime() {
        return true;
    }

    @Override
    public String describe() {
        return oxygen.x.length + " rows in time";
    }

    @Override
    public List<String> notes() {
        return List.of(
                fromRest
                        ? "The mitochondria start at rest."
                        : "The trace opens with the burst of the model's standard start, so the model starts there too.");
    }

    /** The variance of the residuals about their straight line, which a wrong resting rate does not change. */
    private double bentMisfit() {
        double[] residuals = Rows.difference(
                predict(setup.configuration().values(), Prediction.NONE)
                        .values()
                        .get(0),
                oxygen.measured,
                1);
        double slope = Slopes.between(oxygen.x, residuals, oxygen.x[0], Double.POSITIVE_INFINITY);
        return Rows.variance(Rows.combine(residuals, oxygen.x, (residual, time) -> residual - slope * time));
    }
}
