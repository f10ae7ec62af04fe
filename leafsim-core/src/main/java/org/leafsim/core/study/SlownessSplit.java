package org.leafsim.core.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leafsim.core.catalog.Configuration;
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
    private static final int COMBINATIONS = 8;

    /** Seconds: as fast as the paper's leaf lets electron transport fall. */
    private static final double INSTANT = 0.1;

    /** Seconds, for a process whose time constants are no parameters. */
    private static final double UNKNOWN_TIME = 1000;

    /** The gain with each set of processes instant, a bit for each; then the gain at steady state. */
    private final double[] gains;

    private final boolean ratchets;

    public SlownessSplit(Setup leaf, double seconds, Workers workers, RunCounter runs) {
        ratchets = leaf.configuration().structure().inRole(Roles.ELECTRON_TRANSPORT).stream()
                .anyMatch(LeafModel.paper()::contains);
        Structure adjustable = withSpeeds(leaf.configuration().structure());
        Sampling ends = new Sampling.At(new double[] {seconds});
        List<String> gain = List.of("carbonGain");
        List<Optional<Samples>> results = workers.map(
                "slowness",
                COMBINATIONS + 1,
                set -> runs.attempt(() -> {
                    Configuration quickened =
                            new Configuration(adjustable, leaf.configuration().values());
                    for (int process = 0; process < Roles.ALL.size(); process++) {
                        double slowest =
                                (set & (1 << process)) == 0 ? 0 : slowest(leaf.configuration(), Roles.ALL.get(process));
                        quickened = quickened.with(speed(process), Math.max(1, slowest / INSTANT));
                    }
                    return set == COMBINATIONS
                            ? leaf.runAcclimated(seconds, ends, gain)
                            : leaf.with(quickened).run(seconds, ends, gain);
                }));
        if (runs.failed() > 0) {
            throw new IllegalStateException("The loss cannot be split. " + runs.summary());
        }
        gains = results.stream()
                .mapToDouble(result -> result.orElseThrow().last("carbonGain"))
                .toArray();
    }

    /** Whether the leaf has the paper's equation 11. */
    public boolean ratchets() {
        return ratchets;
    }

    public double gain() {
        return gains[0];
    }

    public double instantGain() {
        return gains[COMBINATIONS];
    }

    /** What is still lost with all three processes instant. */
    public double rest() {
        return instantGain() - gains[COMBINATIONS - 1];
    }

    public double share(String role) {
        int bit = 1 << Roles.ALL.indexOf(role);
        return IntStream.range(0, COMBINATIONS)
                .filter(set -> (set & bit) == 0)
                .mapToDouble(set -> (gains[set | bit] - gains[set]) / (Integer.bitCount(set) == 1 ? 6 : 3))
                .sum();
    }

    /** A parameter for each process multiplies its rates, so that no component's own keys need be known. */
    private static Structure withSpeeds(Structure leaf) {
        ComponentBuilder speeds = ComponentSpec.named("speeds for the slowness split");
        Structure adjustable = leaf;
        for (int process = 0; process < Roles.ALL.size(); process++) {
            speeds.parameter(speed(process), 1, "", Range.POSITIVE, "factor on the speed of " + Roles.ALL.get(process));
            for (ComponentSpec component : leaf.inRole(Roles.ALL.get(process))) {
                adjustable = adjustable.replacing(component.hastened(speed(process)));
            }
        }
        return adjustable.adding(speeds.build());
    }

    private static double slowest(Configuration leaf, String role) {
        return leaf.structure().inRole(role).stream()
                .flatMap(component -> component.parameters().values().stream())
                .filter(parameter -> parameter.unit().equals("s"))
                .mapToDouble(parameter -> leaf.value(parameter.key()))
                .max()
                .orElse(UNKNOWN_TIME);
    }

    private static String speed(int process) {
        return "slownessSplitSpeed" + process;
    }
}
