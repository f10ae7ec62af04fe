package org.leafsim.examples;

import java.nio.file.Path;
import java.util.List;
import org.leafsim.Mitochondrion;
import org.leafsim.Oxygraph;
import org.leafsim.Simulation;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Comparison;
import org.leafsim.analysis.Fit;
import org.leafsim.analysis.RespiratoryRates;
import org.leafsim.data.Measurements;

/** Fits chamber A of a run with ADP, oligomycin, FCCP and inhibitors, and predicts chamber B. Argument: the data folder. */
public final class BenchProtocol {
    /** mg mL⁻¹. The file does not say. */
    private static final double PROTEIN = 0.15;

    private BenchProtocol() {}

    public static void main(String[] args) {
        Path file = new DataFolder(args).path("oxygraph/o2k_adp_oligomycin_fccp_rotenone.xlsx");
        Measurements first = Measurements.read(file);
        Fit<Mitochondrion> fit = Calibration.of(Mitochondrion.builder().build())
                .against(first, first.oxygraph(PROTEIN))
                .free("p0", 5, 400)
                .free("p2", 110, 200)
                .free("p20", 1e-4, 1)
                .run();
        System.out.println(first + "\n" + fit);
        fit.plot().save(Output.file("bench-fit.png"));
        RespiratoryRates.of(first, first.oxygraph(PROTEIN)).plot().save(Output.file("bench-rates.png"));
        for (Measurements trace : List.of(
                first,
                Measurements.reader().column("oxygen", "O2 Concentration (B)").read(file))) {
            Oxygraph chamber = trace.oxygraph(PROTEIN);
            Output.print(
                    "Measured: %s%nModel: %s%nRMSE %.2f µM",
                    RespiratoryRates.of(trace, chamber),
                    RespiratoryRates.of(Simulation.of(fit.model()).in(chamber).run(trace.duration()), chamber),
                    Comparison.ofTrace(fit.model(), trace, chamber).rmse("oxygen"));
        }
    }
}
