package org.leafsim.core.study;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.util.CombinatoricsUtils;
import org.leafsim.core.canopy.CanopyModel;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.host.Workers;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Range;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.leaf.Roles;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.run.Samples;
import org.leafsim.core.run.Sampling;
import org.leafsim.core.run.Setup;

/**
 * The carbon gain with the processes of {@link Roles#ALL} made instant in every combination, and each one's mean effect
 * (its Shapley value). In mmol m⁻².
 */
public final class SlownessSplit {
    /** Seconds: as fast as the paper's leaf lets electron transport fall. */
    private static final double INSTANT = 0.1;
    /** Seconds, for a process whose time constants are no parameters. */
    private static final double UNKNOWN_TIME = 1000;
    /** Seconds: from leaves that flutter to shadows that move only with the sun. */
    private static final List<Double> MEMORIES = List.of(5.0, 60.0, 300.0, 1200.0);

    private final Setup setup;
    private final double seconds;
    /** Those that the model has. */
    private final List<String> roles;

    private final int combinations;
    /** The gain with each set of processes instant, a bit for each; then with instant acclimation; then at each of the memories. */
    private final double[] gains;

    public SlownessSplit(Setup setup, double seconds, Workers workers, RunCounter runs) {
        this.setup = setup;
        this.seconds = seconds;
        Structure structure = setup.configuration().structure();
        roles = Roles.ALL.stream()
                .filter(role -> !structure.inRole(role).isEmpty())
                .toList();
        combinations = 1 << roles.size();
        Structure adjustable = withSpeeds(structure);
        int count = combinations + 1 + (structure.isCanopy() ? MEMORIES.size() : 0);
        List<Optional<Samples>> results =
                workers.map("slowness", count, index -> runs.attempt(() -> run(adjustable, index)));
        if (runs.failed() > 0) {
            throw new IllegalStateException("The loss cannot be split. " + runs.summary());
        }
        gains = results.stream()
                .mapToDouble(result -> result.orElseThrow().last("carbonGain"))
                .toArray();
    }

    /** Whether the leaf has the paper's equation 11. */
    public boolean ratchets() {
        return setup.structure().inRole(Roles.ELECTRON_TRANSPORT).stream().anyMatch(LeafModel.paper()::contains);
    }

    public double gain() {
        return gains[0];
    }

    public double instantGain() {
        return gains[combinations];
    }

    /** What is still lost with all the processes instant. */
    public double rest() {
        return instantGain() - gains[combinations - 1];
    }

    public double share(String role) {
        if (!roles.contains(role)) {
            return 0;
        }
        int bit = 1 << roles.indexOf(role);
        return IntStream.range(0, combinations)
                        .filter(set -> (set & bit) == 0)
                        .mapToDouble(set -> (gains[set | bit] - gains[set])
                                / CombinatoricsUtils.binomialCoefficient(roles.size() - 1, Integer.bitCount(set)))
                        .sum()
                / roles.size();
    }

    /** A canopy's whole loss by its {@code fleckMemory}, across the range of that; empty for a leaf. */
    public SortedMap<Double, Double> lossByMemory() {
        SortedMap<Double, Double> losses = new TreeMap<>();
        for (int index = combinations + 1; index < gains.length; index++) {
            losses.put(MEMORIES.get(index - combinations - 1), instantGain() - gains[index]);
        }
        return losses;
    }

    private Samples run(Structure adjustable, int index) {
        Sampling end = new Sampling.At(new double[] {seconds});
        List<String> gain = List.of("carbonGain");
        Configuration model = setup.configuration();
        if (index > combinations) {
            model = model.with(CanopyModel.MEMORY, MEMORIES.get(index - combinations - 1));
        } else if (index < combinations) {
            // A process that is instant already then has no share at all, not even by rounding.
            Configuration quickened = quickened(adjustable, index);
            model = quickened.equals(quickened(adjustable, 0)) ? model : quickened;
        } else if (adjustable.isCanopy()) {
            // A season of a canopy's steady states would take longer than all the other runs together.
            model = Presets.withoutMemory(quickened(adjustable, combinations - 1));
        } else {
            return setup.runAcclimated(seconds, end, gain);
        }
        return setup.with(model).run(seconds, end, gain);
    }

    private Configuration quickened(Structure adjustable, int set) {
        Configuration quickened =
                new Configuration(adjustable, setup.configuration().values());
        for (int process = 0; process < roles.size(); process++) {
            double slowest = (set & (1 << process)) == 0 ? 0 : slowest(roles.get(process));
            quickened = quickened.with(speed(process), Math.max(1, slowest / INSTANT));
        }
        return quickened;
    }

    /** A parameter for each process multiplies its rates, so that no component's own keys need be known. */
    private Structure withSpeeds(Structure leaf) {
        ComponentBuilder speeds = ComponentSpec.named("speeds for the slowness split");
        Structure adjustable = leaf;
        for (int process = 0; process < roles.size(); process++) {
            speeds.parameter(speed(process), 1, "", Range.POSITIVE, "factor on the speed of " + roles.get(process));
            for (ComponentSpec component : leaf.inRole(roles.get(process))) {
                adjustable = adjustable.replacing(component.hastened(speed(process)));
            }
        }
        return adjustable.adding(speeds.build());
    }

    private double slowest(String role) {
        return setup.structure().inRole(role).stream()
                .flatMap(component -> component.parameters().values().stream())
                .filter(parameter -> parameter.unit().equals("s"))
                .mapToDouble(parameter -> setup.configuration().value(parameter.key()))
                .max()
                .orElse(UNKNOWN_TIME);
    }

    private static String speed(int process) {
        return "slownessSplitSpeed" + process;
    }
}
