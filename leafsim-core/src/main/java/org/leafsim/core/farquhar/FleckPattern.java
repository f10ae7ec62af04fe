package org.leafsim.core.farquhar;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.random.SobolSequenceGenerator;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.TabulatedCourse;

/** Shade and flecks in turn, each with its light and its seconds, on a leaf at so many °C. */
record FleckPattern(double shade, double shadeSeconds, double fleck, double fleckSeconds, double celsius) {
    private static final int SPREAD_OUT = 12;

    /** Those that a reduced leaf is matched in: some where the reserve counts most, and some spread evenly. */
    static List<FleckPattern> matched() {
        List<FleckPattern> patterns = new ArrayList<>(List.of(
                new FleckPattern(80, 10, 1600, 10, 25),
                new FleckPattern(40, 50, 1800, 10, 24),
                new FleckPattern(300, 10, 1400, 10, 28),
                new FleckPattern(100, 10, 600, 10, 25),
                new FleckPattern(180, 20, 1000, 20, 18),
                new FleckPattern(100, 12, 1200, 38, 30),
                new FleckPattern(120, 10, 400, 10, 22),
                new FleckPattern(100, 3, 1300, 3, 25),
                new FleckPattern(90, 50, 1400, 50, 25),
                new FleckPattern(20, 25, 900, 15, 28),
                new FleckPattern(150, 130, 1700, 20, 25),
                new FleckPattern(130, 25, 1300, 25, 22),
                new FleckPattern(100, 12, 1100, 12, 13),
                new FleckPattern(100, 150, 1200, 150, 25),
                new FleckPattern(160, 28, 1500, 12, 32),
                new FleckPattern(60, 80, 1400, 12, 26),
                new FleckPattern(110, 10, 1400, 10, 27),
                new FleckPattern(10, 15, 1200, 25, 24),
                new FleckPattern(240, 100, 1900, 25, 25)));
        SobolSequenceGenerator spread = new SobolSequenceGenerator(5);
        spread.skipTo(0);
        for (int i = 0; i < SPREAD_OUT; i++) {
            double[] u = spread.nextVector();
            patterns.add(new FleckPattern(
                    40 * Math.pow(8, u[0]),
                    Math.rint(10 * Math.pow(15, Math.pow(u[1], 1.2))),
                    2000 - 1500 * u[2],
                    Math.rint(10 * Math.pow(12, Math.pow(u[3], 1.8))),
                    14 + 20 * u[4]));
        }
        return patterns;
    }

    Course light() {
        return new TabulatedCourse(
                new double[] {0, shadeSeconds}, new double[] {shade, fleck}, false, shadeSeconds + fleckSeconds);
    }

    /** The seconds of the fewest whole turns that last this long. */
    double atLeast(double seconds) {
        return (shadeSeconds + fleckSeconds) * Math.ceil(seconds / (shadeSeconds + fleckSeconds));
    }
}
