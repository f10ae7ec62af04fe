package org.leafsim.examples.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Leaf;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Comparison;
import org.leafsim.analysis.CrossValidation;
import org.leafsim.data.Measurements;

/** PhiPS2 and NPQ: in cowpea's light curves with their gas exchange, and in PAM runs of Arabidopsis with none. */
final class Fluorescence {
    private static final String[] OPTICAL = {"phiPS2", "npq"};

    private Fluorescence() {}

    static Table cowpea(DataFolder data) {
        Collection<Measurements> plants = data.each("fluorescence", "cowpea_").values();
        Table table = new Table("mean RMSE in twelve plants", "PhiPS2", "NPQ", "A");
        Calibration<Leaf> usual = Calibration.of(Leaf.typical());
        Calibration<Leaf> together = usual.matching("A", "gsw", "phiPS2", "npq");
        row(
                table,
                "fitted together, as a series",
                plants,
                log -> together.againstSeries(log).run().comparison());
        row(
                table,
                "fitted together, acclimating instantly",
                plants,
                log -> together.againstCurves(log).run().comparison());
        row(
                table,
                "fluorescence predicted from a fit to A and gsw",
                plants,
                log -> Comparison.ofSeries(usual.againstSeries(log).run().model(), log));
        return table;
    }

    private static void row(
            Table table, String title, Collection<Measurements> plants, Function<Measurements, Comparison> compare) {
        List<double[]> errors = plants.stream()
                .map(compare)
                .map(found -> new double[] {found.rmse("phiPS2"), found.rmse("npq"), found.rmse("A")})
                .toList();
        table.row(
                "%s | %.3f | %.2f | %.2f",
                title, Statistics.meanOf(errors, 0), Statistics.meanOf(errors, 1), Statistics.meanOf(errors, 2));
    }

    /** A run's name ends in the number of its replicate. */
    static Table pam(DataFolder data) {
        Map<String, Map<String, Measurements>> protocols = new TreeMap<>();
        data.pam()
                .forEach((name, run) -> protocols
                        .computeIfAbsent(name.substring(0, name.length() - 1), any -> new TreeMap<>())
                        .put(name, run));
        List<double[]> dynamic = new ArrayList<>();
        List<double[]> instant = new ArrayList<>();
        List<double[]> replicates = new ArrayList<>();
        for (Map<String, Measurements> runs : protocols.values()) {
            CrossValidation each = Calibration.of(Leaf.typical())
                    .matching(OPTICAL)
                    .against(runs)
                    .crossValidate();
            for (String name : runs.keySet()) {
                dynamic.add(Stream.of(OPTICAL)
                        .mapToDouble(each.predicted(name)::rmse)
                        .toArray());
                instant.add(
                        Stream.of(OPTICAL).mapToDouble(each.instant(name)::rmse).toArray());
                replicates.add(Stream.of(OPTICAL)
                        .mapToDouble(key -> errorOfTheOthersMean(runs, name, key))
                        .toArray());
            }
        }
        return new Table("each of 27 runs from its two replicates, mean RMSE", "PhiPS2", "NPQ")
                .row("typical leaf | %.3f | %.2f", Statistics.meanOf(dynamic, 0), Statistics.meanOf(dynamic, 1))
                .row(
                        "acclimating instantly | %.3f | %.2f",
                        Statistics.meanOf(instant, 0), Statistics.meanOf(instant, 1))
                .row(
                        "no model: the mean of the two, row by row | %.3f | %.2f",
                        Statistics.meanOf(replicates, 0), Statistics.meanOf(replicates, 1));
    }

    private static double errorOfTheOthersMean(Map<String, Measurements> runs, String name, String key) {
        double[] measured = Objects.requireNonNull(runs.get(name)).values(key);
        List<double[]> others = runs.entrySet().stream()
                .filter(run -> !run.getKey().equals(name))
                .map(run -> run.getValue().values(key))
                .toList();
        return Statistics.rms(IntStream.range(0, measured.length)
                .mapToDouble(row -> measured[row] - Statistics.meanOf(others, row))
                .filter(Double::isFinite)
                .toArray());
    }
}
