package org.leafsim.examples.validation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Groups;
import org.leafsim.analysis.InductionTimes;
import org.leafsim.analysis.Report;
import org.leafsim.data.Measurements;

/** The analysis of inductions and of groups: on our own leaves, whose truth is known, and on real plants. */
final class InductionCheck {
    private static final double SHADE = 100;
    private static final double SUN = 1500;
    private static final int LOGS = 200;
    private static final int POPULATION = 150;
    private static final int EXPERIMENTS = 2000;

    /** One made-up plant: what is found from its log, and the truth. */
    private record Plant(Report found, double truth) {}

    private InductionCheck() {}

    static Table bias() {
        List<String> figures = List.of("t50", "t90", "gswT90", "k", "tauRubisco", "forgoneCarbon");
        Table table = new Table(Stream.concat(
                        Stream.of("rows", "noise of A, µmol m⁻² s⁻¹"),
                        figures.stream().map(figure -> "`" + figure + "`"))
                .toArray(String[]::new));
        InductionTimes truth = InductionTimes.of(Leaf.typical(), SHADE, SUN);
        Random random = new Random(1);
        for (double[] kind : new double[][] {{2, 0.2, 0}, {2, 1, 0}, {2, 0.5, 0.8}, {10, 0.1, 0}, {30, 0.3, 0}}) {
            Result run = run(Leaf.typical(), kind[0]);
            List<InductionTimes> logs = Stream.generate(() -> InductionTimes.of(log(run, kind[1], kind[2], random)))
                    .limit(LOGS)
                    .toList();
            table.row(
                    "%.0f s | %.1f%s | %s",
                    kind[0],
                    kind[1],
                    kind[2] > 0 ? ", correlated by " + kind[2] : "",
                    String.join(
                            " | ",
                            figures.stream()
                                    .map(figure -> errors(logs, figure, truth.get(figure)))
                                    .toList()));
        }
        return table;
    }

    static Table coverage() {
        Table table = new Table("figure", "plants in a group", "means", "ratios");
        cover(
                table,
                "k",
                InductionTimes::of,
                leaf -> InductionTimes.of(leaf, SHADE, SUN).get("k"));
        cover(
                table,
                "t90",
                InductionTimes::of,
                leaf -> InductionTimes.of(leaf, SHADE, SUN).t90());
        Calibration<Leaf> three = Calibration.of(Leaf.typical())
                .free("tauOpen")
                .free("tauActivation")
                .free("vcMax");
        cover(table, "tauOpen", log -> three.against(log).run(), leaf -> leaf.get("tauOpen"));
        return table;
    }

    static Table crops(DataFolder data) {
        Map<String, InductionTimes> plants = new TreeMap<>();
        data.each("crops", "").forEach((name, log) -> plants.put(name, InductionTimes.of(log)));
        return compared(
                Groups.of(plants, groupsOf(plants)),
                "sunflower",
                "faba",
                "aAfter",
                "t90",
                "gswT90",
                "k",
                "steepestSlope",
                "tauRubisco",
                "forgoneCarbon");
    }

    static Table cowpea(DataFolder data) {
        Map<String, Report> fits = new TreeMap<>();
        data.each("fluorescence", "cowpea_")
                .forEach((name, log) -> fits.put(
                        name, Calibration.of(Leaf.typical()).againstSeries(log).run()));
        return compared(
                Groups.of(fits, groupsOf(fits)), "IT82E-16", "adenantha", "lightCapacity", "s", "respiration", "g1");
    }

