package org.leafsim.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.Stepper;
import org.leafsim.data.Measurements;

class CurvesTest {
    private static final Leaf LEAF = Leaf.builder().build();

    @TempDir
    Path folder;

    @Test
    void acclimatedCurvesHaveTheReferenceValues() {
        assertThat(ResponseCurve.co2(LEAF).at(350, 400).run().values("A"))
                .containsExactly(new double[] {21.114075, 23.161574}, within(1e-5));
        assertThat(ResponseCurve.light(LEAF).at(1500, 50, 0).run().values("A"))
                .containsExactly(new double[] {23.161574, 1.3087175, -1}, within(1e-5));
        Curve lowOxygen = ResponseCurve.co2(LEAF)
                .in(Environment.builder().oxygen(20).build())
                .at(200)
                .run();
        assertThat(lowOxygen.values("A")[0]).isCloseTo(22.3872, withinPercentage(4));
    }

    @Test
    void aSteppedCurveLagsAndReachesTheAcclimatedOneWithTime() {
        ResponseCurve protocol = ResponseCurve.co2(LEAF)
                .in(Environment.builder().ambientCo2(350).build())
                .at(1500);
        // leaf-co2-steps.csv, a minute after its step.
        assertThat(protocol.dwell(Duration.ofMinutes(1)).run().values("uptake")[0])
                .isCloseTo(34.927532, within(0.01));
        assertThat(protocol.dwell(Duration.ofHours(6)).run().values("gs"))
                .containsExactly(protocol.run().values("gs"), within(1e-5));
    }

    @Test
    void aLevelWithNoSteadyStateIsCountedAndLeftOut() {
        Curve curve = ResponseCurve.co2(LEAF)
                .in(Environment.builder().oxygen(0).soilWaterPotential(-3).build())
                .at(0, 400)
                .run();
        assertThat(curve.values("ca")).containsExactly(400);
        assertThat(curve.failedRuns()).isEqualTo(1);
        assertThat(curve.toString()).contains("1 of 2 runs failed", "no steady state");
    }

    @Test
    void inductionTimesMatchWhatIsKnownInClosedForm() {
        InductionTimes times = InductionTimes.of(LEAF, 50, 1500);
        // CO2 stays nearly saturating for activation, which is then a plain exponential.
        assertThat(times.secondsTo("ract", 0.5)).isCloseTo(360 * Math.log(2), withinPercentage(1));
        Stepper leaf =
                Simulation.of(LEAF).in(Environment.builder().ppfd(50).build()).start();
        leaf.set("ppfd", 1500);
        leaf.advance(times.t90());
        assertThat(leaf.get("A")).isCloseTo(1.3087175 + 0.9 * (23.161574 - 1.3087175), within(0.005));
    }

    @Test
    void theLossToSlownessAddsUpAndFollowsItsCause() {
        Environment step = Environment.builder()
                .ppfd(Driver.steps(new double[] {0, 100.5}, new double[] {50, 1500}))
                .build();
        SlownessLoss loss = SlownessLoss.of(LEAF, step, Duration.ofSeconds(1000));
        assertThat(loss.instantGain()).isCloseTo((100.5 * 1.3087175 + 899.5 * 23.161574) / 1000, within(1e-5));
        assertThat(loss.stomata() + loss.rubiscoActivation() + loss.electronTransport() + loss.metabolitePools())
                .isCloseTo(loss.total(), within(1e-12));
        assertThat(DoubleStream.of(loss.stomata(), loss.rubiscoActivation(), loss.electronTransport()))
                .allMatch(part -> part > 0.1);
        Leaf quickStomata = LEAF.with("tauOpen", 0.1).with("tauClose", 0.1);
        assertThat(SlownessLoss.of(quickStomata, step, Duration.ofSeconds(1000)).stomata())
                .isZero();
        assertThat(SlownessLoss.of(LEAF, Environment.builder().build(), Duration.ofHours(1))
                        .total())
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void anInstantLeafIntegratesARamp() {
        Environment ramp = Environment.builder()
                .ppfd(Driver.linear(new double[] {0, 3600}, new double[] {100, 1000}))
                .build();
        Simulation simulation = Simulation.of(LEAF).in(ramp);
        double[] each = simulation.runAcclimated(Duration.ofHours(1)).values("A");
        double trapezoid = (Arrays.stream(each).sum() - (each[0] + each[3600]) / 2) / 1000;
        assertThat(simulation.sampleAt(3600).runAcclimated(Duration.ofHours(1)).last("carbonGain"))
                .isCloseTo(trapezoid, withinPercentage(0.01));
    }

    @Test
    void everyReportPrintsExportsAndPlots() throws IOException {
        Measurements rows = Measurements.of(
                new double[] {0, 100, 200},
                Map.of("ppfd", new double[] {100, 500, 900}, "A", new double[] {3, 14, 19}));
        List<Report> reports = List.of(
                ResponseCurve.light(LEAF).run(),
                InductionTimes.of(LEAF, 1500, 100),
                SlownessLoss.of(LEAF, rows.environment(), rows.duration()),
                Comparison.ofSeries(LEAF, rows),
                Calibration.of(LEAF).against(rows).free("s").run(),
                Sobol.ofNumbers().vary("=x", 0, 1).vary("y", 0, 1).samples(16).run(x -> x[0] * x[1]),
                ControlCoefficients.of(Simulation.of(LEAF), "A"));
        for (Report report : reports) {
            report.toCsv(folder.resolve("report.csv"));
            report.plot().save(folder.resolve("report.svg"));
            report.plot().save(folder.resolve("report.png"));
            assertThat(report.toString().lines().count()).isGreaterThan(2);
            assertThat(Files.readAllLines(folder.resolve("report.csv")))
                    .hasSizeGreaterThan(1)
                    .noneMatch(line -> line.startsWith("="));
            assertThat(Files.readString(folder.resolve("report.svg")))
                    .doesNotContain("NaN")
                    .contains("stroke=\"#0072b2\"");
        }
    }
}
