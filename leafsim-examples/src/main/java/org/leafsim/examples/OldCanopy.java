package org.leafsim.examples;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.leafsim.Batch;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.Solver;

/** A host model: layers of sunlit and shaded leaves, each with its own energy balance. Its fluxes are for a m² of ground. */
final class OldCanopy {
    private static final int LAYERS = 3;
    private static final double DIFFUSE_SHARE = 0.25;
    private static final double DIFFUSE_EXTINCTION = 0.7;
    private static final List<String> AIR = List.of("ca", "tAir", "rh", "wind", "pressure");

    /** Means over a step: net uptake in µmol m⁻² s⁻¹, and transpiration in mmol m⁻² s⁻¹. */
    record Fluxes(double uptake, double respiration, double transpiration) {}

    private final Environment weather;
    private final double latitude;
    private final int firstDay;
    private final Batch leaves;
    private final double[] areas = new double[2 * LAYERS];
    private final double[] values = new double[2 * LAYERS];

    /** The weather's time 0 is the midnight, in local time, that starts this day of the year. */
    OldCanopy(Leaf leaf, Environment weather, double latitude, int firstDay) {
        this.weather = weather;
        this.latitude = latitude;
        this.firstDay = firstDay;
        Simulation atNight = Simulation.of(leaf.toBuilder().energyBalance().build())
                .in(Environment.builder().ppfd(0).build())
                .using(Solver.coarse());
        leaves = Batch.of(Collections.nCopies(2 * LAYERS, atNight));
    }

    Fluxes step(double time, double seconds, double leafArea, double psiSoil) {
        double middle = time + seconds / 2;
        double light = weather.driver("ppfd").at(middle);
        double beamExtinction = 0.5 / Math.max(0.1, sineOfSun(firstDay + middle / 86_400));
        for (int i = 0; i < values.length; i++) {
            boolean sunlit = i % 2 == 0;
            double top = Math.floorDiv(i, 2) * leafArea / LAYERS;
            double bottom = top + leafArea / LAYERS;
            double sunlitArea = (Math.exp(-beamExtinction * top) - Math.exp(-beamExtinction * bottom)) / beamExtinction;
            double diffuse =
                    (Math.exp(-DIFFUSE_EXTINCTION * top) - Math.exp(-DIFFUSE_EXTINCTION * bottom)) / (bottom - top);
            areas[i] = sunlit ? sunlitArea : bottom - top - sunlitArea;
            values[i] = light * (DIFFUSE_SHARE * diffuse + (sunlit ? (1 - DIFFUSE_SHARE) * beamExtinction : 0));
        }
        leaves.set("ppfd", values);
        AIR.forEach(key -> setAll(key, weather.driver(key).at(middle)));
        setAll("psiSoil", psiSoil);
        double carbon = total("carbonGain");
        double water = total("waterLoss");
        leaves.advance(seconds);
        return new Fluxes(
                1000 * (total("carbonGain") - carbon) / seconds,
                total("r"),
                1000 * (total("waterLoss") - water) / seconds);
    }

    private void setAll(String key, double value) {
        Arrays.fill(values, value);
        leaves.set(key, values);
    }

    private double total(String key) {
        leaves.get(key, values);
        return IntStream.range(0, areas.length)
                .mapToDouble(i -> areas[i] * values[i])
                .sum();
    }

    private double sineOfSun(double day) {
        double north = Math.toRadians(latitude);
        double declination = Math.toRadians(-23.44) * Math.cos(2 * Math.PI * (day + 9) / 365);
        return Math.sin(north) * Math.sin(declination)
                - Math.cos(north) * Math.cos(declination) * Math.cos(2 * Math.PI * day);
    }
}
