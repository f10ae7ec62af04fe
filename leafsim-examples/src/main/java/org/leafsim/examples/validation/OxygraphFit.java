package org.leafsim.examples.validation;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.leafsim.Mitochondrion;
import org.leafsim.Oxygraph;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Fit;
import org.leafsim.analysis.OxygraphCost;
import org.leafsim.data.Measurements;

/**
 * Fits the rest and ADP phases of both chambers of o2k_rat_pyruvate_malate.xlsx. The file does not say, so we assume:
 *
 * <ul>
 *   <li>1.9 mM ADP at 1640 s, since the rate stays high until anoxia.
 *   <li>0.13 mg/mL of protein, at which the model uses oxygen about as fast as the trace.
 *   <li>Rest is 1590-1636 s. The sheet gives rates but no intervals, so the ADP phase is where the trace has the sheet's rate:
 *       1880-1920 s in A, and 1980-2020 s in B, which is after its cytochrome c.
 *   <li>The rate with mitochondria but no substrate (1320-1420 s) is background, as on the sheet.
 * </ul>
 */
final class OxygraphFit {
    /** The workbook's own control ratios. */
    static final Map<String, Double> SHEET = new TreeMap<>(Map.of("A", 11.39, "B", 10.82));

    /** The model starts when both chambers have their substrate; times below count from here. */
    private static final Duration SUBSTRATE = Duration.ofSeconds(1482);

    private OxygraphFit() {}

    static Table ratios(DataFolder data) {
        Table table = new Table("chamber", "control ratio on the sheet", "fitted", "p21");
        SHEET.forEach((chamber, sheet) -> {
            Fit<Mitochondrion> fit = fit(data.path("oxygraph/o2k_rat_pyruvate_malate.xlsx"), chamber);
            table.row(
                    "%s | %.2f | %.2f | %.4f",
                    chamber, sheet, controlRatio(fit), fit.model().get("p21"));
        });
        return table;
    }

    static Fit<Mitochondrion> fit(Path file, String chamber) {
        Measurements whole = Measurements.reader()
                .column("oxygen", "O2 Concentration (" + chamber + ")")
                .read(file);
        double background = OxygraphCost.of(whole, Oxygraph.builder().build(), 1)
                .interval(second(1320), second(1420))
                .measuredRates()[0];
        int phase = chamber.equals("A") ? 1880 : 1980;
        Oxygraph experiment = Oxygraph.builder()
                .protein(0.13)
                .addAdp(second(1640).minus(SUBSTRATE), 1.9)
                .build();
        OxygraphCost cost = OxygraphCost.of(whole.between(SUBSTRATE, whole.duration()), experiment, 3)
                .background(background)
                .interval(second(1590).minus(SUBSTRATE), second(1636).minus(SUBSTRATE))
                .interval(second(phase).minus(SUBSTRATE), second(phase + 40).minus(SUBSTRATE));
        return Calibration.of(Mitochondrion.builder().build())
                .against(cost)
                .free("p21")
                .run();
    }

    static double controlRatio(Fit<Mitochondrion> fit) {
        return fit.comparison().simulated("rate ratio")[0];
    }

    private static Duration second(int seconds) {
        return Duration.ofSeconds(seconds);
    }
}
