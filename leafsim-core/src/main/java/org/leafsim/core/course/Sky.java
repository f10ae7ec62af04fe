package org.leafsim.core.course;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.leafsim.core.text.Numbers;

/** Made-up days of light, minute by minute. They are for trying things out, and model no real sky. */
public final class Sky {
    private static final int MINUTES = 1440;
    private static final double DAY = 60.0 * MINUTES;

    /** The chance each minute that a cloud comes, and that it goes. */
    private static final double CLOUD_COMES = 0.12;

    private static final double CLOUD_GOES = 0.18;

    private Sky() {}

    public static TabulatedCourse clear(double peak, double daylight) {
        return new TabulatedCourse(minutes(), sunshine(peak, daylight), true, DAY);
    }

    public static TabulatedCourse cloudy(double peak, double daylight, long seed) {
        double[] light = sunshine(peak, daylight);
        SplittableRandom random = new SplittableRandom(seed);
        double transmitted = 1;
        for (int i = 0; i < MINUTES; i++) {
            boolean sunny = transmitted == 1;
            if (random.nextDouble() < (sunny ? CLOUD_COMES : CLOUD_GOES)) {
                transmitted = sunny ? 0.15 + 0.3 * random.nextDouble() : 1;
            }
            light[i] *= transmitted * (1 - 0.08 * random.nextDouble());
        }
        return new TabulatedCourse(minutes(), light, false, DAY);
    }

    private static double[] minutes() {
        return IntStream.range(0, MINUTES).mapToDouble(i -> 60.0 * i).toArray();
    }

    private static double[] sunshine(double peak, double daylight) {
        if (daylight > DAY) {
            throw new IllegalArgumentException(
                    "daylight = " + Numbers.brief(daylight / 3600) + " h is out of range (allowed: up to 24 h).");
        }
        return Arrays.stream(minutes())
                .map(time -> (time - DAY / 2) / daylight)
                .map(phase -> Math.abs(phase) < 0.5 ? peak * StrictMath.cos(Math.PI * phase) : 0)
                .toArray();
    }
}
