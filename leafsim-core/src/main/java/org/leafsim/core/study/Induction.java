package org.leafsim.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.write.ReportTable;

/** The steps in light of one leaf, with their tables and what a reader should know. Immutable. */
public final class Induction {
    private static final int STEPS_SHOWN = 8;

    private final List<LightStep> steps;
    private final Optional<ReportTable> stocks;
    private final List<String> notes;
    private final List<String> warnings;

    /** @param stocks the times of a simulated leaf's outputs; a log has none */
    Induction(List<LightStep> steps, Optional<ReportTable> stocks, List<String> notes, List<String> warnings) {
        this.steps = List.copyOf(steps);
        this.stocks = stocks;
        this.notes = List.copyOf(notes);
        this.warnings = List.copyOf(warnings);
    }

    public List<LightStep> steps() {
        return steps;
    }

    public boolean isSimulated() {
        return stocks.isPresent();
    }

    /** The first of the largest rises; of the falls, if there is no rise. */
    public LightStep main() {
        LightStep.Light largest = steps.stream()
                .map(LightStep::light)
                .max(Comparator.comparing(LightStep.Light::rises)
                        .thenComparingDouble(light -> Math.abs(light.to() - light.from())))
                .orElseThrow();
        return between(largest.from(), largest.to()).get(0);
    }

    /** The steps from one light to another. */
    List<LightStep> between(double from, double to) {
        return steps.stream().filter(step -> step.light().goes(from, to)).toList();
    }

    /** Of the main step. */
    public double get(StepFigure figure) {
        double value = main().get(figure);
        if (Double.isNaN(value)) {
            throw new IllegalStateException("The step " + levels(main()) + " does not determine " + figure.key + ". "
                    + Stream.concat(warnings().stream(), notes.stream().filter(note -> note.contains("lacks")))
                            .collect(Collectors.joining(" ")));
        }
        return value;
    }

    /** Of the main step. */
    public double secondsTo(String key, double share) {
        Response response = main().response(key)
                .orElseThrow(() -> new IllegalArgumentException(
                        "The log has no " + key + ", or too few rows of it, around the step " + levels(main()) + "."));
        if (!isSimulated() && !response.changes()) {
            throw new IllegalStateException(
                    key + " changes no more than its noise in the step " + levels(main()) + ".");
        }
        return response.secondsTo(share);
    }

    public String heading() {
        return steps.size() == 1
                ? "Induction " + levels(main())
                : steps.size() + " steps in light; the main one is step " + (steps.indexOf(main()) + 1) + ", "
                        + levels(main());
    }

    public List<String> notes() {
        List<String> all = new ArrayList<>(
                List.of("t50 and t90 are the times to 50 and 90 % of the change, not of the final value."));
        all.addAll(notes);
        if (steps.stream().anyMatch(step -> step.limitations.isPresent())) {
            all.add("tauRubisco is fitted from " + Numbers.brief(Limitations.RUBISCO_FROM) + " to "
                    + Numbers.brief(Limitations.RUBISCO_TO)
                    + " s. It and the two losses take Rubisco to limit A, at ci, with a respiration of "
                    + Numbers.brief(Limitations.RESPIRATION) + " µmol m⁻² s⁻¹.");
        }
        return all;
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        for (String key : List.of("A", "gsw")) {
            Function<LightStep, Optional<Response>> response = step -> step.response(key);
            where(step -> response.apply(step).filter(one -> !one.settled()).isPresent())
                    .ifPresent(which ->
                            all.add(which + " ended before " + key + " had settled. Its figures there are of the"
                                    + " change so far, and a longer step would give others."));
            where(step -> !isSimulated()
                            && response.apply(step)
                                    .filter(one -> !one.changes())
                                    .isPresent())
                    .ifPresent(which -> all.add(
                            which + " left " + key + " too near its start, for its noise or its swings, to time it."));
        }
        if (!isSimulated()) {
            where(step -> step.light().rises()
                            && step.assimilation
                                    .filter(a -> a.changes() && a.secondsTo(0.5) < a.seconds[1])
                                    .isPresent())
                    .ifPresent(which -> all.add(
                            which + " had passed t50 by the first row, so that t50 is only a guess between two rows."));
            where(step -> step.conductance.filter(Response::changes).isPresent() && step.stomata.isEmpty())
                    .ifPresent(which -> all.add(which + " gave gsw no sigmoid course, and so no k, lambda or slope."));
            where(step -> step.limitations.isPresent() && Double.isNaN(step.get(StepFigure.TAU_RUBISCO)))
                    .ifPresent(which -> all.add(which + " did not determine tauRubisco."));
        }
        return all;
    }

    /** A row for each step of a log, or for each output of a simulated leaf. */
    public ReportTable table() {
        return stocks.orElseGet(() -> {
            ReportTable table = new ReportTable()
                    .columns("step")
                    .column("seconds", "s")
                    .column("length", "s")
                    .column("ppfdBefore", "µmol m⁻² s⁻¹")
                    .column("ppfdAfter", "µmol m⁻² s⁻¹");
            Arrays.stream(StepFigure.values()).forEach(figure -> table.column(figure.key, figure.unit));
            table.columns("unsettled");
            for (int i = 0; i < steps.size(); i++) {
                LightStep step = steps.get(i);
                LightStep.Light light = step.light();
                List<Object> cells =
                        new ArrayList<>(List.of(i + 1, light.time(), light.length(), light.from(), light.to()));
                Arrays.stream(StepFigure.values()).forEach(figure -> cells.add(step.get(figure)));
                cells.add(String.join(" ", unsettled(step)));
                table.row(cells.toArray());
            }
            return table;
        });
    }

    /** For the eye: a column for each step. */
    public String summary() {
        if (stocks.isEmpty()) {
            return table().turned(STEPS_SHOWN);
        }
        return stocks.get().toString(Integer.MAX_VALUE) + "\n"
                + Arrays.stream(StepFigure.values())
                        .filter(figure -> figure.compareTo(StepFigure.K) >= 0 && !Double.isNaN(main().get(figure)))
                        .map(figure -> figure.key + " " + Numbers.rounded(main().get(figure), 4) + " " + figure.unit)
                        .collect(Collectors.joining(", "));
    }

    static List<String> unsettled(LightStep step) {
        return Stream.of("A", "gsw")
                .filter(key -> step.response(key)
                        .filter(response -> !response.settled())
                        .isPresent())
                .toList();
    }

    static String levels(LightStep step) {
        return "from ppfd " + Numbers.rounded(step.light().from(), 4) + " to "
                + Numbers.rounded(step.light().to(), 4);
    }

    /** The subject of a sentence about the steps that pass a test. */
    private Optional<String> where(Predicate<LightStep> test) {
        List<String> numbers = IntStream.range(0, steps.size())
                .filter(i -> test.test(steps.get(i)))
                .mapToObj(i -> String.valueOf(i + 1))
                .toList();
        return numbers.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        steps.size() == 1
                                ? "The step"
                                : (numbers.size() == 1 ? "Step " : "Steps ") + String.join(", ", numbers));
    }
}
