package org.leafsim.examples.validation;

import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Snapshot;
import org.leafsim.Stepper;
import org.leafsim.data.Measurements;

/** The boundary layer and the energy balance, against instruments, a wind tunnel and years of weather. */
final class RealAir {
    private static final Leaf OUTDOORS =
            Leaf.typical().toBuilder().energyBalance().build();

    private RealAir() {}

    static Table errors(DataFolder data) {
        Table table = new Table("check", "result");
        instrument(table, "an LI-6400, an A/Ci curve", data.read("gas-exchange/li6400_open6.2.2_aci.txt"));
        instrument(table, "an LI-6400, a light step", data.arabidopsis("1a", "step-70-800"));
        instrument(table, "an LI-6800, A/Ci curves", data.read("gas-exchange/li6800_v2.0.04_tobacco_aci.txt"));
        instrument(table, "an LI-6800, a light curve", data.read("gas-exchange/li6800_v2.1.08_aq.txt"));
        windTunnel(table, data.read("energy/wind_tunnel_leaf.csv"));
        year(table, "BE-Vie", data.read("weather/BE-Vie_2014_halfhourly.csv"));
        year(table, "US-Bo1", data.read("weather/biocro_US-Bo1_2004_hourly.csv"));
        return table;
    }

    private static void year(Table table, String site, Measurements weather) {
        Result year = Simulation.of(OUTDOORS)
                .in(weather.environment())
                .sampleEvery(Duration.ofMinutes(30))
                .run(weather.duration());
        DoubleSummaryStatistics warmer = IntStream.range(0, year.seconds().length)
                .mapToDouble(difference(year.values("tLeaf"), year.values("tAir")))
                .summaryStatistics();
        table.row(
                "a year of weather at %s | no failure; the leaf is %.0f to %+.0f K from the air",
                site, warmer.getMin(), warmer.getMax());
    }

    private static IntToDoubleFunction difference(double[] leaf, double[] air) {
        return row -> leaf[row] - air[row];
    }

    /** The leaf is given each row's gsw, and the CO2 in its cells that makes its uptake the row's A. */
    private static void instrument(Table table, String name, Measurements log) {
        Environment logged = log.environment();
        double[] transpiration = name.contains("6400")
                ? log.raw("Trmmol")
                : Arrays.stream(log.raw("E")).map(moles -> 1000 * moles).toArray();
        double worstCi = 0;
        double worstE = 0;
        for (int row = 0; row < log.values("A").length; row++) {
            Environment.Builder air = Environment.builder();
            for (String key : List.of("ca", "ds", "tLeaf", "pressure", "gbw")) {
                air.set(key, logged.driver(key).at(log.seconds()[row]));
            }
            Stepper leaf = Simulation.of(Leaf.typical()).in(air.build()).start();
            leaf.set("gs", log.values("gsw")[row] / 1.6);
            leaf.set("co2", 0);
            double starved = leaf.get("uptake");
            leaf.set("co2", 1);
            leaf.set("co2", (log.values("A")[row] - starved) / (leaf.get("uptake") - starved));
            worstCi = Math.max(worstCi, Math.abs(leaf.get("ci") / log.values("ci")[row] - 1));
            worstE = Math.max(worstE, Math.abs(leaf.get("E") / transpiration[row] - 1));
        }
        table.row(
                "ci and E at the log's own A and gsw: %s | within %.2f %% and %.2f %%",
                name, 100 * worstCi, 100 * worstE);
    }

    /** An artificial leaf in the dark, 0.03 m wide, with pores of 0.042 m s⁻¹ on one side, between walls as warm as the air. */
    private static void windTunnel(Table table, Measurements tunnel) {
        double worstTemperature = 0;
        double worstHeat = 0;
        for (int row = 0; row < tunnel.values("wind").length; row++) {
            double kelvin = tunnel.raw("tAir")[row];
            Leaf foil = OUTDOORS.with("leafWidth", 0.03)
                    .with("stomatalRatio", 0)
                    .with("emissivity", 1)
                    .with("gs0", 0.042 * 101_325 / (8.314 * kelvin) / 1.6);
            Environment air = Environment.builder()
                    .ppfd(0)
                    .pressure(101.325)
                    .airTemperature(kelvin - 273.15)
                    .wind(tunnel.values("wind")[row])
                    .vapourPressure(tunnel.raw("vapour pressure")[row] / 1000)
                    .longwave(5.670374e-8 * Math.pow(kelvin, 4))
                    .build();
            Snapshot state = Simulation.of(foil).in(air).steadyState();
            worstTemperature = Math.max(worstTemperature, Math.abs(state.get("tLeaf") - tunnel.values("tLeaf")[row]));
            worstHeat = Math.max(worstHeat, Math.abs(state.get("latentHeat") / tunnel.raw("latent heat")[row] - 1));
        }
        table.row(
                "an artificial leaf in a wind tunnel, 14 winds, nothing fitted | within %.2f K, and %.1f %% of the latent heat",
                worstTemperature, 100 * worstHeat);
    }
}
