package org.leafsim.core.read.measure;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Air;
import org.leafsim.core.weather.Days;
import org.leafsim.core.weather.Sun;

/** Makes days and nights of rows that are whole days. */
final class DailyDrivers {
    private DailyDrivers() {}

    /** How many of the rows count. Such a file is often padded with empty days to the end of the year. */
    static int used(Contents contents, int[] rows, Times times) {
        int[] lit = times.daily()
                ? Outcome.of(() -> contents.driver(Quantity.PPFD))
                        .value()
                        .map(all -> Rows.present(Rows.pick(all, rows)))
                        .orElse(new int[0])
                : new int[0];
        return lit.length > 0 && lit[lit.length - 1] < rows.length - 2 ? lit[lit.length - 1] + 1 : rows.length;
    }

    /**
     * @param joined each quantity's daily values, with their gaps filled
     * @param patchy those whose gaps are too long to fill, in each row
     * @param seconds of the rows, in whole days from the first
     */
    static Map<String, TabulatedCourse> of(
            Site site,
            Times times,
            Map<String, TabulatedCourse> joined,
            Map<String, double[]> patchy,
            double[] seconds,
            Set<String> notes) {
        Sun sun = site.sun(times, "to make days and nights of daily weather needs");
        if (joined.containsKey("tMin") != joined.containsKey("tMax") && !joined.containsKey("tLeaf")) {
            String lacking = joined.containsKey("tMin") ? "tMax" : "tMin";
            throw new IllegalArgumentException(
                    "the days have no " + lacking + ". Name its column with Measurements.reader().column(\"" + lacking
                            + "\", name), or take the default temperature with ignore(\"tMin\") and ignore(\"tMax\").");
        }
        int count = 1 + (int) (seconds[seconds.length - 1] / Sun.DAY);
        Map<String, double[]> daily = new HashMap<>();
        joined.forEach((key, course) -> daily.put(key, Rows.of(count, day -> course.at(day * Sun.DAY))));
        patchy.forEach((key, values) -> {
            double[] byDay = Rows.constant(count, Double.NaN);
            IntStream.range(0, values.length).forEach(row -> byDay[(int) (seconds[row] / Sun.DAY)] = values[row]);
            daily.put(key, byDay);
        });
        if (Double.isFinite(site.height())) {
            daily.putIfAbsent("pressure", new double[] {Air.pressure(site.height())});
        }
        notes.add("The rows are days. environment() makes days and nights of them at latitude "
                + Numbers.brief(sun.latitude()) + ", from midnight in solar time."
                + (daily.containsKey("tMin") && daily.containsKey("tMax")
                        ? ""
                        : " Without each day's minimum and maximum, the temperature has no daily course.")
                + (joined.containsKey("rh")
                        ? ""
                        : " Where there is no humidity, the dew point is taken to be the day's minimum temperature."));
        return Days.courses(sun, daily);
    }
}
