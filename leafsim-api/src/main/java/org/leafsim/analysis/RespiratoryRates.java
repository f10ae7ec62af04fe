package org.leafsim.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.leafsim.Oxygraph;
import org.leafsim.Plot;
import org.leafsim.Result;
import org.leafsim.core.catalog.Additions;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.study.AdpResponse;
import org.leafsim.core.study.Phases;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.write.ReportTable;
import org.leafsim.data.Measurements;

/**
 * What a run with ADP, oligomycin, FCCP and an inhibitor is done for: its four rates, in an Oroboros's pmol O2 s⁻¹ mL⁻¹, and their ratios.
 * A rate is empty if the run has no such phase. Ratios are of rates less the residual one.
 *
 * <pre>{@code
 * System.out.println(RespiratoryRates.of(trace, trace.oxygraph(0.15)));
 * }</pre>
 *
 * @since 0.2
 */
public final class RespiratoryRates extends Report {
    private static final String UNIT = "pmol s⁻¹ mL⁻¹";

    private final double[] seconds;
    private final double[] oxygen;
    private final NavigableMap<Double, String> additions;
    private final double protein;
    private final Phases phases;

    private RespiratoryRates(double[] seconds, double[] oxygen, Oxygraph chamber) {
        super(new RunCounter(), List.of());
        this.seconds = seconds;
        this.oxygen = oxygen;
        additions = Additions.of(Cores.SURROUNDINGS.core(chamber));
        protein = chamber.driver("protein").at(0);
        phases = new Phases(seconds, oxygen, additions);
    }

    /** From a measured trace, with the chamber's additions as its marks. */
    public static RespiratoryRates of(Measurements trace, Oxygraph chamber) {
        return new RespiratoryRates(trace.seconds(), trace.values("oxygen"), chamber);
    }

    /** From a run in this closed chamber, read off its oxygen in the same way. */
    public static RespiratoryRates of(Result result, Oxygraph chamber) {
        return new RespiratoryRates(
                result.seconds(), result.values(result.keys().contains("electrode") ? "electrode" : "oxygen"), chamber);
    }

    /**
     * For a simulated titration with ADP: a row for each addition, with its {@code seconds}, the rates {@code state2}, {@code state3} and
     * {@code state4} in nmol O mg⁻¹ min⁻¹, {@code controlRatio} and {@code adpPerOxygen}. A cell is empty if the ADP was not used up in
     * time. docs/mitochondrion.md defines the states.
     *
     * @since 0.3
     */
    public static Report byAddition(Result result) {
        String unit = "nmol O mg⁻¹ min⁻¹";
        ReportTable table = new ReportTable()
                .column("seconds", "s")
                .column("state2", unit)
                .column("state3", unit)
                .column("state4", unit)
                .columns("controlRatio", "adpPerOxygen");
        for (AdpResponse one : AdpResponse.of(Cores.RESULT.core(result))) {
            table.row(
                    one.seconds,
                    one.state2,
                    one.state3,
                    one.state4.orElse(Double.NaN),
                    one.controlRatio(),
                    one.adpPerOxygen.orElse(Double.NaN));
        }
        return new Part(
                List.of(),
                List.of(),
                "Respiration after each addition of ADP",
                table,
                Cores.PLOT.core(result.plot("oxygenUsed", "adpC")));
    }

    /** The rate after oligomycin; without it, that just before the first addition. */
    public OptionalDouble leak() {
        return phases.leak();
    }

    /** The highest rate over 30 s after ADP. */
    public OptionalDouble phosphorylating() {
        return phases.phosphorylating();
    }

    /** The highest rate over 30 s after any dose of FCCP. */
    public OptionalDouble uncoupled() {
        return phases.uncoupled();
    }

    /** The rate after the last of rotenone and antimycin. */
    public OptionalDouble residual() {
        return phases.residual();
    }

    /** The phosphorylating rate over the leak. */
    public OptionalDouble controlRatio() {
        return ratio(phosphorylating(), leak());
    }

    /** The uncoupled rate over the phosphorylating one. */
    public OptionalDouble uncouplingRatio() {
        return ratio(uncoupled(), phosphorylating());
    }

    /** Oxygen and its rate, with the additions marked. */
    @Override
    public Plot plot() {

        Plot plot = Plot.against("time", "s")
                .line("oxygen", "µM", seconds, oxygen)
                .line("oxygen use", UNIT, seconds, phases.rates(seconds));
        for (String name : new LinkedHashSet<>(additions.values())) {
            int[] rows = additions.entrySet().stream()
                    .filter(entry -> entry.getValue().equals(name))
                    .flatMapToInt(entry -> IntStream.range(0, seconds.length)
                            .filter(row -> seconds[row] >= entry.getKey())
                            .limit(1))
                    .toArray();
            plot = plot.points(
                    (name.matches("adp|fccp") ? name.toUpperCase(Locale.ROOT) : name) + " added",
                    "µM",
                    Rows.pick(seconds, rows),
                    Rows.pick(oxygen, rows));
        }
        return plot;
    }

    @Override
    String heading() {
        Function<OptionalDouble, String> shown =
                ratio -> ratio.isPresent() ? Numbers.rounded(ratio.getAsDouble(), 3) : "not measured";
        return "Oxygen use. Control ratio " + shown.apply(controlRatio()) + "; uncoupled over phosphorylating "
                + shown.apply(uncouplingRatio());
    }

    @Override
    ReportTable table() {
        ReportTable table = new ReportTable()
                .columns("phase")
                .column("in the chamber", UNIT)
                .column("by protein", "pmol s⁻¹ mg⁻¹")
                .column("in atoms", "nmol O mg⁻¹ min⁻¹");
        BiConsumer<String, OptionalDouble> row = (name, rate) ->
                rate.ifPresent(value -> table.row(name, value, value / protein, 0.12 * value / protein));
        row.accept("leak", leak());
        row.accept("phosphorylating", phosphorylating());
        row.accept("uncoupled", uncoupled());
        row.accept("residual", residual());
        return table;
    }

    private OptionalDouble ratio(OptionalDouble above, OptionalDouble below) {
        double rest = residual().orElse(0);
        return above.stream()
                .flatMap(top ->
                        below.stream().filter(bottom -> bottom > rest).map(bottom -> (top - rest) / (bottom - rest)))
                .findFirst();
    }
}
