package org.leafsim.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.core.study.Replicates.Interval;

class ReplicatesTest {
    private static double[] ends(Interval interval) {
        return new double[] {interval.value(), interval.from(), interval.to()};
    }

    /** The expected values are those of R's t.test. */
    @Test
    void meansAndDifferencesAreStudentsAndWelchs() {
        Replicates slow = new Replicates(610, 720, Double.NaN, 655, 830);
        Replicates fast = new Replicates(300, 455, 390);
        assertThat(ends(slow.mean())).containsExactly(new double[] {703.75, 551.766, 855.734}, within(1e-3));
        assertThat(ends(slow.minus(fast))).containsExactly(new double[] {322.0833, 152.4865, 491.6801}, within(1e-3));
        assertThat(slow.over(fast).from()).isCloseTo(1 / fast.over(slow).to(), within(1e-12));
    }

    @Test
    void whatThePlantsDoNotDetermineIsLeftOpen() {
        assertThat(ends(new Replicates(5).mean())).containsExactly(5, Double.NaN, Double.NaN);
        assertThat(new Replicates(-1, 4, 5).over(new Replicates(2, 3)).value()).isNaN();
        assertThat(new Replicates(-4, -8).over(new Replicates(-2, -4)).value()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"3,3,0.2,0.2", "6,6,0.3,0.3", "4,12,0.4,0.1"})
    void aRatiosIntervalHoldsTheTruth(int one, int other, double spread, double otherSpread) {
        Random random = new Random(1);
        long held = IntStream.range(0, 2000)
                .mapToObj(trial -> plants(random, one, 1.5, spread).over(plants(random, other, 1, otherSpread)))
                .filter(ratio -> ratio.from() < 1.5 && ratio.to() > 1.5)
                .count();
        assertThat(held / 2000.0).isBetween(0.93, 0.98);
    }

    private static Replicates plants(Random random, int count, double mean, double spread) {
        return new Replicates(DoubleStream.generate(
                        () -> mean * Math.exp(spread * (random.nextGaussian() - spread / 2)))
                .limit(count)
                .toArray());
    }
}
