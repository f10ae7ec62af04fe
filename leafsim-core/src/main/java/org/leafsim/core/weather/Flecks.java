package org.leafsim.core.weather;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.text.Numbers;

/** The light at one spot under a canopy: diffuse shade, and flecks of direct sun. Not checked against measurements. */
public final class Flecks {
    /** For each unit of leaf area: randomly placed leaves, with the sun at 45°. */
    private static final double EXTINCTION = 0.7;

    private static final double DIFFUSE_SHARE = 0.25;
    /** Lengths are log-normal. In soybean the commonest last 0.4 to 0.8 s, and those under 1.6 s carry 7 % of the light (Pearcy et al. 1990). */
    private static final double MEDIAN_SECONDS = 1;

    private static final double SPREAD = 1.75;
    private static final double SHORTEST = 0.1;
    /** Seconds. The light above is looked at again this often. */
    private static final double LOOK = 60;

    private static final double LONGEST = 200 * Sun.DAY;

    private Flecks() {}

    /** On average the light is that of Beer's law. */
    public static TabulatedCourse under(Course above, double leafArea, double seconds, long seed) {
        if (!(leafArea >= 0.05 && leafArea <= 12)) {
            throw new IllegalArgumentException(
                    "leafArea = " + Numbers.brief(leafArea) + " is out of range (allowed: 0.05 to 12 m² m⁻²).");
        }
        if (seconds > LONGEST) {
            throw new IllegalArgumentException("Flecks are made for up to 200 days at a time.");
        }
        SplittableRandom random = new SplittableRandom(seed);
        double open = Math.exp(-EXTINCTION * leafArea);
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        boolean lit = true;
        for (double time = 0, turn = 0; time < seconds; ) {
            if (time >= turn) {
                lit = !lit;
                // The shorter of the two states keeps its length, and the other makes up the share.
                turn = time
                        + Math.max(SHORTEST, MEDIAN_SECONDS * Math.exp(SPREAD * random.nextGaussian()))
                                * Math.max(1, lit ? open / (1 - open) : (1 - open) / open);
            }
            double end = Math.min(Math.min(turn, time + LOOK), above.nextBreak(time));
            times.add(time);
            values.add(above.at((time + end) / 2) * (DIFFUSE_SHARE * open + (lit ? 1 - DIFFUSE_SHARE : 0)));
            time = end;
        }
        return new TabulatedCourse(times.build().toArray(), values.build().toArray(), false, Double.POSITIVE_INFINITY);
    }
}
