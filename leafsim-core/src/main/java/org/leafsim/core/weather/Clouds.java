package org.leafsim.core.weather;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.MadeCourse;
import org.leafsim.core.course.Recipe;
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
public record Clouds(double dull, double dullest, double bright, double memory, double softness)
        implements Serializable {
    /** From the odd days of a record at Helsinki; the example CloudCheck derives them again. */
    public static final Clouds USUAL = new Clouds(0.41, 0.389, 3.39, 630, 1.03);

    private static final double MINUTE = 60;
    /** Beside a cloud, the light exceeds a clear sky's. */
    private static final double BRIGHTEST = 1.1;
    /** Seconds. Within a day, the weather itself changes too. This has not been fitted. */
    private static final double SLOW = 7200;

    /** How long a light is watched to find its noon, and how often. A table is watched to its end, up to a year. */
    private static final double WATCHED = 2 * Sun.DAY;

    private static final double GLANCE = 600;

    /**
     * The light with these clouds, without end. Its clock may be any: noon is found from the light itself.
     *
     * @param seconds how much of it a file of points gets
     */
    public MadeCourse over(Course light, Sun sun, double interval, double seconds, long seed) {
        if (!(interval >= 2 * MINUTE && interval <= Sun.DAY)) {
            throw new IllegalArgumentException(
                    "Clouds need means over 2 minutes to a day, and these are over " + Numbers.brief(interval) + " s.");
        }
        return new MadeCourse(
                new Over(
                        this,
                        light,
                        sun.latitude(),
                        sun.firstDay(),
                        noon(light),
                        origin(light, interval),
                        interval,
                        seed),
                seconds);
    }

    /**
     * Clouds over one light, about a day at once.
     *
     * @param noon on the light's clock, s
     * @param origin when an interval starts, s
     */
    public record Over(
            Clouds clouds,
            Course source,
            double latitude,
            int dayOfYear,
            double noon,
            double origin,
            double interval,
            long seed)
            implements Recipe {
        @Override
        public double blockLength() {
            return intervals() * interval;
        }

        @Override
        public void make(long block, Levels levels) {
            Sun sun = new Sun(latitude, dayOfYear);
            int parts = (int) Math.round(interval / MINUTE);
            int count = parts * intervals();
            double step = interval / parts;
            double[] cover = clouds.cover(count, step, seed, block);
            double[] times = new double[count + 1];
            Arrays.setAll(times, i -> i < count ? startOf(block) + i * step : startOf(block + 1));
            for (int from = 0; from < count; from += parts) {
                double[] light = new double[parts];
                double[] clear = new double[parts];
                for (int i = 0; i < parts; i++) {
                    light[i] = source.mean(times[from + i], times[from + i + 1]);
                    clear[i] = light[i] > 0 ? sun.clearSky(times[from + i] + step / 2 - noon + Sun.DAY / 2) : 0;
                }
                double mean = Rows.mean(light);
                light = mean > 0 ? clouds.minutes(mean, clear, Arrays.copyOfRange(cover, from, from + parts)) : light;
                for (int i = 0; i < parts; i++) {
                    levels.add(light[i], times[from + i + 1]);
                }
            }
        }

        @Override
        public String describe() {
            return "with clouds";
        }

        private int intervals() {
            return (int) Math.ceil(Sun.DAY / interval);
        }
    }

    private double[] minutes(double mean, double[] clear, double[] cover) {
        double clearness = mean / Rows.mean(clear);
        double low = Math.min(dull * clearness, dullest);
        double high = Math.max(clearness, Math.min(bright * clearness, BRIGHTEST));
        // The logistic's exponential is split in two, so that the search for its threshold needs few.
        double[] odds = new double[clear.length];
        Arrays.setAll(odds, i -> clear[i] > 0 ? Math.exp(cover[i] / softness) : 0);
        double[] light = new double[clear.length];
        double reached = 0;
        double threshold = 0;
        for (double change = 4; change > 0.01; change /= 2) {
            double edge = Math.exp(-threshold / softness);
            reached = 0;
            for (int i = 0; i < light.length; i++) {
                light[i] = clear[i] * (low + (high - low) / (1 + odds[i] * edge));
                reached += light[i] / light.length;
            }
            threshold += reached < mean ? change : -change;
        }
        double rest = mean / reached;
        Arrays.setAll(light, i -> light[i] * rest);
        return light;
    }

    /** Each of its two parts starts from the block's own first numbers, and is bent to end at the next block's. */
    private double[] cover(int count, double step, long seed, long block) {
        Random random = Recipe.random(seed, block);
        Random next = Recipe.random(seed, block + 1);
        double[] states = {random.nextGaussian(), random.nextGaussian()};
        double[] times = {memory, SLOW};
        double[] cover = new double[count];
        for (int k = 0; k < states.length; k++) {
            double kept = Math.exp(-step / times[k]);
            double fresh = Math.sqrt(1 - kept * kept);
            for (int i = 0; i < count; i++) {
                cover[i] += states[k];
                states[k] = kept * states[k] + fresh * random.nextGaussian();
            }
            double gap = next.nextGaussian() - states[k];
            for (int i = count - 1; i >= 0; i--) {
                gap *= kept;
                cover[i] += gap;
            }
        }
        return cover;
    }

    /** Where the light already steps once in an interval, the intervals are its own. Otherwise they start at 0. */
    private static double origin(Course light, double interval) {
        if (!(light instanceof TabulatedCourse table) || table.linear() || table.isConstant() || interval == Sun.DAY) {
            return 0;
        }
        double[] breaks = DoubleStream.iterate(light.nextBreak(0), Double::isFinite, light::nextBreak)
                .limit(100)
                .toArray();
        long inStep = Arrays.stream(breaks)
                .filter(time -> Math.abs(Math.IEEEremainder(time - breaks[0], interval)) < interval / 100)
                .count();
        return inStep > 0.8 * breaks.length ? -((interval - breaks[0] % interval) % interval) : 0;
    }

    /** The time of day around which the light is centred. */
    private static double noon(Course light) {
        double span = light instanceof TabulatedCourse table && Double.isFinite(table.lastTime())
                ? Sun.DAY * Math.min(366, Math.max(1, Math.ceil(table.lastTime() / Sun.DAY)))
                : WATCHED;
        double turn = 2 * Math.PI / Sun.DAY;
        double sines = 0;
        double cosines = 0;
        for (double time = GLANCE / 2; time < span; time += GLANCE) {
            double value;
            try {
                value = light.at(time);
            } catch (RuntimeException ended) {
                break; // A function need have no values beyond the run. One that gets here will hear of it.
            }
            sines += value > 0 ? value * Math.sin(turn * time) : 0;
            cosines += value > 0 ? value * Math.cos(turn * time) : 0;
        }
        return (Math.atan2(sines, cosines) / turn + Sun.DAY) % Sun.DAY;
    }
}
