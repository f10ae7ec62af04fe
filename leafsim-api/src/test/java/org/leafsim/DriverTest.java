package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DriverTest {
    @Test
    void tablesAreLevelOutsideTheirPointsAndKeepNoReference() {
        double[] times = {10, 20, 30, 40};
        double[] values = {1, 3, 3, 7};
        Driver steps = Driver.steps(times, values);
        Driver linear = Driver.linear(times, values);
        values[1] = 99;
        assertThat(DoubleStream.of(0, 15, 20, 35, 50).map(steps::at).toArray()).containsExactly(1, 1, 3, 3, 7);
        assertThat(DoubleStream.of(0, 15, 25, 35, 50).map(linear::at).toArray()).containsExactly(1, 2, 3, 5, 7);
    }

    @Test
    void flecksKeepTheirTimingThoughTheirPeriodIsNotExactInBinary() {
        Driver flecks = Driver.flecks(100, Duration.ofMillis(700), 1100, Duration.ofMillis(100));
        Stepper stepper = Simulation.of(Leaf.builder().build())
                .in(Environment.builder().ppfd(flecks).build())
                .start();
        stepper.advance(800);
        assertThat(stepper.mean("ppfd")).isCloseTo(225, within(1e-6));
    }

    @Test
    void daysRepeatAndCloudsFollowTheSeed() {
        Driver clear = Driver.clearDay(2000);
        assertThat(DoubleStream.of(0, 6, 8, 12, 36, 23.999)
                        .map(h -> clear.at(h * 3600))
                        .toArray())
                .containsExactly(new double[] {0, 0, 1000, 2000, 2000, 0}, within(1e-9));
        Function<Driver, double[]> day = driver ->
                IntStream.range(0, 1440).mapToDouble(m -> driver.at(60 * m)).toArray();
        double[] cloudy = day.apply(Driver.cloudyDay(2000, 1));
        assertThat(cloudy)
                .isEqualTo(day.apply(Driver.cloudyDay(2000, 1)))
                .isNotEqualTo(day.apply(Driver.cloudyDay(2000, 2)));
        assertThat(Arrays.stream(cloudy).sum() / Arrays.stream(day.apply(clear)).sum())
                .isBetween(0.5, 0.9);
    }
}