    private static Table compared(Groups groups, String group, String reference, String... figures) {
        System.out.println(groups);
        Table table = new Table("figure", group, reference, "ratio (95 % interval)");
        for (String figure : figures) {
            double[] ratio = groups.ratio(figure, group, reference);
            table.row(
                    "`%s`%s | %s | %s | %.2f (%.2f to %.2f)",
                    figure,
                    (" " + groups.plants().unitOf(figure)).stripTrailing(),
                    rounded(groups.mean(figure, group)[0]),
                    rounded(groups.mean(figure, reference)[0]),
                    ratio[0],
                    ratio[1],
                    ratio[2]);
        }
        return table;
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, value < 100 ? "%.3g" : "%.0f", value);
    }

    private static Map<String, String> groupsOf(Map<String, ?> plants) {
        Map<String, String> groups = new HashMap<>();
        plants.keySet().forEach(name -> groups.put(name, name.substring(0, name.lastIndexOf('_'))));
        return groups;
    }

    private static void cover(
            Table table, String figure, Function<Measurements, Report> analysis, ToDoubleFunction<Leaf> truth) {
        Random random = new Random(2);
        List<List<Plant>> populations = new ArrayList<>();
        for (double opening : new double[] {300, 450}) {
            populations.add(Stream.generate(() -> Leaf.typical()
                            .with("tauOpen", opening * Math.exp(0.3 * random.nextGaussian()))
                            .with("tauActivation", 300 * Math.exp(0.15 * random.nextGaussian()))
                            .with("vcMax", Leaf.typical().get("vcMax") * Math.exp(0.15 * random.nextGaussian())))
                    .limit(POPULATION)
                    .map(leaf ->
                            new Plant(analysis.apply(log(run(leaf, 20), 0.2, 0, random)), truth.applyAsDouble(leaf)))
                    .toList());
        }
        double[] means = populations.stream()
                .mapToDouble(plants ->
                        plants.stream().mapToDouble(Plant::truth).average().orElseThrow())
                .toArray();
        for (int size : new int[] {3, 6}) {
            int meansHeld = 0;
            int ratiosHeld = 0;
            for (int experiment = 0; experiment < EXPERIMENTS; experiment++) {
                Map<String, Report> plants = new HashMap<>();
                for (int group = 0; group < 2; group++) {
                    for (int index :
                            random.ints(0, POPULATION).distinct().limit(size).toArray()) {
                        plants.put(
                                group + "_" + index,
                                populations.get(group).get(index).found());
                    }
                }
                Groups groups = Groups.of(plants, groupsOf(plants));
                meansHeld += holds(groups.mean(figure, "0"), means[0]) + holds(groups.mean(figure, "1"), means[1]);
                ratiosHeld += holds(groups.ratio(figure, "1", "0"), means[1] / means[0]);
            }
            table.row(
                    "`%s` | %d | %.0f %% | %.0f %%",
                    figure, size, 50.0 * meansHeld / EXPERIMENTS, 100.0 * ratiosHeld / EXPERIMENTS);
        }
    }

    private static int holds(double[] interval, double truth) {
        return interval[1] <= truth && truth <= interval[2] ? 1 : 0;
    }

    private static String errors(List<InductionTimes> logs, String figure, double truth) {
        double[] errors = logs.stream()
                .mapToDouble(log -> 100 * (log.numbers(figure)[0] / truth - 1))
                .filter(Double::isFinite)
                .toArray();
        if (errors.length < LOGS / 2) {
            return "mostly empty";
        }
        double mean = Statistics.mean(errors);
        return String.format(
                Locale.ROOT,
                "%+d ± %.0f %%",
                Math.round(Statistics.median(errors)),
                Statistics.rms(Arrays.stream(errors).map(error -> error - mean).toArray()));
    }

    private static Result run(Leaf leaf, double gap) {
        return Simulation.of(leaf)
                .in(Environment.builder()
                        .ppfd(Driver.steps(new double[] {0, 600}, new double[] {SHADE, SUN}))
                        .build())
                .sampleAt(IntStream.rangeClosed(0, (int) (4800 / gap))
                        .mapToDouble(row -> gap * row)
                        .toArray())
                .run(Duration.ofMinutes(80));
    }

    private static Measurements log(Result run, double noise, double correlation, Random random) {
        double[] a = run.values("A");
        double[] gsw = run.values("gsw");
        double[] ci = run.values("ci");
        double[] errors = {random.nextGaussian(), random.nextGaussian()};
        for (int row = 0; row < a.length; row++) {
            Arrays.setAll(
                    errors,
                    k -> correlation * errors[k] + Math.sqrt(1 - correlation * correlation) * random.nextGaussian());
            double drop = 1.6 * a[row] / gsw[row];
            a[row] += noise * errors[0];
            gsw[row] += noise / 100 * errors[1];
            ci[row] += drop - 1.6 * a[row] / gsw[row];
        }
        return Measurements.of(run.seconds(), Map.of("ppfd", run.values("ppfd"), "A", a, "gsw", gsw, "ci", ci));
    }
}
