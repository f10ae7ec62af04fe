package org.leafsim.core.fit.observed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.course.Simplifier;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;
import org.leafsim.core.read.measure.Instrument;
import org.leafsim.core.run.Trace;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/** What an instrument makes of a leaf's uptake: its chamber's lag, its delay, and the CO2 that the chamber itself takes up after a step. */
public final class Chamber {
    public static final Input LAG = new Input(
            "chamberLag",
            0,
            "s",
            Range.between(0, 600),
            "time constant of the instrument's chamber",
            "",
            List.of(),
            Range.between(0, 40));
    public static final Input DELAY = new Input(
            "chamberDelay",
            0,
            "s",
            Range.between(0, 600),
            "delay of the instrument's reading",
            "",
            List.of(),
            Range.between(0, 15));

    /** µmol mol⁻¹. A smaller change is the analyser's noise, or the instrument answering the leaf. */
    private static final double STEP = 20;

    /** µmol m⁻² s⁻¹: a row is set aside if half a row's error in timing would change the chamber's share by more. */
    private static final double UNSURE = 0.5;

    /** Without the inlet's CO2, a step counts as washed out after this many time constants. */
    private static final double WASHED_OUT = 6;

    private final Instrument instrument;
    private final @Nullable Trace inlet;
    private final BitSet unsure = new BitSet();

    Chamber(Dataset data) {
        instrument = data.instrument();
        double[] seconds = data.seconds();
        double[] inside = data.condition("ca").orElse(new double[0]);
        boolean steps = instrument.lag() > 0 && spread(inside) > STEP;
        Optional<double[]> entering = data.inletCo2().filter(values -> instrument.flowPerArea() > 0);
        inlet = entering.filter(values -> steps && spread(values) > STEP)
                .map(values -> smooth(seconds, values))
                .orElse(null);
        if (inlet != null) {
            double slack = Math.max(1, Rows.quantile(Rows.gaps(seconds), 0.5) / 2);
            double[] early = stored(seconds, instrument.lag(), slack);
            double[] late = stored(seconds, instrument.lag(), -slack);
            IntStream.range(0, seconds.length)
                    .filter(row -> Math.abs(early[row] - late[row]) > 2 * UNSURE)
                    .forEach(unsure::set);
        } else if (steps && entering.isEmpty()) {
            markWashouts(seconds, inside);
        }
    }

    List<Input> settings() {
        return List.of(LAG.withStandard(instrument.lag()), DELAY.withStandard(instrument.delay()));
    }

    /** Whether a row's A is the chamber's more than the leaf's, in a way that cannot be worked out. */
    boolean isUnsure(int row) {
        return unsure.get(row);
    }

    double[] seen(Trace uptake, double[] times, Map<String, Double> values) {
        double lag = values.getOrDefault(LAG.key(), instrument.lag());
        double[] seen = uptake.seen(times, lag, values.getOrDefault(DELAY.key(), instrument.delay()));
        if (inlet != null) {
            double[] stored = stored(times, lag, 0);
            Arrays.setAll(seen, i -> seen[i] + stored[i]);
        }
        return seen;
    }

    List<String> warnings(int rows) {
        return 2 * unsure.cardinality() > rows
                ? List.of(
                        "A is set aside in " + unsure.cardinality() + " of " + rows
                                + " rows, as the CO2 changes faster than the chamber washes out. If the log is a response curve, againstAssimilation(...) fits all of them.")
                : List.of();
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add(
                instrument.lag() + instrument.delay() == 0
                        ? "A is compared with no chamber's lag or delay (" + instrument.basis()
                                + "); withChamber(...) gives them."
                        : "A is seen through a lag of " + Numbers.rounded(instrument.lag(), 2) + " s and a delay of "
                                + Numbers.rounded(instrument.delay(), 2) + " s (" + instrument.basis() + ").");
        if (inlet != null) {
            notes.add("The CO2 that fills or leaves the chamber counts in A, as it does for the instrument.");
        }
        if (!unsure.isEmpty()) {
            notes.add(unsure.cardinality()
                    + " rows of A are set aside, in which the chamber was still washing out after a step in CO2.");
        }
        return notes;
    }

    /** An instrument counts all CO2 that goes in and does not come out as the leaf's. */
    private double[] stored(double[] times, double lag, double earlier) {
        double[] entering = Objects.requireNonNull(inlet).seen(times, 0, earlier);
        double[] leaving = inlet.seen(times, lag, earlier);
        Arrays.setAll(entering, i -> instrument.flowPerArea() * (entering[i] - leaving[i]));
        return entering;
    }

    private void markWashouts(double[] seconds, double[] inside) {
        double until = Double.NEGATIVE_INFINITY;
        for (int row = 1, before = 0; row < seconds.length; row++) {
            while (before < row - 1 && seconds[row] - seconds[before] > instrument.lag()) {
                before++;
            }
            if (Math.abs(inside[row] - inside[before]) > STEP) {
                until = seconds[before] + (1 + WASHED_OUT) * instrument.lag();
                unsure.set(seconds[row] <= until ? before + 1 : row, row);
            }
            unsure.set(row, seconds[row] <= until);
        }
    }

    /** The inlet's noise is also in the measured A, and a prediction must not have it. */
    private static Trace smooth(double[] seconds, double[] values) {
        int[] rows = Arrays.stream(Rows.present(values))
                .filter(row -> row == 0 || seconds[row] > seconds[row - 1])
                .toArray();
        TabulatedCourse course = Simplifier.simplified(
                new TabulatedCourse(Rows.pick(seconds, rows), Rows.pick(values, rows), true, Double.POSITIVE_INFINITY),
                0.8,
                0.001);
        return Trace.joining(course.times(), course.values());
    }

    private static double spread(double[] values) {
        return Rows.quantile(values, 1) - Rows.quantile(values, 0);
    }
}
