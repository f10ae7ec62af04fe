package org.leafsim.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.leafsim.Plot;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.study.Plant;
import org.leafsim.core.study.Population;
import org.leafsim.core.study.Replicates.Interval;
import org.leafsim.core.write.ReportTable;

/**
 * Whether genotypes or treatments differ: each group's mean of every figure, and its ratio to the first group's, with 95 % intervals in
 * which the plant is the replicate.
 *
 * <pre>{@code
 * Groups groups = Groups.of(Calibration.of(leaf).against(logsByPlant).runEach(), genotypeByPlant);
 * double[] ratio = groups.ratio("tauOpen", "mutant", "wild type"); // the value, from and to
 * }</pre>
 *
 * @since 0.3
 */
public final class Groups extends Report {
    private final Population population;
    private final List<String> headline;

    private Groups(Population population, boolean inductions) {
        super(
                new RunCounter(),
                population.warnings(),
                Stream.concat(
                                population.notes().stream(),
                                Stream.of(Plant.METHOD).filter(method -> inductions))
                        .toList());
        this.population = population;
        headline = population.figures().stream()
                .filter(figure -> !inductions || Plant.HEADLINE.contains(figure))
                .toList();
    }

    /**
     * From one report for each plant: all {@link InductionTimes}, or all {@link Fit}s.
     *
     * @param groups each plant's group, by the same labels. The groups go in the order of a {@link LinkedHashMap}, and otherwise of the
     *     alphabet, and the table compares each with the first.
     */
    public static Groups of(Map<String, ? extends Report> plants, Map<String, String> groups) {
        boolean inductions = plants.values().stream().allMatch(InductionTimes.class::isInstance);
        if (!inductions && !plants.values().stream().allMatch(Fit.class::isInstance)) {
            throw new IllegalArgumentException(
                    "Groups compares plants that all have an InductionTimes, or all a Fit; got "
                            + plants.values().stream()
                                    .map(report -> report.getClass().getSimpleName())
                                    .distinct()
                                    .sorted()
                                    .toList()
                            + ".");
        }
        Map<String, Plant> figures = new TreeMap<>();
        plants.forEach((label, report) -> figures.put(
                label, report instanceof InductionTimes times ? Plant.of(times.induction) : plant((Fit<?>) report)));
        return new Groups(new Population(figures, ordered(groups)), inductions);
    }

    /** From {@link Calibration#runEach}, with each plant's group by its label there. */
    public static Groups of(Fits<?> fits, Map<String, String> groups) {
        Map<String, Fit<?>> plants = new TreeMap<>();
        fits.labels().forEach(label -> plants.put(label, fits.get(label)));
        return of(plants, groups);
    }

    /**
     * A group's mean of a figure or a fitted parameter, and the two ends of its interval.
     *
     * @throws IllegalStateException if fewer than two of its plants have that figure
     */
    public double[] mean(String figure, String group) {
        return known(
                population.replicates(figure, group).mean(),
                "The mean " + figure + " of " + group + " needs two plants that have it.");
    }

    /**
     * One group's mean over another's, and the two ends of its interval. They differ if that leaves out 1.
     *
     * @throws IllegalStateException if a group has fewer than two values, or not all are on one side of zero
     */
    public double[] ratio(String figure, String group, String reference) {
        return known(
                population.replicates(figure, group).over(population.replicates(figure, reference)),
                "A ratio of " + figure
                        + " needs two plants in each group, all on one side of zero. The table has the difference.");
    }

    /** The table of each plant's own figures, for statistics of your own. Its plot has every figure. */
    public Report plants() {
        return new Part(this, heading(), population.plants(), population.sketch(population.figures()));
    }

    /** The plants as points beside each group's mean: for every fitted parameter, or the chief figures of an induction. */
    @Override
    public Plot plot() {
        return Cores.PLOT.wrap(population.sketch(headline));
    }

    /** The same, for these figures. */
    public Plot plot(String... figures) {
        return figures.length == 0 ? plot() : Cores.PLOT.wrap(population.sketch(List.of(figures)));
    }

    @Override
    String heading() {
        return "Plants in groups: " + population.heading();
    }

    @Override
    ReportTable table() {
        return population.table(true);
    }

    @Override
    String printed() {
        return population.table(false).toString(Integer.MAX_VALUE);
    }

    private static Plant plant(Fit<?> fit) {
        Map<String, Plant.Value> figures = new LinkedHashMap<>();
        fit.cells(false, (name, unit, value) -> figures.put(name, new Plant.Value(value, unit)));
        figures.keySet().removeIf(name -> name.startsWith("RMSE"));
        List<String> doubts = new ArrayList<>();
        for (Estimate estimate : fit.estimates()) {
            if (!estimate.identified() || estimate.atBound()) {
                doubts.add(String.join(" = ", estimate.keys())
                        + " is not identified or at a bound, so it tells more of the fit's start than of the plant.");
            }
        }
        return new Plant(figures, doubts, List.of());
    }

    private static Map<String, String> ordered(Map<String, String> groups) {
        if (groups instanceof LinkedHashMap) {
            return groups;
        }
        Map<String, String> sorted = new LinkedHashMap<>();
        groups.entrySet().stream()
                .sorted(Map.Entry.<String, String>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
        return sorted;
    }

    private static double[] known(Interval interval, String otherwise) {
        if (Double.isNaN(interval.from())) {
            throw new IllegalStateException(otherwise);
        }
        return new double[] {interval.value(), interval.from(), interval.to()};
    }
}
