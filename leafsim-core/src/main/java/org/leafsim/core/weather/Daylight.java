package org.leafsim.core.weather;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leafsim.core.text.Rows;

/**
 * The sun on a logger's clock, whose time 0 is the midnight that starts the sun's first day.
 *
 * @param lead how far mean solar time is ahead of that clock, s
 */
public record Daylight(Sun sun, double lead) implements Serializable {
    private static final double HOUR = 3600;
    /** µmol m⁻² s⁻¹. Clouds hardly move the moments at which the light passes this, at dawn and dusk. */
    private static final double DAWN = 60;
    /** The longest rows in which dawn and dusk can be seen, s. */
    private static final double LONGEST = 3 * HOUR;

    /** At a longitude in degrees east, by a clock that is so many hours ahead of UTC. */
    public static Daylight at(Sun sun, double longitude, double zone) {
        return new Daylight(sun, Math.IEEEremainder(HOUR * (longitude / 15 - zone), Sun.DAY));
    }

    /**
     * With noon midway between the light's dawn and dusk. Empty unless every hour of the day was measured, and the day is as long as the sun's.
     *
     * @param starts when the interval of each light begins
     */
    public static Optional<Daylight> seenIn(Sun sun, double[] starts, double interval, double[] ppfd) {
        if (!(interval <= LONGEST)) {
            return Optional.empty();
        }
        // Averaged by the time of day first, so that gaps and parts of days do not pull noon towards them.
        int bins = (int) Math.round(Sun.DAY / Math.max(interval, HOUR / 2));
        double[][] sums = new double[bins][5];
        for (int row : Rows.present(ppfd)) {
            double middle = starts[row] + interval / 2;
            int day = (int) Math.floor(middle / Sun.DAY);
            double lit = Math.min(1, ppfd[row] / DAWN);
            double angle = 2 * Math.PI * (middle + sun.equationOfTime(day)) / Sun.DAY;
            double[] sum = sums[Math.floorMod((long) Math.floor(middle / Sun.DAY * bins + 1e-6), bins)];
            sum[0]++;
            sum[1] += lit * Math.sin(angle);
            sum[2] += lit * Math.cos(angle);
            sum[3] += lit * Sun.DAY;
            sum[4] += sun.daylight(day);
        }
        double[] means = new double[5];
        Arrays.setAll(
                means,
                k -> Arrays.stream(sums).mapToDouble(sum -> sum[k] / sum[0]).sum() / bins);
        boolean safe =
                Math.hypot(means[1], means[2]) > 0.1 && Math.abs(means[3] - means[4]) < 2.5 * HOUR + interval / 2;
        return safe
                ? Optional.of(new Daylight(sun, Math.atan2(means[1], -means[2]) / (2 * Math.PI) * Sun.DAY))
                : Optional.empty();
    }

    /** When the sun is highest on its first day, s. */
    public double noon() {
        return Sun.DAY / 2 - lead - sun.equationOfTime(0);
    }

    /** Seconds by which another's noon is later. */
    public double lagOf(Daylight other) {
        return Math.IEEEremainder(lead - other.lead, Sun.DAY);
    }

    /** The sine of the sun's height; 0 at night. */
    public double height(double seconds) {
        return sun.height(seconds + lead + sun.equationOfTime((int) Math.floor(seconds / Sun.DAY)));
    }

    /** The sine of the highest that the sun stands within so many seconds of a time. */
    public double highest(double seconds, double within) {
        double toNoon = Math.IEEEremainder(Sun.DAY / 2 - lead - seconds, Sun.DAY);
        return height(seconds + Math.max(-within, Math.min(within, toNoon)));
    }

    /** The sun's mean height over the part of an interval in which it is up, in degrees; 0 at night. */
    public double degrees(double start, double interval) {
        return Math.toDegrees(Math.asin(Math.min(
                1,
                heights(start, interval).filter(height -> height > 0).average().orElse(0))));
    }

    /** The diffuse share of an interval's mean light, all of which came while the sun was up. */
    public double diffuseShare(double start, double interval, double ppfd) {
        double up = heights(start, interval).map(Math::signum).average().orElseThrow();
        return up > 0 && Double.isNaN(ppfd)
                ? Double.NaN
                : Sun.diffuseShare(
                        ppfd / up / sun.nearness((int) Math.floor(start / Sun.DAY)), degrees(start, interval));
    }

    private DoubleStream heights(double start, double interval) {
        int parts = (int) Math.max(1, Math.min(18, interval / 600));
        return IntStream.range(0, parts).mapToDouble(i -> height(start + (i + 0.5) * interval / parts));
    }
}
