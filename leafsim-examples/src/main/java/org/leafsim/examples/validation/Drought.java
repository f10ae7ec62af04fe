package org.leafsim.examples.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Leaf;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Comparison;
import org.leafsim.data.Measurements;

/** Six species as they dry down: every other row is fitted, and the rest predicted. */
final class Drought {
    private Drought() {}

    static Table predictions(DataFolder data) {
        Table table = new Table(
                "species",
                "rows",
                "even rows from odd",
                "odd from even",
                "even from odd, without `psiSoil`",
                "`psiClosed` from all rows, MPa");
        List<double[]> errors = new ArrayList<>();
        data.each("drought", "").forEach((name, rows) -> {
            double[] error = {error(rows, 0, true), error(rows, 1, true), error(rows, 0, false)};
            errors.add(error);
            table.row(
                    "%s | %d | %.2f | %.2f | %.2f | %.1f",
                    Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' '),
                    rows.size(),
                    error[0],
                    error[1],
                    error[2],
                    Calibration.of(Leaf.typical()).against(rows).run().model().get("psiClosed"));
        });
        return table.row(
                "mean | | %.2f | %.2f | %.2f |",
                Statistics.meanOf(errors, 0), Statistics.meanOf(errors, 1), Statistics.meanOf(errors, 2));
    }

    private static double error(Measurements rows, int first, boolean withPotential) {
        Leaf fitted = Calibration.of(Leaf.typical())
                .againstCurves(everyOther(rows, first, withPotential))
                .run()
                .model();
        return Comparison.ofCurves(fitted, everyOther(rows, 1 - first, withPotential))
                .rmse("A");
    }

    private static Measurements everyOther(Measurements rows, int first, boolean withPotential) {
        int[] kept = IntStream.iterate(first, row -> row < rows.size(), row -> row + 2)
                .toArray();
        Map<String, double[]> columns = new HashMap<>();
        Stream.of("A", "gsw", "ppfd", "ca", "ds", "tLeaf", "psiSoil")
                .filter(key -> withPotential || !key.equals("psiSoil"))
                .forEach(key -> {
                    double[] all = rows.values(key);
                    columns.put(
                            key,
                            Arrays.stream(kept).mapToDouble(row -> all[row]).toArray());
                });
        return Measurements.of(Arrays.stream(kept).asDoubleStream().toArray(), columns);
    }
}
