package org.leafsim.core.weather;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/** Makes days and nights of daily weather. Time 0 is the midnight, in solar time, that starts the first day. */
public final class Days {
    private static final double DAY = Sun.DAY;
    private static final double HOUR = 3600;
    /** From sunrise to sunset. */
    private static final int PIECES = 12;
    /** The air is warmest this share of the daylight after noon, about two hours. */
    private static final double WARMEST = 0.17;
    /** The night's cooling takes this many time constants (Parton and Logan 1981). */
    private static final double COOLING = 2.2;

    /** The daily values that only go into others' courses. */
    private static final List<String> SHAPED =
            List.of("tMin", "tMax", "vapourPressure", "rh", "ds", "sunHeight", "diffuseShare");

    private final Sun sun;
    private final double[] coldest;
    private final double[] warmest;

    /** Each day's length, s, from the day before the first to the day after the last; and the sine of the sun's height at each of its points. */
    private final double[] lengths;

    private final double[][] heights;

    private Days(Sun sun, int count, double[] coldest, double[] warmest) {
        this.sun = sun;
        this.coldest = coldest;
        this.warmest = warmest;
        lengths = IntStream.rangeClosed(-1, count + 1)
                .mapToDouble(day -> Math.max(2 * HOUR, Math.min(DAY - HOUR, sun.daylight(day))))
                .toArray();
        heights = IntStream.range(0, count)
                .mapToObj(day -> Arrays.stream(points(day)).map(sun::height).toArray())
                .toArray(double[][]::new);
    }

    /**
     * The drivers, from each day's values under the drivers' keys, and {@code tMin} and {@code tMax}. Light is a mean over 24 hours. The vapour pressure has no daily course. A day's humidity or diffuse share may be missing.
     */
    public static Map<String, TabulatedCourse> courses(Sun sun, Map<String, double[]> daily) {
        Map<String, TabulatedCourse> courses = new HashMap<>();
        double[] mean = daily.getOrDefault("tAir", daily.getOrDefault("tLeaf", new double[0]));
        boolean ranged = daily.containsKey("tMin") && daily.containsKey("tMax");
        Days days = new Days(
                sun,
                daily.values().stream().mapToInt(values -> values.length).max().orElse(0),
                ranged ? daily.getOrDefault("tMin", mean) : mean,
                ranged ? daily.getOrDefault("tMax", mean) : mean);
        daily.forEach((key, values) -> {
            if (!SHAPED.contains(key) || (key.matches("rh|ds") && days.coldest.length == 0)) {
                courses.put(key, key.equals("ppfd") || key.equals("shortwave") ? days.light(values) : atNoon(values));
            }
        });
        if (daily.containsKey("ppfd")) {
            courses.putAll(days.sky(daily));
        }
        if (days.coldest.length > 0) {
            double[] vapour = new double[days.coldest.length];
            Arrays.setAll(
                    vapour,
                    day -> firstOf(
                            on(daily, "vapourPressure", day),
                            on(daily, "rh", day) / 100 * Air.saturation((days.coldest[day] + days.warmest[day]) / 2),
                            Air.saturation(days.coldest[day])));
            courses.putAll(days.air(atNoon(vapour), courses.getOrDefault("pressure", TabulatedCourse.constant(100))));
        }

        return courses;
    }

    /** One day, from its short-wave radiation in MJ m⁻² and its temperatures in °C. */
    public static Map<String, TabulatedCourse> one(
            Sun sun, double megajoules, double least, double most, double dewPoint, double kilopascals) {
        if (!(megajoules >= 0 && megajoules <= 50)) {
            throw new IllegalArgumentException("radiation = " + Numbers.brief(megajoules)
                    + " is out of range (allowed: 0 to 50 MJ m⁻² in a day).");
        }
        double[] vapour = {Air.saturation(dewPoint)};
        Gate.extremes(new double[] {least}, new double[] {most})
                .or(() -> Gate.vapour("vapour pressure at the dew point", vapour, new double[] {most}))
                .or(() -> Gate.dailyLight(new double[] {1e6 * megajoules / DAY}, new double[1], sun))
                .ifPresent(fault -> {
                    throw new IllegalArgumentException("This day cannot be: " + fault.example() + ". Check "
                            + (fault.example().contains("MJ")
                                    ? fault.cause()
                                    : "the order and the units of the temperatures")
                            + ".");
                });
        Map<String, TabulatedCourse> courses = courses(
                sun,
                Map.of(
                        "ppfd",
                        new double[] {1e6 * megajoules / DAY * Sun.PHOTONS_PER_JOULE},
                        "tMin",
                        new double[] {least},
                        "tMax",
                        new double[] {most},
                        "vapourPressure",
                        vapour,
                        "pressure",
                        new double[] {kilopascals}));
        courses.remove("pressure");
        return courses;
    }

    /** Each day's total is kept. The shape is that of Spitters et al. (1986). */
    private TabulatedCourse light(double[] means) {
        return byDay(day -> spread(day, means[day], 0.4));
    }

