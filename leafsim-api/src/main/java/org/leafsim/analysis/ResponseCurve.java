package org.leafsim.analysis;

import com.google.errorprone.annotations.CheckReturnValue;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.Snapshot;
import org.leafsim.core.host.Workers;
import org.leafsim.core.run.Durations;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.run.Setup;
import org.leafsim.core.study.Sweep;

/**
 * Assimilation against CO2 or light: fully acclimated at each point, or stepped through as an instrument does it.
 *
 * <pre>{@code
 * Curve curve = ResponseCurve.co2(Leaf.typical()).run();
 * }</pre>
 */
public final class ResponseCurve {
    private final Simulation simulation;
    private final Environment environment;
    private final String driver;
    private final double[] values;
    private final Duration dwell;
    private final Execution execution;

    private ResponseCurve(
            Simulation simulation,
            Environment environment,
            String driver,
            double[] values,
            Duration dwell,
            Execution execution) {
        this.simulation = simulation.in(environment);
        this.environment = environment;
        this.driver = driver;
        this.values = values;
        this.dwell = dwell;
        this.execution = execution;
    }

    /** An A/Ci curve, by default at 14 levels of {@code ca} from 40 to 1500 µmol mol⁻¹. */
    public static ResponseCurve co2(Leaf leaf) {
        return of(leaf, "ca", 40, 70, 100, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 1250, 1500);
    }

    /** An A/PPFD curve, by default at 13 levels from 2000 down to 0 µmol m⁻² s⁻¹. */
    public static ResponseCurve light(Leaf leaf) {
        return of(leaf, "ppfd", 2000, 1500, 1200, 1000, 800, 600, 400, 300, 200, 100, 50, 25, 0);
    }

    private static ResponseCurve of(Leaf leaf, String driver, double... values) {
        return new ResponseCurve(
                Simulation.of(leaf),
                Environment.builder().build(),
                driver,
                values,
                Duration.ZERO,
                Execution.allCores());
    }

    /** Under these other conditions, such as low oxygen. */
    @CheckReturnValue
    public ResponseCurve in(Environment other) {
        return new ResponseCurve(simulation, other, driver, values, dwell, execution);
    }

    /** At these levels, in this order. */
    @CheckReturnValue
    public ResponseCurve at(double... levels) {
        Checks.within("the number of levels", levels.length, 1, 1e6);
        Environment.Builder check = environment.toBuilder();
        Arrays.stream(levels).forEach(level -> check.set(driver, level));
        return new ResponseCurve(simulation, environment, driver, levels.clone(), dwell, execution);
    }

    /** Stepped: the leaf starts acclimated to its environment, and is read after this long at each level. */
    @CheckReturnValue
    public ResponseCurve dwell(Duration time) {
        Checks.within("dwell in seconds", time.toMillis() / 1e3, 1e-3, 1e7);
        return new ResponseCurve(simulation, environment, driver, values, time, execution);
    }

    /** On other threads, or with a listener. */
    @CheckReturnValue
    public ResponseCurve using(Execution other) {
        return new ResponseCurve(simulation, environment, driver, values, dwell, other);
    }

    /** Computes the curve. A level with no steady state is left out, and reported. */
    public Curve run() {
        Workers workers = execution.workers();
        RunCounter runs = new RunCounter();
        Setup setup = Cores.SIMULATION.core(simulation);
        List<Snapshot> points = Cores.translating(() -> dwell.isZero()
                        ? Sweep.acclimated(setup, driver, values, workers, runs)
                        : Sweep.stepped(setup, driver, values, Durations.seconds("dwell", dwell), workers, runs))
                .stream()
                .map(Cores.SNAPSHOT::wrap)
                .toList();
        if (points.isEmpty()) {
            throw new IllegalStateException("The curve has no points. " + runs.summary());
        }
        return new Curve(driver, points, dwell, runs);
    }

    @Override
    public String toString() {
        return "ResponseCurve[" + driver + " at " + values.length + " levels, " + Curve.protocol(dwell) + ", "
                + simulation + "]";
    }
}
