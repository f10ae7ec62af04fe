package org.leafsim.examples.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Canopy;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.Stepper;
import org.leafsim.data.Measurements;

/** The reduced leaf and the canopy against a steady-state leaf, and against the typical one. The argument is a year of half-hourly weather at 50° N. */
public final class ReducedSpeed {
    private static final double DAY = 86_400;
    private static final int DAYS = 365;

    private ReducedSpeed() {}

    public static void main(String[] args) {
        if (args.length == 0) {
            throw new IllegalArgumentException("Give a weather file: -Dargs=...");
        }
        Measurements file = Measurements.read(Path.of(String.join(" ", args)));
        Environment weather = file.environment();
        double[][] rows = Stream.of("ppfd", "tAir", "rh", "wind", "ca")
                .map(key -> Arrays.stream(file.seconds())
                        .map(weather.driver(key)::at)
                        .toArray())
                .toArray(double[][]::new);
        DoubleSupplier steady = () -> InTurn.best(30, () -> {
            if (!(SteadyLeaf.carbon(rows) > 0)) {
                throw new IllegalStateException("The steady-state leaf gains nothing in this weather.");
            }
        });
        Leaf reduced = Leaf.typical().reduced();
        Simulation year =
                Simulation.of(reduced.toBuilder().energyBalance().build()).in(weather);
        InTurn.of(() -> InTurn.best(10, () -> year.run(file.duration())), steady)
                .print("a year, reduced with its energy balance, against the steady-state leaf", "ms");

        flecks("a day of canopy flecks", reduced, Driver.clearDay(1800).underCanopy(1, Duration.ofDays(1), 7));
        flecks(
                "a day of 10 s flecks",
                reduced,
                Driver.flecks(100, Duration.ofSeconds(10), 1500, Duration.ofSeconds(10)));

        List<Environment> days =
                IntStream.range(0, DAYS).mapToObj(day -> summary(rows, day)).toList();
        Simulation field = Simulation.of(Canopy.of(Leaf.typical()))
                .in(Environment.builder().ppfd(0).set("lai", 3).build());
        InTurn.of(() -> InTurn.best(2, () -> season(field.start(), days)), steady)
                .print("a canopy's year, day by day, against the steady-state leaf", "ms");
    }

    private static void flecks(String work, Leaf reduced, Driver light) {
        Simulation ours =
                Simulation.of(reduced).in(Environment.builder().ppfd(light).build());
        InTurn.of(
                        () -> InTurn.best(25, () -> ours.run(DAY)),
                        () -> InTurn.best(
                                2, () -> ours.withModel(Leaf.typical()).run(DAY)))
                .print(work + ", reduced, against the typical leaf", "ms");
    }

    /** What a weather station would keep of one day. */
    private static Environment summary(double[][] rows, int day) {
        double megajoules = Arrays.stream(rows[0], 48 * day, 48 * day + 48).sum() * 1800 / 2.1e6;
        DoubleSummaryStatistics air =
                Arrays.stream(rows[1], 48 * day, 48 * day + 48).summaryStatistics();
        return Environment.builder()
                .day(50.3, day + 1, megajoules, air.getMin(), air.getMax())
                .build();
    }

    private static void season(Stepper field, List<Environment> days) {
        for (Environment day : days) {
            field.follow(day);
            field.advance(DAY);
        }
    }
}
