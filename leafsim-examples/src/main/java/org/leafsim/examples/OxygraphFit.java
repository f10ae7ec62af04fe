package org.leafsim.examples;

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

/** Fits the rest and ADP phases of both chambers of o2k_rat_pyruvate_malate.xlsx. Argument: that file. */
public final class OxygraphFit {
    /** The workbook's own control ratios. */
    static final Map<String, Double> SHEET = new TreeMap<>(Map.of("A", 11.39, "B", 10.82));

    /** The model starts when both chambers have their substrate; times below count from here. */
    private static final Duration SUBSTRATE = Duration.ofSeconds(1482);

    private static final String ASSUMPTIONS = """
            Assumed, as the file does not say:
            - 1.9 mM ADP at 1640 s, since the rate stays high until anoxia.
            - 0.13 mg/mL of protein, at which the model uses oxygen about as fast as the trace.
            - Rest is 1590-1636 s. The sheet gives rates but no intervals, so the ADP phase is where the trace has
              the sheet's rate: 1880-1920 s in A, and 1980-2020 s in B, which is after its cytochrome c.
            - The rate with mitochondria but no substrate (1320-1420 s) is background, as on the sheet.
            - The model, made for glutamate and malate, holds for pyruvate and malate.
            - One ratio fixes one parameter: the leak's slope p21.""";

    private OxygraphFit() {}

    public static void main(String[] args) {
        if (args.length == 0) {
            throw new IllegalArgumentException("Give the path of o2k_rat_pyruvate_malate.xlsx: -Dargs=...");
        }
        System.out.println(ASSUMPTIONS);
        SHEET.forEach((chamber, sheet) -> {
            Fit<Mitochondrion> fit = fit(Path.of(String.join(" ", args)), chamber);
            Output.print(
                    "Chamber %s: control ratio %.2f fitted, %.2f on the trace, %.2f on the sheet; p21 = %.5f",
                    chamber,
                    controlRatio(fit),
                    fit.comparison().measured("rate ratio")[0],
                    sheet,
                    fit.model().get("p21"));
        });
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
