package org.leafsim;

import com.google.errorprone.annotations.CheckReturnValue;
import java.io.Serializable;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.FunctionCourse;
import org.leafsim.core.course.MadeCourse;
import org.leafsim.core.course.Sky;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.run.Durations;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.weather.Clouds;
import org.leafsim.core.weather.Flecks;
import org.leafsim.core.weather.Sun;

/**
 * How one condition, such as light, changes with time. Times are seconds from the start of the run; values are in
 * the unit of the driver they are given to. The solver never steps across a break. Immutable and thread-safe.
 *
 * <pre>{@code
 * Driver step = Driver.steps(new double[] {0, 300}, new double[] {50, 1500});
 * }</pre>
 */
public final class Driver implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double NO_REPEAT = Double.POSITIVE_INFINITY;

    final Course course;

    Driver(Course course) {
        this.course = course;
    }

    /** Always the same value. */
    public static Driver constant(double value) {
        return new Driver(TabulatedCourse.constant(value));
    }

    /** Takes each value at its time and holds it until the next. Before the first time, it has the first value. */
    public static Driver steps(double[] seconds, double[] values) {
        return new Driver(new TabulatedCourse(seconds, values, false, NO_REPEAT));
    }

    /** Joins the points by straight lines, and is level before the first and after the last. */
    public static Driver linear(double[] seconds, double[] values) {
        return new Driver(new TabulatedCourse(seconds, values, true, NO_REPEAT));
    }

    /** Any function of time, followed closely enough to see every feature that lasts a second. */
    public static Driver function(TimeFunction function) {
        return function(function, Duration.ofSeconds(1));
    }

    /** Any function of time. The solver stops at each multiple of the resolution, so a coarser one runs faster. */
    public static Driver function(TimeFunction function, Duration resolution) {
        return new Driver(new FunctionCourse(new Adapted(function), atLeastAMillisecond("resolution", resolution), 0));
    }

    /** A square wave that starts in the shade, and repeats for ever. */
    public static Driver flecks(double shade, Duration shadeLength, double fleck, Duration fleckLength) {
        double dim = atLeastAMillisecond("shadeLength", shadeLength);
        double period = dim + atLeastAMillisecond("fleckLength", fleckLength);
        return new Driver(new TabulatedCourse(new double[] {0, dim}, new double[] {shade, fleck}, false, period));
    }

    /** Half a sine from 06:00 to 18:00, repeated daily. Time 0 is midnight. */
    public static Driver clearDay(double peak) {
        return clearDay(peak, Duration.ofHours(12));
    }

    /** Half a sine centred on noon, repeated daily. Time 0 is midnight. */
    public static Driver clearDay(double peak, Duration daylight) {
        return new Driver(Sky.clear(peak, Durations.positiveSeconds("daylight", daylight)));
    }

    /** A {@link #clearDay(double)} under passing clouds, in one-minute steps. The same seed gives the same clouds. */
    public static Driver cloudyDay(double peak, long seed) {
        return cloudyDay(peak, Duration.ofHours(12), seed);
    }

    /** A {@link #clearDay(double, Duration)} under passing clouds. Every day has the same clouds. */
    public static Driver cloudyDay(double peak, Duration daylight, long seed) {
        return new Driver(Sky.cloudy(peak, Durations.positiveSeconds("daylight", daylight), seed));
    }

    /**
     * This light with passing clouds, minute by minute, for as long as a run asks. Each hour's mean is kept, or each day's if that is the
     * {@code interval}. The same seed gives the same clouds. A file's light has {@code Measurements.environmentWithClouds}.
     *
     * @param length how much of it an SBML file gets, and a checkpoint if this light is a {@link #function}; it changes no value
     * @param latitude degrees north
     * @param dayOfYear the day in which time 0 lies, from 1
     * @since 0.2
     */
    @CheckReturnValue
    public Driver withClouds(Duration interval, Duration length, double latitude, int dayOfYear, long seed) {
        return new Driver(Clouds.USUAL.over(
                course,
                new Sun(latitude, dayOfYear),
                Durations.positiveSeconds("interval", interval),
                Durations.positiveSeconds("length", length),
                seed));
    }

    /**
     * The light on a leaf under so many m² of leaves for each m² of ground, when this is the light on the horizontal above: shade, and
     * flecks of a second or so. On average it is what a canopy's leaves have at that depth, scattered light included. The sun stands at
     * 45°, and a fifth of the light is diffuse. It goes on for as long as a run asks, and the same seed gives the same flecks.
     *
     * @param length as for {@link #withClouds}
     * @since 0.2
     */
    @CheckReturnValue
    public Driver underCanopy(double leafArea, Duration length, long seed) {
        return new Driver(
                new MadeCourse(new Flecks(course, leafArea, seed), Durations.positiveSeconds("length", length)));
    }

    /**
     * The same, under a sky of your own, such as a weather file's drivers of these names. An overcast sky makes no flecks.
     *
     * @param sunHeight degrees
     * @param diffuseShare of the light above, 0 to 1
     * @since 0.3
     */
    @CheckReturnValue
    public Driver underCanopy(double leafArea, Driver sunHeight, Driver diffuseShare, Duration length, long seed) {
        return new Driver(new MadeCourse(
                new Flecks(course, sunHeight.course, diffuseShare.course, leafArea, seed),
                Durations.positiveSeconds("length", length)));
    }

    /** The value at a time. */
    public double at(double seconds) {
        return course.at(seconds);
    }

    /** Drivers are equal when they have the same points or the very same function, or were made alike from equal ones. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Driver that && course.equals(that.course);
    }

    @Override
    public int hashCode() {
        return course.hashCode();
    }

    @Override
    public String toString() {
        return "Driver[" + course.describe("") + "]";
    }

    private static double atLeastAMillisecond(String name, Duration duration) {
        double seconds = Durations.seconds(name, duration);
        if (seconds < 1e-3) {
            throw new IllegalArgumentException(
                    name + " = " + Numbers.brief(seconds) + " s is out of range (allowed: 0.001 s or more).");
        }
        return seconds;
    }

    /** A record, where a lambda would never equal another of the same function. */
    private record Adapted(TimeFunction function) implements FunctionCourse.Formula {
        Adapted {
            Objects.requireNonNull(function, "function");
        }

        @Override
        public double at(double seconds) {
            return function.at(seconds);
        }
    }
}
