package org.leafsim.core.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leafsim.core.course.TabulatedCourse.constant;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.core.canopy.LightAtDepth;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.MadeCourse;
import org.leafsim.core.course.TabulatedCourse;

class FlecksTest {
    private static final double ABSORPTANCE = 0.85;
    private static final double DAYS = 10 * Sun.DAY;

    private static MadeCourse under(double leafArea, Course sunHeight, double diffuseShare) {
        return new MadeCourse(
                new Flecks(constant(1600), sunHeight, constant(diffuseShare), leafArea, (long) (1000 * leafArea)), 1);
    }

    private static double absorbed(double leafArea, Course sunHeight, double diffuseShare) {
        double layer = 0.25;
        return IntStream.range(0, (int) (leafArea / layer))
                .mapToDouble(i -> ABSORPTANCE
                        * layer
                        * under((i + 0.5) * layer, sunHeight, diffuseShare).mean(0, DAYS))
                .sum();
    }

    /** The value is that of de Pury and Farquhar's equations. */
    @Test
    void stackedLayersAbsorbWhatTheCanopyDoes() {
        assertThat(absorbed(3, constant(55), 0.2)).isCloseTo(1284, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {15, 45, 90})
    void aDeepCanopyAbsorbsAllButWhatItReflects(double sunHeight) {
        assertThat(absorbed(10, constant(sunHeight), 0.1) / 1600).isBetween(0.92, 0.98);
    }

    @Test
    void theMeanHoldsWhileTheSunClimbs() {
        Course climbing = new TabulatedCourse(new double[] {0, 3599}, new double[] {10, 40}, true, 3600);
        double right = IntStream.range(0, 60)
                .mapToObj(minute -> LightAtDepth.of(1600, climbing.at(60 * minute + 30), 0.2, 1.5))
                .mapToDouble(light -> 1600 * (light.inShade() + light.sunlit() * (light.inSun() - light.inShade())))
                .average()
                .orElseThrow();
        assertThat(under(1.5, climbing, 0.2).mean(0, 6 * DAYS)).isCloseTo(right, withinPercentage(1.5));
    }

    @Test
    void flecksFadeWithDepthAndAnOvercastSkyHasNone() {
        double[] brightness = Arrays.stream(new double[] {0.1, 2, 5})
                .map(leafArea -> {
                    var levels = Arrays.stream(under(leafArea, constant(45), 0.2)
                                    .table(0, 36_000)
                                    .values())
                            .summaryStatistics();
                    return (levels.getMax() - levels.getMin()) / (1600 * 0.8 * Math.sqrt(0.5));
                })
                .toArray();
        assertThat(brightness[0]).isBetween(0.99, 1.0);
        assertThat(brightness[1]).isBetween(0.7, 0.8);
        assertThat(brightness[2]).isBetween(0.1, 0.2);
        assertThat(under(2, constant(45), 1).table(0, 36_000).isConstant()).isTrue();
    }

    @Test
    void aSkyInAnotherUnitIsRefused() {
        assertThatThrownBy(() -> under(2, constant(45), 20)).hasMessageContaining("percentage");
        assertThatThrownBy(() -> under(0, constant(45), 0.2)).hasMessageContaining("leafArea");
    }
}
