package org.leafsim.examples;

import java.nio.file.Path;
import java.time.Duration;
import org.leafsim.Canopy;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.Species;
import org.leafsim.Stepper;
import org.leafsim.data.Measurements;

/**
 * A host model's daily loop: it grows the leaves and keeps the soil's water, and a {@link Canopy} of wheat gives it carbon and
 * transpiration. Arguments: a DSSAT file with rain, its latitude, and its first day of the year. src/host has the same in Fortran.
 */
public final class CanopySeason {
    /** mm. */
    private static final double FIELD_CAPACITY = 200;
    /** m² of leaf for each g of carbon that the canopy gains. */
    private static final double LEAF_FOR_CARBON = 0.01;

    private static final double GRAMS_PER_MMOL = 0.012011;
    private static final double MM_PER_MOL = 0.018015;

    /** Carbon in g, and water in mm, for a m² of ground. */
    record Season(double carbon, double transpiration, double soilWater) {}

    private CanopySeason() {}

    public static void main(String[] args) {
        String[] given = args.length == 0 ? new String[] {"leafsim-examples/samples/season.wth", "48", "105"} : args;
        if (given.length != 3) {
            throw new IllegalArgumentException(
                    "Give a DSSAT file, its latitude and its first day of the year: -Dargs=\"season.wth 48 105\"");
        }
        Season season =
                run(Measurements.read(Path.of(given[0])), Double.parseDouble(given[1]), Integer.parseInt(given[2]));
        Output.print(
                "season: %.6f g of carbon, %.6f mm transpired, %.6f mm left in the soil",
                season.carbon(), season.transpiration(), season.soilWater());
    }

    static Season run(Measurements weather, double latitude, int firstDay) {
        double[] radiation = weather.raw("SRAD");
        double[] tMin = weather.raw("TMIN");
        double[] tMax = weather.raw("TMAX");
        double[] rain = weather.raw("RAIN");
        Stepper field = Simulation.of(Canopy.of(Leaf.of(Species.WHEAT)))
                .in(Environment.builder().ppfd(0).build())
                .start();
        double carbon = 0;
        double water = 0;
        double soil = FIELD_CAPACITY;
        for (int day = 0; day < weather.size(); day++) {
            int dayOfYear = (firstDay - 1 + day) % 365 + 1;
            field.follow(Environment.builder()
                    .day(latitude, dayOfYear, radiation[day], tMin[day], tMax[day])
                    .build());
            field.set("lai", Math.min(5, 0.5 + LEAF_FOR_CARBON * Math.max(0, carbon)));
            field.set("psiSoil", Math.max(-10, -0.033 * Math.pow(Math.max(1, soil) / FIELD_CAPACITY, -4.5)));
            field.advance(Duration.ofDays(1));
            double transpired = field.get("waterLoss") * MM_PER_MOL - water;
            carbon = field.get("carbonGain") * GRAMS_PER_MMOL;
            water += transpired;
            soil = Math.min(FIELD_CAPACITY, soil + rain[day] - transpired);
        }
        return new Season(carbon, water, soil);
    }
}