    /** The sun's height and the diffuse share, on the light's own points. Diffuse light follows the sun's height alone. */
    private Map<String, TabulatedCourse> sky(Map<String, double[]> daily) {
        return Map.of(
                "sunHeight",
                byDay(day -> Arrays.stream(heights[day])
                        .map(height -> height < 1e-9 ? 0 : Math.toDegrees(Math.asin(Math.min(1, height))))
                        .toArray()),
                "diffuseShare",
                byDay(day -> {
                    double light = firstOf(Sun.PHOTONS_PER_JOULE * on(daily, "shortwave", day), on(daily, "ppfd", day));
                    double share = firstOf(on(daily, "diffuseShare", day), sun.dailyDiffuseShare(light, day));
                    // The dullest days have no beam at noon either.
                    double lean = 0.4 * Math.min(1, 4 * (1 - share));
                    return Rows.combine(
                            spread(day, share, 0.4 - lean),
                            spread(day, 1, 0.4),
                            (diffuse, all) -> all > 0 ? Math.min(1, diffuse / all) : 1);
                }));
    }

    /** A day's mean over its points, as h·(1 + steepness·h) of the sine h of the sun's height. */
    private double[] spread(int day, double mean, double steepness) {
        double[] values = new double[PIECES + 1];
        double total = 0;
        for (int i = 1; i < PIECES; i++) {
            double height = Math.max(1e-3, heights[day][i]); // A polar night has twilight.
            values[i] = height * (1 + steepness * height);
            total += values[i] * daylight(day) / PIECES;
        }
        double scale = mean * DAY / total;
        Arrays.setAll(values, i -> scale * values[i]);
        return values;
    }

    private double[] points(int day) {
        double[] times = new double[PIECES + 1];
        Arrays.setAll(times, i -> sunrise(day) + daylight(day) * i / PIECES);
        return times;
    }

    private TabulatedCourse byDay(IntFunction<double[]> ofDay) {
        double[] times = new double[heights.length * (PIECES + 1)];
        double[] values = new double[times.length];
        for (int day = 0; day < heights.length; day++) {
            System.arraycopy(points(day), 0, times, day * (PIECES + 1), PIECES + 1);
            System.arraycopy(ofDay.apply(day), 0, values, day * (PIECES + 1), PIECES + 1);
        }
        return joined(times, values);
    }

    /** The temperature and humidity, as leaves with and without an energy balance need them. */
    private Map<String, TabulatedCourse> air(TabulatedCourse vapour, TabulatedCourse pressure) {
        double[] times = IntStream.rangeClosed(0, 24 * coldest.length)
                .mapToDouble(hour -> hour * HOUR)
                .toArray();
        double[] celsius = Arrays.stream(times).map(this::temperature).toArray();
        double[] humidity =
                Rows.combine(times, celsius, (time, air) -> Math.min(100, 100 * vapour.at(time) / Air.saturation(air)));
        double[] deficit = Rows.combine(
                times,
                celsius,
                (time, air) -> 1000 * Math.max(0, Air.saturation(air) - vapour.at(time)) / pressure.at(time));
        TabulatedCourse temperature = joined(times, celsius);
        return Map.of(
                "tAir", temperature, "tLeaf", temperature, "rh", joined(times, humidity), "ds", joined(times, deficit));
    }

    private static TabulatedCourse atNoon(double[] values) {
        return joined(
                IntStream.range(0, values.length)
                        .mapToDouble(day -> (day + 0.5) * DAY)
                        .toArray(),
                values);
    }

    private static TabulatedCourse joined(double[] times, double[] values) {
        return new TabulatedCourse(times, values, true, Double.POSITIVE_INFINITY);
    }

    /** A sine from the minimum at sunrise through the maximum to sunset, and then a decay to the next minimum. */
    private double temperature(double time) {
        int day = (int) Math.floor(time / DAY);
        day -= time < sunrise(day) ? 1 : 0;
        double length = daylight(day);
        double next = of(coldest, day + 1);
        double phase = Math.PI / 2 * Math.min(time - sunrise(day), length) / ((0.5 + WARMEST) * length);
        double base = phase < Math.PI / 2 ? of(coldest, day) : next;
        double byDay = base + (of(warmest, day) - base) * Math.sin(phase);
        double night = Math.max(0, time - sunrise(day) - length) / (sunrise(day + 1) - sunrise(day) - length);
        return next + (byDay - next) * (Math.exp(-COOLING * night) - Math.exp(-COOLING)) / (1 - Math.exp(-COOLING));
    }

    private double sunrise(int day) {
        return (day + 0.5) * DAY - daylight(day) / 2;
    }

    private double daylight(int day) {
        return lengths[day + 1];
    }

    private static double on(Map<String, double[]> daily, String key, int day) {
        double[] values = daily.get(key);
        return values == null ? Double.NaN : values[day];
    }

    private static double firstOf(double... values) {
        return Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .findFirst()
                .orElseThrow();
    }

    private static double of(double[] values, int day) {
        return values[Math.max(0, Math.min(values.length - 1, day))];
    }
}
