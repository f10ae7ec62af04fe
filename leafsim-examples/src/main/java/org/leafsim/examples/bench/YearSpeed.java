package org.leafsim.examples.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Solver;
import org.leafsim.data.Measurements;
import org.leafsim.examples.validation.SolverAccuracy;

/** A full leaf's year, by the coarse solver and the default one. The argument is the weather file. */
public final class YearSpeed {
    private static final int REPEATS = 2;

    private YearSpeed() {}

    public static void main(String[] args) {
        if (args.length == 0) {
            throw new IllegalArgumentException("Give a weather file: -Dargs=...");
        }
        Measurements weather = Measurements.read(Path.of(String.join(" ", args)));
        compare("the paper's leaf", Leaf.builder().build(), weather);
        compare(
                "the typical leaf with its energy balance",
                Leaf.typical().toBuilder().energyBalance().build(),
                weather);
    }

    private static void compare(String work, Leaf leaf, Measurements weather) {
        Duration year = weather.duration();
        Simulation usual = Simulation.of(leaf).in(weather.environment()).sampleAt(weather.seconds());
        Simulation coarse = usual.using(Solver.coarse());
        InTurn.of(() -> InTurn.best(REPEATS, () -> coarse.run(year)), () -> InTurn.best(REPEATS, () -> usual.run(year)))
                .print(work + ", coarse, against the default", "ms");
        Result strict = usual.using(SolverAccuracy.STRICT).run(year);
        printErrors("coarse", coarse.run(year), strict);
        printErrors("default", usual.run(year), strict);
    }

    private static void printErrors(String solver, Result result, Result strict) {
        System.out.printf(
                Locale.ROOT,
                "  %s errs in A by up to %.2g, in carbon by %.2g %%, in water by %.2g %%%n",
                solver,
                SolverAccuracy.largestGap(result, strict),
                100 * (result.last("carbonGain") / strict.last("carbonGain") - 1),
                100 * (result.last("waterLoss") / strict.last("waterLoss") - 1));
    }
}
