package org.leafsim.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.host.Workers;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/** Finds the steps of light in a log, and what the leaf did after each. */
public final class LoggedSteps {
    /** What Rubisco's constants depend on. */
    static final List<String> CONDITIONS = List.of("tLeaf", "o2", "pressure");

    /** Seconds. Anything shorter is a fleck. */
    private static final double SHORTEST = 30;

    /** CO2 that moves by more than this share during a step moves A too. */
    private static final double STEADY_CO2 = 0.1;

    private final Dataset log;

    /** Those with a light, and a later time than the one before. */
    private final int[] rows;

    private final double[] seconds;
    private final Map<String, Optional<double[]>> columns = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private LoggedSteps(Dataset log) {
        this.log = log;
        double[] all = log.seconds();
        int[] lit = Rows.present(log.values("ppfd"));
        rows = IntStream.range(0, lit.length)
                .filter(i -> i + 1 == lit.length || all[lit[i + 1]] > all[lit[i]])
                .map(i -> lit[i])
                .toArray();
        seconds = Rows.pick(all, rows);
    }

    public static Induction of(Dataset log) {
        if (!log.has("ppfd") || !(log.has("A") || log.has("gsw"))) {
            throw new IllegalArgumentException(
                    log.name() + " has " + log.keys() + ", and an induction needs ppfd with A or gsw."
                            + " Name a column with Measurements.reader().column(key, name).");
        }
        return new LoggedSteps(log).induction();
    }

    private Induction induction() {
        List<LoggedStep> found = LoggedStep.findAll(seconds, column("ppfd").orElseThrow());
        List<LightStep> steps = found.stream()
                .filter(step -> step.end() - step.first() >= Response.FEWEST_ROWS
                        && seconds[step.end() - 1] - seconds[step.first()] >= SHORTEST)
                .map(this::analysed)
                .toList();
        String needed = Response.FEWEST_ROWS + " rows and " + Numbers.brief(SHORTEST) + " s";
        if (steps.isEmpty()) {
            throw new IllegalArgumentException(
                    log.name() + " has no step in light to analyse. That takes rows of one steady"
                            + " light, and then " + needed + " of another."
                            + (found.isEmpty() ? "" : " Its " + found.size() + " steps are shorter."));
        }
        if (steps.size() < found.size()) {
            notes.add((found.size() - steps.size()) + " steps of under " + needed + " were left out.");
        }
        notes.add(
                "Times are read from a smooth curve through the rows. The final level is that of the last tenth of the step.");
        notes.add("The rows are " + Numbers.rounded(Rows.quantile(Rows.gaps(seconds), 0.5), 3)
                + " s apart, which limits the shortest times."
                + " A step is placed at its first row, or halfway to the row before if A had already moved.");
        double late = log.instrument().lag() + log.instrument().delay();
        if (late > 0) {
            notes.add("The times include about " + Numbers.rounded(late, 2) + " s that the chamber takes to answer.");
        }
        if (log.has("A") && !log.has("ci")) {
            notes.add(
                    column("ci").isPresent()
                            ? "The log has no ci, so it is taken as ca − 1.6 A/gsw."
                            : "Rubisco's time constant and the limitations need ci, or ca and gsw, which the log lacks.");
        }
        notes.addAll(log.setAside());
        return new Induction(steps, Optional.empty(), notes, warnings);
    }

    private LightStep analysed(LoggedStep step) {
        Workers.stopIfInterrupted();
        double time = timeOf(step);
        int[] own = step.rows();
        double[] times =
                Arrays.stream(Rows.pick(seconds, own)).map(t -> t - time).toArray();
        Function<String, double[]> during = key -> column(key)
                .map(all -> Arrays.copyOfRange(all, step.first(), step.end()))
                .orElse(new double[0]);
        Map<String, Double> conditions = new HashMap<>();
        CONDITIONS.forEach(key -> conditions.put(key, Rows.quantile(during.apply(key), 0.5)));
        conditions.values().removeIf(value -> Double.isNaN(value));
        double[] co2 = column("ca").map(all -> Rows.pick(all, own)).orElse(new double[0]);
        if (Rows.quantile(co2, 0.95) - Rows.quantile(co2, 0.05) > 2 * STEADY_CO2 * Rows.quantile(co2, 0.5)) {
            warnings.add("CO2 changed around the step at " + Numbers.brief(time)
                    + " s, so its figures are not those of the light alone.");
        }
        return new LightStep(
                new LightStep.Light(time, times[times.length - 1], step.from(), step.to()),
                key -> column(key).flatMap(all -> Response.measured(times, Rows.pick(all, own))),
                conditions);
    }

    /** The light changed between two rows. A leaf that has not yet answered shows that it was at the second. */
    private double timeOf(LoggedStep step) {
        int first = step.first();
        boolean answered = column("A")
                .filter(a -> {
                    double[] old = Arrays.copyOfRange(a, Math.max(step.start(), first - 20), first);
                    double jitter = Rows.quantile(
                            Arrays.stream(Rows.gaps(old)).map(Math::abs).toArray(), 0.5);
                    double change = Rows.quantile(Arrays.copyOfRange(a, first, step.end()), 0.5) - a[first - 1];
                    return (a[first] - a[first - 1]) * Math.signum(change)
                            > Math.max(4 * jitter, 0.05 * Math.abs(change));
                })
                .isPresent();
        return answered ? (seconds[first - 1] + seconds[first]) / 2 : seconds[first];
    }

    private synchronized Optional<double[]> column(String key) {
        Optional<double[]> known = columns.get(key);
        if (known == null) {
            known = CONDITIONS.contains(key) || key.equals("ca")
                    ? log.condition(key).map(all -> Rows.pick(all, rows))
                    : log.has(key)
                            ? Optional.of(Rows.pick(log.values(key), rows))
                            : key.equals("ci") ? inside() : Optional.empty();
            columns.put(key, known);
        }
        return known;
    }

    private Optional<double[]> inside() {
        return column("A")
                .flatMap(a -> column("gsw")
                        .map(gsw -> Rows.combine(a, gsw, (rate, g) -> g > 0 ? 1.6 * rate / g : Double.NaN)))
                .flatMap(drop -> column("ca").map(ca -> Rows.difference(ca, drop, 1)));
    }
}
