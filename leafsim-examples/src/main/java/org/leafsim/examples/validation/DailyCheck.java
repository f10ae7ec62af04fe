package org.leafsim.examples.validation;

import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Species;
import org.leafsim.Stepper;

/** Reduces years of hours to days, and compares a season's carbon and water from the two. */
final class DailyCheck {
    private static final int FIRST_DAY = 120;
    private static final int DAYS = 153;

    private DailyCheck() {}

    static Table errors(DataFolder data) {
        Table table = new Table("site", "carbon", "water", "water, with no dew point given");
        new TreeMap<>(Map.of(
                        "BE-Vie_2014_halfhourly.csv",
                        50.3,
                        "biocro_US-Bo1_2004_hourly.csv",
                        40.0,
                        "US-Bi1_alfalfa_2021.csv",
                        38.1))
                .forEach((file, latitude) -> {
                    Environment hours = data.read("weather/" + file)
                            .between(Duration.ofDays(FIRST_DAY), Duration.ofDays(FIRST_DAY + DAYS))
                            .environment();
                    double[] errors = errors(hours, latitude, true);
                    table.row(
                            "%s | %+.1f %% | %+.0f %% | %+.0f %%",
                            file.replaceFirst("^(biocro_)?([^_]+).*", "$2"),
                            errors[0],
                            errors[1],
                            errors(hours, latitude, false)[1]);
                });
        return table;
    }

    /** Of the carbon and the water, %. */
    private static double[] errors(Environment hours, double latitude, boolean knowsDew) {
        Simulation simulation = Simulation.of(
                        Leaf.of(Species.WHEAT).toBuilder().energyBalance().build())
                .in(hours);
        Result truth = simulation.sampleEvery(Duration.ofMinutes(30)).run(Duration.ofDays(DAYS));
        Stepper leaf = simulation.in(Environment.builder().ppfd(0).build()).start();
        for (int day = 0; day < DAYS; day++) {
            int first = 48 * day;
            Function<String, DoubleSummaryStatistics> of =
                    key -> Arrays.stream(truth.values(key), first, first + 48).summaryStatistics();
            double coldest = of.apply("tAir").getMin();
            Environment.Builder weather = Environment.builder()
                    .day(
                            latitude,
                            FIRST_DAY + day + 1,
                            of.apply("ppfd").getAverage() / 2.1 * 0.0864,
                            coldest,
                            of.apply("tAir").getMax(),
                            knowsDew ? of.apply("dewPoint").getAverage() : coldest);
            Stream.of("wind", "ca", "pressure")
                    .forEach(key -> weather.set(key, of.apply(key).getAverage()));
            leaf.follow(weather.build());
            leaf.advance(Duration.ofDays(1));
        }
        return Stream.of("carbonGain", "waterLoss")
                .mapToDouble(key -> 100 * (leaf.get(key) / truth.last(key) - 1))
                .toArray();
    }
}
