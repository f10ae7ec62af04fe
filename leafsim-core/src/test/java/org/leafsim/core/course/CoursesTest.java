package org.leafsim.core.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leafsim.core.weather.Clouds;
import org.leafsim.core.weather.Derivation;
import org.leafsim.core.weather.Flecks;
import org.leafsim.core.weather.Sun;

class CoursesTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final TabulatedCourse RAMP =
            new TabulatedCourse(new double[] {0, 100, 300}, new double[] {10, 30, 20}, true, NEVER);
    private static final TabulatedCourse STEPS =
            new TabulatedCourse(new double[] {0, 50, 250}, new double[] {90, 80, 100}, false, NEVER);
    private static final Course WARMED =
            new DerivedCourse(Derivation.DIFFERENCE_BY_RH, List.of(RAMP, RAMP, STEPS, TabulatedCourse.constant(40)));

    static Stream<Course> courses() {
        Course sun = Sky.clear(1800, 80_000);
        return Stream.of(
                        RAMP,
                        STEPS,
                        new TabulatedCourse(new double[] {0, 0.7}, new double[] {1, 2}, false, 0.8),
                        new FunctionCourse(Math::sin, 0.3, 0),
                        WARMED,
                        Clouds.USUAL.over(sun, new Sun(50, 170), 1700, 60, 1),
                        new MadeCourse(new Flecks(sun, 1, 1), 60))
                .flatMap(course -> Stream.of(course, course.delayed(-85_000.1), course.delayed(1e7 / 3)));
    }

    @ParameterizedTest
    @MethodSource("courses")
    void aCourseIsWhatItSaysBetweenItsBreaks(Course course) {
        double time = course.delay() - 10;
        for (int piece = 0; piece < 3000 && Double.isFinite(course.nextBreak(time)); piece++) {
            double end = course.nextBreak(time);
            assertThat(end).isGreaterThan(time);
            assertThat(course.nextBreak(Math.nextDown(end))).isEqualTo(end);
            double slope = course.slopeAt(time);
            if (!Double.isNaN(slope)) {
                assertThat(course.at(Math.nextDown(end)))
                        .isCloseTo(course.at(time) + slope * (end - time), within(1e-8));
            }
            time = end;
        }
        assertThat(time).isGreaterThan(course.delay());
    }

    @Test
    void aMeanIsExactAcrossBreaks() {
        assertThat(RAMP.mean(50, 400)).isCloseTo((50 * 25 + 200 * 25 + 100 * 20) / 350.0, within(1e-12));
        assertThat(STEPS.mean(0, 100)).isCloseTo(85, within(1e-12));
    }

    @Test
    void aTableRepeatsItsFirstPeriod() {
        TabulatedCourse again = RAMP.repeated(200);
        assertThat(DoubleStream.of(50, 250, -150, 350).map(again::at).toArray()).containsExactly(20, 20, 20, 20);
    }

    @Test
    void aDerivedCourseBecomesATableUnlessASourceIsAFunction() {
        TabulatedCourse table = WARMED.tableFrom(20).orElseThrow();
        DoubleStream.iterate(20, time -> time < 500, time -> time + 2.5)
                .forEach(time -> assertThat(table.at(time)).isCloseTo(WARMED.at(time), within(0.05)));
        assertThat(new DerivedCourse(Derivation.PHOTONS, List.of(new FunctionCourse(t -> t, 1, 0))).tableFrom(0))
                .isEmpty();
    }

    @Test
    void aSimplifiedCourseKeepsItsShapeAndLosesItsNoise() {
        Random noise = new Random(1);
        double[] times = IntStream.range(0, 400).asDoubleStream().toArray();
        double[] values = DoubleStream.of(times)
                .map(t -> RAMP.at(t) + 0.05 * noise.nextGaussian())
                .toArray();
        TabulatedCourse few = Simplifier.simplified(new TabulatedCourse(times, values, true, NEVER), 0.5, 0);
        assertThat(few.times().length).isLessThan(8);
        DoubleStream.of(times).forEach(t -> assertThat(few.at(t)).isCloseTo(RAMP.at(t), within(0.3)));
    }

    @Test
    void aBlockIsMadeOnceWhileInUseAndForgottenInTheEnd() {
        AtomicInteger asked = new AtomicInteger();
        Course made = new MadeCourse(new Excerpt(new FunctionCourse(t -> asked.incrementAndGet(), 3600, 0), NEVER), 1);
        assertThat(made.at(10)).isEqualTo(made.delayed(5).at(3000));
        IntStream.range(1, 1000).forEach(hour -> made.at(3600.0 * hour));
        assertThat(made.at(10)).isEqualTo(1001);
    }

    @Test
    void aSourceThatEndsMattersOnlyBeyondItsEnd() {
        for (int hours : new int[] {6, 24}) {
            double[] light = DoubleStream.generate(() -> 700).limit(hours).toArray();
            Course source = new FunctionCourse(t -> light[(int) (t / 3600)], 60, 0);
            for (Course made : List.of(
                    Clouds.USUAL.over(source, new Sun(0, 1), 3600, 1, 1),
                    new MadeCourse(new Flecks(source, 1, 1), 1))) {
                assertThat(made.at(3600 * hours))
                        .isEqualTo(made.at(3600 * hours - 1e-6))
                        .isPositive();
                assertThatThrownBy(() -> made.at(3600 * hours + 1)).isInstanceOf(ArrayIndexOutOfBoundsException.class);
            }
        }
    }

    @Test
    void madeLightRefusesWhatIsNoNumber() {
        Course made = new MadeCourse(new Flecks(new FunctionCourse(t -> t < 100 ? 1 : Double.NaN, 1, 0), 1, 1), 1);
        assertThatThrownBy(() -> made.at(200)).hasMessageContaining("must be finite");
        assertThatThrownBy(() -> made.at(Double.NaN)).hasMessageContaining("seconds = NaN");
    }
}
