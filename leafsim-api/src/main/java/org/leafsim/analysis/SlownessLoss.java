package org.leafsim.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leafsim.Canopy;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Model;
import org.leafsim.Plot;
import org.leafsim.Simulation;
import org.leafsim.core.leaf.Roles;
import org.leafsim.core.run.Durations;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.run.Setup;
import org.leafsim.core.study.SlownessSplit;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.write.ReportTable;

/**
 * The carbon that a leaf or a canopy loses to its own slowness, against one that acclimates at once. Each of four
 * processes is made instant in every combination, and gets its mean effect (its Shapley value). All in mmol m⁻².
 *
 * <p>Use {@link Leaf#typical()}. The paper's leaf loses far more in fluctuating light than real leaves do, and gets a warning.
 *
 * <pre>{@code
 * System.out.println(SlownessLoss.of(Leaf.typical(), clouds, Duration.ofDays(1)));
 * }</pre>
 */
public final class SlownessLoss extends Report {
    private static final String RATCHET =
            "This leaf has the paper's electron transport, which falls at once and rises slowly. In fluctuating light that overstates the loss, and most of all electron transport's part. Use Leaf.typical().";

    private final SlownessSplit split;

    private SlownessLoss(SlownessSplit split, RunCounter runs) {
        super(runs, split.ratchets() ? List.of(RATCHET) : List.of(), acrossMemories(split));
        this.split = split;
    }

    /** Over this long in an environment, on all cores. */
    public static SlownessLoss of(Leaf leaf, Environment environment, Duration duration) {
        return of(leaf, environment, duration, Execution.allCores());
    }

    /** On other threads, or with a listener. */
    public static SlownessLoss of(Leaf leaf, Environment environment, Duration duration, Execution execution) {
        return ofModel(leaf, environment, duration, execution);
    }

    /**
     * For a m² of ground. The answer hangs on the canopy's {@code fleckMemory}, so the notes give the loss across its range.
     *
     * @since 0.3
     */
    public static SlownessLoss of(Canopy canopy, Environment environment, Duration duration) {
        return of(canopy, environment, duration, Execution.allCores());
    }

    /**
     * On other threads, or with a listener.
     *
     * @since 0.3
     */
    public static SlownessLoss of(Canopy canopy, Environment environment, Duration duration, Execution execution) {
        return ofModel(canopy, environment, duration, execution);
    }

    private static SlownessLoss ofModel(Model model, Environment environment, Duration duration, Execution execution) {
        Setup setup = Cores.SIMULATION.core(Simulation.of(model).in(environment));
        RunCounter runs = new RunCounter();
        return new SlownessLoss(
                new SlownessSplit(setup, Durations.positiveSeconds("duration", duration), execution.workers(), runs),
                runs);
    }

    /** What the leaf gains. */
    public double gain() {
        return split.gain();
    }

    /** What it would gain if it acclimated instantly. */
    public double instantGain() {
        return split.instantGain();
    }

    /** The difference, which the four parts add up to. */
    public double total() {
        return instantGain() - gain();
    }

    /** The part due to the stomata. */
    public double stomata() {
        return split.share(Roles.STOMATA);
    }

    /** The part due to Rubisco's activation. */
    public double rubiscoActivation() {
        return split.share(Roles.ACTIVATION);
    }

    /** The part due to electron transport: to its induction, and to {@link #quenching()}. The table has the two apart. */
    public double electronTransport() {
        return split.share(Roles.ELECTRON_TRANSPORT) + quenching();
    }

    /**
     * What quenching that outlasts the light has of {@link #electronTransport()}.
     *
     * @since 0.3
     */
    public double quenching() {
        return split.share(Roles.QUENCHING);
    }

    /** The rest: metabolite pools filling and draining. It is negative where they carry a fleck over into the shade. */
    public double metabolitePools() {
        return split.rest();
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
    ReportTable table() {
        ReportTable table = new ReportTable().columns("cause").column("loss", "mmol m⁻²");
        parts().forEach(table::row);
        return table;
    }

    private Map<String, Double> parts() {
        Map<String, Double> parts = new LinkedHashMap<>();
        parts.put("stomata", stomata());
        parts.put("Rubisco activation", rubiscoActivation());
        parts.put("induction of electron transport", electronTransport() - quenching());
        parts.put("quenching", quenching());
        parts.put("metabolite pools", metabolitePools());
        parts.put("total", total());
        return parts;
    }

    private static List<String> acrossMemories(SlownessSplit split) {
        List<String> losses = new ArrayList<>();
        split.lossByMemory()
                .forEach(
                        (memory, loss) -> losses.add(Numbers.rounded(loss, 3) + " at " + Numbers.brief(memory) + " s"));
        return losses.isEmpty()
                ? List.of()
                : List.of("fleckMemory is poorly known. Across its range the total is " + String.join(", ", losses)
                        + ".");
    }
}
