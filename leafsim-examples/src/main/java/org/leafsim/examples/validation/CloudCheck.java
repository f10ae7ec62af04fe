package org.leafsim.examples.validation;

import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.Species;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.weather.Clouds;
import org.leafsim.core.weather.Sun;
import org.leafsim.examples.Output;

/** Fits the clouds to the odd days of a record in minutes, and tries those that the library has on the even days. */
public final class CloudCheck {
    private static final int DAYS = 17;
    private static final int MINUTES = 1440;
    private static final Sun HELSINKI = new Sun(60.2, 234);
    private static final Duration LENGTH = Duration.ofDays(DAYS);
    private static final double[] HOURS =
            IntStream.range(0, 24 * DAYS).mapToDouble(hour -> 3600.0 * hour).toArray();

    private CloudCheck() {}

    /** Derives the clouds' constants. Argument: the data folder. */
    public static void main(String[] args) {
        Driver measured = measured(new DataFolder(args));
        double[] wanted = character(measured::at);
        TabulatedCourse coarse = new TabulatedCourse(HOURS, means(measured), false, Double.POSITIVE_INFINITY);
        double[] best = Minimum.of(
                x -> {
                    double[] found = character(new Clouds(x[0], x[1], x[2], x[3], x[4])
                            .over(coarse, HELSINKI, 3600, DAYS * Sun.DAY, 1)::at);
                    return Statistics.rms(IntStream.range(0, found.length)
                            .mapToDouble(i -> Math.log(found[i] / wanted[i]))
                            .toArray());
                },
                new double[] {0.2, 0.15, 1.1, 60, 0.05},
                new double[] {0.95, 0.7, 6, 1800, 2});
        Output.print("Fitted %s; the library has %s", Arrays.toString(best), Clouds.USUAL);
    }

    static Table errors(DataFolder data) {
        Driver measured = measured(data);
        Driver hourly = Driver.steps(HOURS, means(measured));
        Table table = new Table("leaf", "hourly means", "with our clouds, over five seeds");
        for (String name : List.of("typical", "soybean")) {
            Leaf leaf = name.equals("typical") ? Leaf.typical() : Leaf.of(Species.SOYBEAN);
            double truth = gainOnEvenDays(leaf, measured);
            DoubleSummaryStatistics cloudy = LongStream.range(0, 5)
                    .mapToObj(seed -> hourly.withClouds(
                            Duration.ofHours(1), LENGTH, HELSINKI.latitude(), HELSINKI.firstDay(), seed))
                    .mapToDouble(light -> 100 * (gainOnEvenDays(leaf, light) / truth - 1))
                    .summaryStatistics();
            table.row(
                    "%s | %+.1f %% | %+.1f to %+.1f %%",
                    name, 100 * (gainOnEvenDays(leaf, hourly) / truth - 1), cloudy.getMin(), cloudy.getMax());
        }
        return table;
    }

    private static Driver measured(DataFolder data) {
        return data.read("weather/helsinki_2015_1min.csv").environment().driver("ppfd");
    }

    private static double[] means(Driver light) {
        return Arrays.stream(HOURS)
                .map(start -> Statistics.mean(minutes(light::at, start)))
                .toArray();
    }

    private static double[] minutes(DoubleUnaryOperator light, double start) {
        return IntStream.range(0, 60)
                .mapToDouble(minute -> light.applyAsDouble(start + 60 * minute + 30))
                .toArray();
    }

    /** In the odd days' dim, middling and bright hours: how much the light changes in 1, 5 and 20 minutes. */
    private static double[] character(DoubleUnaryOperator light) {
        double[] sums = new double[9];
        int[] lags = {1, 5, 20};
        IntStream.range(0, 24 * DAYS)
                .filter(hour -> hour / 24 % 2 == 0)
                .mapToObj(hour -> minutes(light, 3600.0 * hour))
                .forEach(hour -> {
                    int kind = (int) Math.min(2, Statistics.mean(hour) / 400);
                    for (int k = 0; k < lags.length; k++) {
                        for (int i = lags[k]; i < hour.length; i++) {
                            sums[3 * kind + k] += Math.pow(hour[i] - hour[i - lags[k]], 2);
                        }
                    }
                });
        return sums;
    }

    private static double gainOnEvenDays(Leaf leaf, Driver light) {
        double[] gained = Simulation.of(leaf)
                .in(Environment.builder().ppfd(light).build())
                .sampleEvery(Duration.ofMinutes(MINUTES))
                .run(LENGTH)
                .values("carbonGain");
        return IntStream.iterate(1, day -> day < DAYS, day -> day + 2)
                .mapToDouble(day -> gained[day + 1] - gained[day])
                .sum();
    }
}
