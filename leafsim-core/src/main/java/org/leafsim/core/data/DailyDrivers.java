package org.leafsim.core.data;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.read.measure.Site;
import org.leafsim.core.read.measure.Times;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Air;
import org.leafsim.core.weather.Days;
import org.leafsim.core.weather.Sun;

/** Makes days and nights of rows that are whole days. */
final class DailyDrivers {
    private DailyDrivers() {}

    /** From each quantity's value on each day. */
    static Map<String, TabulatedCourse> of(Site site, Times times, Map<String, double[]> daily, Set<String> notes) {
        Sun sun = site.sun(times, "to make days and nights of daily weather needs");
        List<String> lacking =
                Stream.of("tMin", "tMax").filter(key -> !daily.containsKey(key)).toList();
        if (lacking.size() == 1 && !daily.containsKey("tLeaf")) {
            throw new IllegalArgumentException("the days have no " + lacking.get(0)
                    + ". Name its column with Measurements.reader().column(\"" + lacking.get(0)
                    + "\", name), or take the default temperature with ignore(\"tMin\") and ignore(\"tMax\").");
        }
        if (Double.isFinite(site.height())) {
            daily.putIfAbsent("pressure", new double[] {Air.pressure(site.height())});
        }
        boolean humid = daily.containsKey("rh") && Rows.allFinite(daily.get("rh"));
        notes.add("The rows are days. environment() makes days and nights of them at latitude "
                + Numbers.brief(sun.latitude()) + ", from midnight in solar time."
                + (lacking.isEmpty()
                        ? ""
                        : " Without each day's minimum and maximum, the temperature has no daily course.")
                + (humid || !lacking.isEmpty()
                        ? ""
                        : " Where there is no humidity, the dew point is taken to be the day's minimum temperature."));
        if (!humid && !lacking.isEmpty() && daily.containsKey("tLeaf")) {
            notes.add(
                    "Warning: days with neither a humidity nor a minimum temperature get saturated air, in which a leaf loses no water.");
        }
        return Days.courses(sun, daily);
    }
}
