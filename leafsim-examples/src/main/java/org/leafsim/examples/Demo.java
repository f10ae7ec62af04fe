package org.leafsim.examples;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.data.Measurements;

/** Simulates a cloudy day, or the conditions in a file, and writes a CSV. Arguments: none, or the file. */
public final class Demo {
    private Demo() {}

    public static void main(String[] args) {
        Environment environment =
                Environment.builder().ppfd(Driver.cloudyDay(2000, 1)).build();
        Duration duration = Duration.ofDays(1);
        Leaf leaf = Leaf.typical();
        if (args.length > 0) {
            try {
                Measurements log = Measurements.read(Path.of(String.join(" ", args)));
                System.out.println(log);
                environment = log.environment();
                duration = log.duration();
                if (log.has("tAir") && log.has("wind") && !log.has("gsw")) {
                    leaf = leaf.toBuilder().energyBalance().build();
                }
            } catch (IllegalArgumentException | UncheckedIOException e) {
                System.err.println(e.getMessage());
                System.exit(2);
            }
        }
        long started = System.nanoTime();
        Result result = Simulation.of(leaf).in(environment).run(duration);
        double milliseconds = (System.nanoTime() - started) / 1e6;

        Output.print("Simulated    %.1f h in %s", duration.toSeconds() / 3600.0, environment);
        Output.print("Carbon gain  %.1f mmol/m2", result.last("carbonGain"));
        Output.print("Water loss   %.1f mol/m2", result.last("waterLoss"));
        Output.print("Run time     %.0f ms, with compiling the model and warming up the JVM", milliseconds);
        result.toCsv(Output.file("demo.csv"));
    }
}
