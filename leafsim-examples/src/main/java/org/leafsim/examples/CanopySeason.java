package org.leafsim.examples;

import java.nio.file.Path;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.data.Measurements;

/**
 * Runs the {@link Canopy} from May to September. Arguments: a weather file that starts at midnight on 1 January, local
 * time, and has a column {@code precip} in mm; and the latitude.
 */
public final class CanopySeason {
    private static final double DAY = 86_400;

    private CanopySeason() {}

    public static void main(String[] args) {
        if (args.length != 2) {
            throw new IllegalArgumentException("Give a weather file and the latitude: -Dargs=\"weather.csv 40\"");
        }
        System.out.println(
                "May to September: " + run(Measurements.read(Path.of(args[0])), Double.parseDouble(args[1]), 121, 274));
    }

    static Canopy run(Measurements weather, double latitude, int firstDay, int endDay) {
        Environment drivers = weather.environment();
        double[] seconds = weather.seconds();
        double[] rain = weather.values("precip");
        Canopy canopy = new Canopy(Leaf.builder().build());
        for (int row = 0; row + 1 < seconds.length; row++) {
            if (seconds[row] >= firstDay * DAY && seconds[row] < endDay * DAY) {
                double length = seconds[row + 1] - seconds[row];
                double sun = sineOfSun(Math.toRadians(latitude), (seconds[row] + length / 2) / DAY);
                canopy.step(drivers, seconds[row], length, sun, Double.isNaN(rain[row]) ? 0 : rain[row]);
            }
        }
        return canopy;
    }

    private static double sineOfSun(double latitude, double day) {
        double declination = Math.toRadians(-23.44) * Math.cos(2 * Math.PI * (day + 10) / 365);
        return Math.sin(latitude) * Math.sin(declination)
                - Math.cos(latitude) * Math.cos(declination) * Math.cos(2 * Math.PI * day);
    }
}
