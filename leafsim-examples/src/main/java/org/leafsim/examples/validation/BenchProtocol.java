package org.leafsim.examples.validation;

import java.nio.file.Path;
import java.util.Locale;
import org.leafsim.Mitochondrion;
import org.leafsim.Oxygraph;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Comparison;
import org.leafsim.analysis.Fit;
import org.leafsim.analysis.RespiratoryRates;
import org.leafsim.data.Measurements;
import org.leafsim.examples.Output;

/** Fits chamber A of a run with ADP, oligomycin, FCCP and inhibitors, and predicts chamber B. */
final class BenchProtocol {
    /** mg mL⁻¹. The file does not say. */
    private static final double PROTEIN = 0.15;

    private BenchProtocol() {}

    static Table rates(DataFolder data) {
        Path file = data.path("oxygraph/o2k_adp_oligomycin_fccp_rotenone.xlsx");
        Measurements first = Measurements.read(file);
        Fit<Mitochondrion> fit = Calibration.of(Mitochondrion.builder().build())
                .against(first, first.oxygraph(PROTEIN))
                .free("p0", 5, 400)
                .free("p2", 110, 200)
                .free("p20", 1e-4, 1)
                .run();

        fit.plot().save(Output.file("bench-fit.png"));
        RespiratoryRates.of(first, first.oxygraph(PROTEIN)).plot().save(Output.file("bench-rates.png"));

        Measurements second =
                Measurements.reader().column("oxygen", "O2 Concentration (B)").read(file);
        Oxygraph chamber = first.oxygraph(PROTEIN);
        Result simulated = Simulation.of(fit.model()).in(chamber).run(first.duration());
        Table table = new Table("", "leak", "with ADP", "with FCCP", "the model's RMSE of oxygen, µM");
        measured(table, "chamber A, fitted", first, fit.model());
        measured(table, "chamber B, predicted", second, fit.model());
        return table.row(
                "the model, with a `p0` of %.0f | %s |",
                fit.model().get("p0"), cells(RespiratoryRates.of(simulated, chamber)));
    }

    private static void measured(Table table, String name, Measurements trace, Mitochondrion fitted) {
        Oxygraph chamber = trace.oxygraph(PROTEIN);
        table.row(
                "%s | %s | %.1f",
                name,
                cells(RespiratoryRates.of(trace, chamber)),
                Comparison.ofTrace(fitted, trace, chamber).rmse("oxygen"));
    }

    private static String cells(RespiratoryRates rates) {
        return String.format(
                Locale.ROOT,
                "%.1f | %.0f | %.0f",
                rates.leak().orElseThrow(),
                rates.phosphorylating().orElseThrow(),
                rates.uncoupled().orElseThrow());
    }
}
