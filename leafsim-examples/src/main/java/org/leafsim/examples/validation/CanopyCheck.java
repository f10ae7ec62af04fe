package org.leafsim.examples.validation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leafsim.Canopy;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Species;
import org.leafsim.analysis.SlownessLoss;

/** What a canopy's day hangs on: its number of layers, its {@code fleckMemory}, and its leaves' slow processes. */
final class CanopyCheck {
    private static final Duration DAY = Duration.ofDays(1);
    private static final int MANY_LAYERS = 12;
    /** MJ m⁻² in a midsummer day at 40° N. */
    private static final double CLEAR = 30;

    private static final double OVERCAST = 10;
    private static final double[] MEMORIES = {5, 60, 150, 300, 1200, Quickened.ENDLESS};

    private CanopyCheck() {}

    static Table layers() {
        Table table = new Table("leaf area", "sky", "1 layer", "2", "3", "4", "5");
        Canopy wheat = Canopy.of(Leaf.of(Species.WHEAT));
        for (int lai : new int[] {1, 4, 8}) {
            for (double radiation : new double[] {CLEAR, OVERCAST}) {
                Environment weather = summer(radiation, lai);
                Result many = day(wheat.withLayers(MANY_LAYERS), weather);
                List<Object> cells = new ArrayList<>(List.of(lai, radiation == CLEAR ? "clear" : "overcast"));
                for (int layers = 1; layers <= 5; layers++) {
                    Result few = day(wheat.withLayers(layers), weather);
                    for (String key : List.of("carbonGain", "waterLoss")) {
                        cells.add(100 * (few.last(key) / many.last(key) - 1));
                    }
                }
                table.row("%d | %s" + " | %+.1f (%+.1f)".repeat(5), cells.toArray());
            }
        }
        return table;
    }

    static Table lossByMemory() {
        Table table = new Table("leaf", "5 s", "60 s", "150 s", "300 s", "1200 s", "endless");
        Environment weather = summer(CLEAR, 4);
        variants().forEach((name, canopy) -> {
            double instant = Simulation.of(canopy)
                    .in(weather)
                    .sampleEvery(DAY)
                    .runAcclimated(DAY)
                    .last("carbonGain");
            List<Object> cells = new ArrayList<>(List.of(name));
            for (double memory : MEMORIES) {
                cells.add(100
                        * (1 - day(canopy.with("fleckMemory", memory), weather).last("carbonGain") / instant));
            }
            table.row("%s" + " | %.1f".repeat(MEMORIES.length), cells.toArray());
        });
        return table;
    }

    static Table lossByCause() {
        Table table = new Table("leaf", "stomata", "Rubisco's activation", "induction", "quenching", "the rest", "all");
        canopies().forEach((name, canopy) -> {
            SlownessLoss loss = SlownessLoss.of(canopy, summer(CLEAR, 4), DAY);
            double percent = 100 / loss.instantGain();
            table.row(
                    "%s" + " | %.1f".repeat(6),
                    name,
                    percent * loss.stomata(),
                    percent * loss.rubiscoActivation(),
                    percent * (loss.electronTransport() - loss.quenching()),
                    percent * loss.quenching(),
                    percent * loss.metabolitePools(),
                    percent * loss.total());
        });
        return table;
    }

    private static Map<String, Canopy> canopies() {
        Map<String, Canopy> canopies = new LinkedHashMap<>();
        canopies.put("wheat", Canopy.of(Leaf.of(Species.WHEAT)));
        canopies.put("soybean", Canopy.of(Leaf.of(Species.SOYBEAN)));
        canopies.put("Vcmax 105, Jmax 189", Canopy.of(Leaf.fromFarquhar(105, 189)));
        return canopies;
    }

    /** With the last of them changed in what keeps its loss down, one thing after another. */
    private static Map<String, Canopy> variants() {
        Map<String, Canopy> canopies = canopies();
        Canopy even = List.copyOf(canopies.values()).get(canopies.size() - 1).with("capacityDecay", 0);
        Canopy bare = even.with("reserveSize", 1).with("reserveDebt", 0).with("reserveCost", 0);
        canopies.put("that with no fall of capacity", even);
        canopies.put("and no reserve", bare);
        canopies.put(
                "and the paper's light response of activation",
                bare.with("alphaV", 0.0018).with("v0V", 0.16));
        return canopies;
    }

    private static Environment summer(double radiation, double lai) {
        return Environment.builder()
                .day(40, 172, radiation, 15, 27)
                .set("lai", lai)
                .build();
    }

    private static Result day(Canopy canopy, Environment weather) {
        return Simulation.of(canopy).in(weather).sampleEvery(DAY).run(DAY);
    }
}
