package org.leafsim.core.weather;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/**
 * Turns the mean light of hours or days into minutes, and keeps each mean. The sky goes between a dull and a bright state, which are
 * shares of a clear sky's light; a random course decides when, and the mean decides how often.
 *
 * @param dull the dull state, over the interval's own mean
 * @param dullest the most that it can be, over a clear sky
 * @param bright the bright state, over the interval's own mean
 * @param memory the time constant of the random course, s
 * @param softness how gradual the edge of a cloud is, in standard deviations of that course
 */
public record Clouds(double dull, double dullest, double bright, double memory, double softness) {
    /** From the odd days of a record at Helsinki; the example CloudCheck derives them again. */
    public static final Clouds USUAL = new Clouds(0.41, 0.389, 3.39, 630, 1.03);

    private static final double MINUTE = 60;
    /** Beside a cloud, the light exceeds a clear sky's. */
    private static final double BRIGHTEST = 1.1;
    /** Seconds. Within a day, the weather itself changes too. This has not been fitted. */
    private static final double SLOW = 7200;

    private static final double LONGEST = 20 * 366 * Sun.DAY;

    /** The light, from time 0 for at least so many seconds. Its clock may be any: noon is found from the light itself. */
    public TabulatedCourse over(Course light, Sun sun, double interval, double seconds, long seed) {
        if (!(interval >= 2 * MINUTE && interval <= Sun.DAY)) {
            throw new IllegalArgumentException(
                    "Clouds need means over 2 minutes to a day, and these are over " + Numbers.brief(interval) + " s.");
        }
        if (seconds > LONGEST) {
            throw new IllegalArgumentException("Clouds are made for up to 20 years at a time.");
        }
        int parts = (int) Math.round(interval / MINUTE);
        double step = interval / parts;
        double start =
                light instanceof TabulatedCourse table && !table.linear() && !table.isConstant() && interval < Sun.DAY
                        ? -((interval - light.nextBreak(0) % interval) % interval)
                        : 0;
        double[] times = IntStream.range(0, parts * (int) Math.ceil((seconds - start) / interval))
                .mapToDouble(i -> start + i * step)
                .toArray();
        double[] values =
                Arrays.stream(times).map(time -> light.at(time + step / 2)).toArray();
        double late = noon(times, values) + step / 2 - Sun.DAY / 2;
        double[] cover = cover(times.length, step, seed);
        for (int from = 0; from < times.length; from += parts) {
            double[] clear = Arrays.stream(times, from, from + parts)
                    .map(time -> sun.clearSky(time + step / 2 - late))
                    .toArray();
            double[] means = Arrays.copyOfRange(values, from, from + parts);
            Arrays.setAll(clear, i -> means[i] > 0 ? clear[i] : 0);
            if (Rows.mean(means) > 0) {
                System.arraycopy(
                        minutes(Rows.mean(means), clear, Arrays.copyOfRange(cover, from, from + parts)),
                        0,
                        values,
                        from,
                        parts);
            }
        }
        return new TabulatedCourse(times, values, false, Double.POSITIVE_INFINITY);
    }

    private double[] minutes(double mean, double[] clear, double[] cover) {
        double clearness = mean / Rows.mean(clear);
        double low = Math.min(dull * clearness, dullest);
        double high = Math.max(clearness, Math.min(bright * clearness, BRIGHTEST));
        double[] light = clear;
        double threshold = 0;
        for (double change = 4; change > 0.01; change /= 2) {
            double edge = threshold;
            light = Rows.combine(
                    clear,
                    cover,
                    (sky, cloud) -> sky * (low + (high - low) / (1 + Math.exp((cloud - edge) / softness))));
            threshold += Rows.mean(light) < mean ? change : -change;
        }
        double rest = mean / Rows.mean(light);
        return Arrays.stream(light).map(value -> value * rest).toArray();
    }

    private double[] cover(int count, double step, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] kept = {Math.exp(-step / memory), Math.exp(-step / SLOW)};
        double[] state = {random.nextGaussian(), random.nextGaussian()};
        double[] cover = new double[count];
        for (int i = 0; i < count; i++) {
            Arrays.setAll(state, k -> kept[k] * state[k] + Math.sqrt(1 - kept[k] * kept[k]) * random.nextGaussian());
            cover[i] = state[0] + state[1];
        }
        return cover;
    }

    /** The time of day around which the light is centred. */
    private static double noon(double[] times, double[] light) {
        double turn = 2 * Math.PI / Sun.DAY;
        double angle = Math.atan2(
                Rows.dot(
                        light,
                        Arrays.stream(times).map(time -> Math.sin(turn * time)).toArray()),
                Rows.dot(
                        light,
                        Arrays.stream(times).map(time -> Math.cos(turn * time)).toArray()));
        return (angle / turn + Sun.DAY) % Sun.DAY;
    }
}
