package org.leafsim.core.fit.observed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.leaf.Roles;
import org.leafsim.core.run.Rests;
import org.leafsim.core.run.Setup;
import org.leafsim.core.run.Start;
import org.leafsim.core.text.Rows;

/**
 * The state in which a log finds its leaf: acclimated to the first row, but with its stomata where they were measured, and
 * perhaps with its Rubisco still being activated.
 */
final class LogStart {
    private static final String CONDUCTANCE = "startGsw";

    /** A log that opens with a rise in A of this share, and of this many standard errors, did not start at rest. */
    private static final double RISE = 0.03;

    private static final double SIGNIFICANT = 4;

    private static final int FEWEST_ROWS = 8;

    /** The leaf whose rest is the start; null if that is the leaf itself. */
    private final @Nullable Structure held;

    private final List<Input> unknowns = new ArrayList<>();

    LogStart(Structure leaf, Dataset data) {
        double[] gsw = data.has("gsw") && data.meanInterval().isEmpty() ? data.values("gsw") : new double[0];
        double first = Arrays.stream(gsw).filter(Double::isFinite).findFirst().orElse(0);
        Optional<Structure> atConductance = first > 0
                        && leaf.inRole(Roles.STOMATA).stream()
                                .anyMatch(stomata -> stomata.stocks().contains("gs"))
                ? InChamber.fitting(() -> InChamber.atConductance(leaf))
                : Optional.empty();
        if (atConductance.isPresent()) {
            double doubt = 0.02 + 0.2 * first;
            unknowns.add(new Input(
                    CONDUCTANCE,
                    first,
                    "mol m⁻² s⁻¹",
                    Range.POSITIVE,
                    "gsw",
                    "",
                    List.of(),
                    Range.between(Math.max(first / 4, first - doubt), first + doubt)));
        }

        Optional<Structure> inactive = isStillRising(data)
                ? InChamber.fitting(() -> atConductance.orElse(leaf).adding(LeafModel.unsettledStart()))
                : Optional.empty();
        inactive.ifPresent(
                any -> unknowns.addAll(LeafModel.unsettledStart().parameters().values()));
        held = inactive.or(() -> atConductance).orElse(null);
    }

    List<Input> unknowns() {
        return unknowns;
    }

    String note() {
        return conductance().isPresent()
                ? "The leaf starts acclimated to the first row, with its stomata at the first measured gsw."
                : "The leaf starts acclimated to the first row, stomata included.";
    }

    /** A run's start, and the steady states behind it. */
    record Found(Start start, List<double[]> rests) {}

    /** {@code near} is empty, or the rests for nearby values. */
    Found of(Setup leaf, Map<String, Double> values, List<double[]> near) {
        if (held == null) {
            return new Found(Start.USUAL, List.of());
        }
        Forcing first = leaf.forcing().heldAt(0);
        Optional<Input> gsw = conductance();
        if (gsw.isPresent()) {
            first = first.declaring(LeafModel.imposedConductance())
                    .with("gs", values.getOrDefault(CONDUCTANCE, gsw.get().standard()) / LeafModel.WATER_PER_CO2);
        }
        Rests rest = new Rests(
                Setup.of(new Configuration(held, values), first.readBy(held.equations())), new double[] {0}, near);

        // Stomata with more stocks than gs have those at rest.
        int stocks = leaf.structure().inRole(Roles.STOMATA).stream()
                .mapToInt(stomata -> stomata.stocks().size())
                .sum();
        return new Found(
                Start.from(
                        stocks == 1 || gsw.isEmpty()
                                ? rest.sample(0)
                                : leaf.steadyState().overlaidBy(rest.sample(0))),
                rest.stocks());
    }

    private Optional<Input> conductance() {
        return unknowns.stream()
                .filter(unknown -> unknown.key().equals(CONDUCTANCE))
                .findFirst();
    }

    /** From the first third to the last of the rows that precede any change of light or CO2. */
    private static boolean isStillRising(Dataset data) {
        if (!data.has("A") || data.meanInterval().isPresent()) {
            return false;
        }
        double[] uptake = Arrays.stream(data.values("A"))
                .limit(Math.min(steadyRows(data, "ppfd"), steadyRows(data, "ca")))
                .filter(Double::isFinite)
                .toArray();
        if (uptake.length < FEWEST_ROWS) {
            return false;
        }
        int third = uptake.length / 3;
        double early = Rows.mean(Arrays.copyOf(uptake, third));
        double rise = Rows.mean(Arrays.copyOfRange(uptake, uptake.length - third, uptake.length)) - early;
        // Rows that are close together repeat each other's noise.
        return early > 0
                && rise > RISE * early
                && rise > SIGNIFICANT * Series.noise(Stream.of(uptake)) * Math.sqrt(2.0 / Math.min(third, FEWEST_ROWS));
    }

    private static int steadyRows(Dataset data, String driver) {
        double[] values = data.has(driver) ? data.values(driver) : new double[0];
        return IntStream.range(0, values.length)
                .filter(row -> Math.abs(values[row] - values[0]) > 5 + 0.1 * values[0])
                .findFirst()
                .orElse(data.size());
    }
}
