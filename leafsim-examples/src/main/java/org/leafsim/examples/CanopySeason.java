package org.leafsim.examples;

import java.nio.file.Path;
import org.leafsim.Leaf;
import org.leafsim.Species;
import org.leafsim.data.Measurements;

/**
 * Runs a {@link OldCanopy} of wheat under passing clouds, over a bucket of soil water that feeds back through psiSoil. Arguments: an hourly or
 * daily weather file with dates and a column of rain in mm; its latitude; the day of the year at whose midnight it starts; the name of that column.
 */
public final class CanopySeason {
    private static final double STEP = 300;
    private static final double LEAF_AREA = 4;
    private static final double FIELD_CAPACITY = 200;
    private static final double MM_PER_MMOL = 1.8015e-5;
    private static final double GRAMS_PER_MICROMOL = 1.2011e-5;

    /** Carbon in g, and water in mm, for a m² of ground. */
    record Season(double carbon, double transpiration, double soilWater) {}

    private CanopySeason() {}

    public static void main(String[] args) {
        if (args.length != 4) {
            throw new IllegalArgumentException(
                    "Give a weather file, its latitude, its first day and its column of rain: -Dargs=\"season.wth 40 121 RAIN\"");
        }
        double latitude = Double.parseDouble(args[1]);
        System.out.println(run(
                Measurements.reader().latitude(latitude).read(Path.of(args[0])),
                latitude,
                Integer.parseInt(args[2]),
                args[3]));
    }

    static Season run(Measurements weather, double latitude, int firstDay, String rainColumn) {
        OldCanopy canopy = new OldCanopy(Leaf.of(Species.WHEAT), weather.environmentWithClouds(1), latitude, firstDay);
        double[] seconds = weather.seconds();
        double[] rain = weather.values(rainColumn);
        Season season = new Season(0, 0, FIELD_CAPACITY);
        int row = 0;
        for (double time = 0; time < weather.duration().toSeconds(); time += STEP) {
            double soil = season.soilWater();
            for (; row < seconds.length && seconds[row] <= time; row++) {
                soil = Math.min(FIELD_CAPACITY, soil + (rain[row] > 0 ? rain[row] : 0));
            }
            OldCanopy.Fluxes fluxes = canopy.step(
                    time, STEP, LEAF_AREA, Math.max(-10, -0.033 * Math.pow(Math.max(1, soil) / FIELD_CAPACITY, -4.5)));
            double lost = fluxes.transpiration() * STEP * MM_PER_MMOL;
            season = new Season(
                    season.carbon() + fluxes.uptake() * STEP * GRAMS_PER_MICROMOL,
                    season.transpiration() + lost,
                    soil - lost);
        }
        return season;
    }
}
