package org.leafsim.analysis;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Plot;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.core.text.Numbers;

/**
 * The carbon that a leaf loses to its own slowness, against one that is always at steady state. Each of three
 * processes is made instant in every combination, and gets its mean effect (its Shapley value). All in mmol m⁻².
 */
public final class SlownessLoss extends Report {
    private static final List<String> NAMES = List.of("stomata", "Rubisco activation", "electron transport");
    private static final List<List<String>> TIME_CONSTANTS = List.of(
            List.of("tauOpen", "tauClose"),
            List.of("tauActivation", "tauDeactivation"),
            List.of("tauJAtp", "tauJNadph"));
    private static final int COMBINATIONS = 8;

    /** Seconds: as fast as the model lets electron transport fall. */
    private static final double INSTANT = 0.1;

    /** The gain with each set of processes instant, a bit for each; then the gain at steady state. */
    private final double[] gains;

    private SlownessLoss(double[] gains, Runs runs) {
        super(runs, List.of());
        this.gains = gains;
    }

    /** Over this long in an environment, on all cores. */
    public static SlownessLoss of(Leaf leaf, Environment environment, Duration duration) {
        return of(leaf, environment, duration, Execution.allCores());
    }

    /** On other threads, or with a listener. */
    public static SlownessLoss of(Leaf leaf, Environment environment, Duration duration, Execution execution) {
        Simulation simulation = Simulation.of(leaf).in(environment).sampleEvery(duration);
        Runs runs = new Runs();
        List<Optional<Result>> results = execution
                .workers()
                .map(
                        "slowness",
                        COMBINATIONS + 1,
                        set -> runs.attempt(() -> set == COMBINATIONS
                                ? simulation.runAcclimated(duration)
                                : simulation.withModel(quickened(leaf, set)).run(duration)));
        if (runs.failed() > 0) {
            throw new IllegalStateException("The loss cannot be split. " + runs.summary());
        }
        return new SlownessLoss(
                results.stream()
                        .mapToDouble(result -> result.orElseThrow().last("carbonGain"))
                        .toArray(),
                runs);
    }

    /** What the leaf gains. */
    public double gain() {
        return gains[0];
    }

    /** What it would gain if it acclimated instantly. */
    public double instantGain() {
        return gains[COMBINATIONS];
    }

    /** The difference, which the four parts add up to. */
    public double total() {
        return instantGain() - gain();
    }

    /** The part due to the stomata. */
    public double stomata() {
        return share(0);
    }

    /** The part due to Rubisco's activation. */
    public double rubiscoActivation() {
        return share(1);
    }

    /** The part due to the induction of electron transport. */
    public double electronTransport() {
        return share(2);
    }

    /** The rest: metabolite pools filling and draining. It is negative where they carry a fleck over into the shade. */
    public double metabolitePools() {
        return instantGain() - gains[COMBINATIONS - 1];
    }

    @Override
    public Plot plot() {
        Map<String, Double> parts = parts();
        double[] positions = IntStream.range(0, parts.size()).asDoubleStream().toArray();
        return Plot.against(List.copyOf(parts.keySet()))
                .title("Carbon lost to slowness")
                .points(
                        "loss",
                        "mmol m⁻²",
                        positions,
                        parts.values().stream().mapToDouble(x -> x).toArray());
    }

    @Override
    String heading() {
        return "Carbon gain " + Numbers.rounded(gain(), 4) + " mmol m⁻², against " + Numbers.rounded(instantGain(), 4)
                + " with instant acclimation";
    }

    @Override
    Grid table() {
        Grid grid = new Grid().columns("cause").column("loss", "mmol m⁻²");
        parts().forEach(grid::row);
        return grid;
    }

    private Map<String, Double> parts() {
        Map<String, Double> parts = new LinkedHashMap<>();
        NAMES.forEach(name -> parts.put(name, share(parts.size())));
        parts.put("metabolite pools", metabolitePools());
        parts.put("total", total());
        return parts;
    }

    private double share(int process) {
        int bit = 1 << process;
        return IntStream.range(0, COMBINATIONS)
                .filter(set -> (set & bit) == 0)
                .mapToDouble(set -> (gains[set | bit] - gains[set]) / (Integer.bitCount(set) == 1 ? 6 : 3))
                .sum();
    }

    private static Leaf quickened(Leaf leaf, int set) {
        Leaf.Builder builder = leaf.toBuilder();
        for (int process = 0; process < NAMES.size(); process++) {
            if ((set & (1 << process)) != 0) {
                TIME_CONSTANTS.get(process).forEach(key -> builder.set(key, Math.min(INSTANT, leaf.get(key))));
            }
        }
        return builder.build();
    }
}
