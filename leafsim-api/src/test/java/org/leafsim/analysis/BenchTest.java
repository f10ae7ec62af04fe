package org.leafsim.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafsim.Cytosol;
import org.leafsim.Mitochondrion;
import org.leafsim.Oxygraph;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Snapshot;
import org.leafsim.data.Measurements;

class BenchTest {
    private static final Mitochondrion MITOCHONDRION = Mitochondrion.builder()
            .set("p0", 19)
            .set("p2", 154)
            .set("p20", 0.001)
            .build();

    private static Oxygraph.Builder withAdp() {
        return Oxygraph.builder().closed().protein(0.15).addAdp(Duration.ofMinutes(3), 2);
    }

    private static Result run(Oxygraph chamber) {
        return Simulation.of(MITOCHONDRION)
                .in(chamber)
                .sampleEvery(Duration.ofSeconds(2))
                .run(Duration.ofMinutes(12));
    }

    private static RespiratoryRates rates(Oxygraph.Builder chamber) {
        return RespiratoryRates.of(run(chamber.build()), chamber.build());
    }

    private static Oxygraph.Builder usual() {
        return withAdp()
                .addOligomycin(Duration.ofMinutes(5))
                .addFccp(Duration.ofMinutes(7))
                .addRotenone(Duration.ofMinutes(9));
    }

    @Test
    void theUsualProtocolHasItsFourPhases() {
        RespiratoryRates rates = rates(usual().background(5));
        assertThat(rates.residual().orElseThrow()).isCloseTo(5, within(0.1));
        assertThat(rates.controlRatio().orElseThrow()).isGreaterThan(8);
        assertThat(rates.uncouplingRatio().orElseThrow()).isBetween(0.95, 1.3);
        assertThat(run(usual().build()).last("adpC") + run(usual().build()).last("atpC"))
                .isCloseTo(4, within(1e-6));
    }

    @Test
    void fccpCanBeTitrated() {
        double[] uncoupled = DoubleStream.of(0.02, 0.1, 1)
                .map(dose -> rates(
                                withAdp().addOligomycin(Duration.ofMinutes(4)).addFccp(Duration.ofMinutes(6), dose))
                        .uncoupled()
                        .orElseThrow())
                .toArray();
        assertThat(uncoupled[1]).isBetween(1.5 * uncoupled[0], uncoupled[2] / 1.5);
    }

    @Test
    void anAtpaseKeepsTheRateUpAfterAdp() {
        Oxygraph.Builder small = Oxygraph.builder().bench().addAdp(Duration.ofMinutes(3), 0.2);
        assertThat(run(small.atpase(0).build()).last("jO"))
                .isCloseTo(run(small.build()).values("jO")[85], withinPercentage(1));
        assertThat(run(small.atpase(5).build()).last("jO"))
                .isGreaterThan(1.3 * run(small.atpase(0).build()).last("jO"));
    }

    @Test
    void anElectrodeLagsARampByItsTimeConstant() {
        Result run = run(usual().electrodeLag(Duration.ofSeconds(4)).build());
        assertThat(run.values("electrode")[140]).isCloseTo(run.values("oxygen")[138], within(0.02));
    }

    @Test
    void marksBecomeTheProtocol(@TempDir Path folder) throws IOException {
        Result made = run(usual().build());
        Map<Integer, String> marks = Map.of(
                90,
                "ADP,Both,2 mM",
                100,
                "cyt c,Both,",
                150,
                "Omy,Left,",
                160,
                "FCCP,Right,",
                210,
                "FCCP 1 µM,Both,",
                270,
                "rot,Both,");
        StringBuilder text =
                new StringBuilder("Time [s],Event Name,Chamber,Event Text,O2 Concentration (A) [nmol/ml]\n");
        IntStream.range(60, made.size())
                .forEach(row -> text.append(
                        2 * row + "," + marks.getOrDefault(row, ",,") + "," + made.values("oxygen")[row] + "\n"));
        Measurements trace = Measurements.read(Files.writeString(folder.resolve("o2k.csv"), text));
        assertThat(trace.toString())
                .contains("not understood", "\"cyt c\"", "adds 2 mM of ADP.", "oligomycin; the file gives no dose");
        assertThat(Comparison.ofTrace(MITOCHONDRION, trace, trace.oxygraph(0.15))
                        .rmse("oxygen"))
                .isLessThan(0.01);
        assertThat(RespiratoryRates.of(trace, trace.oxygraph(0.15)).leak().orElseThrow())
                .isCloseTo(rates(usual()).leak().orElseThrow(), withinPercentage(0.1));
    }

    @Test
    void calciumWithoutASteadyStateIsExplained() {
        assertThatThrownBy(Simulation.of(Mitochondrion.builder().build())
                        .in(Cytosol.builder().calcium(1.5).build())::steadyState)
                .hasMessageContaining("uniporter outruns");
    }

    @Test
    void aTraceIsComparedFromRestUnlessItHasTheBurstOfTheStandardStart() {
        Mitochondrion truth = Mitochondrion.builder().set("p21", 0.057).build();
        Oxygraph.Builder dense = Oxygraph.builder().protein(1);
        Snapshot rest = Simulation.of(truth).in(dense.build()).steadyState();
        Oxygraph chamber = dense.closed(400).addAdp(Duration.ofMinutes(3), 0.3).build();
        Simulation paper = Simulation.of(truth).in(chamber).sampleEvery(Duration.ofSeconds(2));
        Result burning = paper.run(Duration.ofMinutes(6));
        Result resting = paper.startingFrom(rest).run(Duration.ofMinutes(6));
        assertThat(resting.values("oxygen")[15] - burning.values("oxygen")[15]).isGreaterThan(10);

        for (Result run : List.of(resting, burning)) {
            Measurements trace = Measurements.of(run.seconds(), Map.of("oxygen", run.values("oxygen")));
            assertThat(Comparison.ofTrace(truth, trace, chamber).rmse("oxygen")).isLessThan(0.02);
            Fit<Mitochondrion> fit = Calibration.of(Mitochondrion.builder().build())
                    .against(trace, chamber)
                    .free("p21")
                    .starts(1)
                    .run();
            assertThat(fit.model().get("p21")).isCloseTo(0.057, withinPercentage(0.1));
            assertThat(fit.notes().contains("The mitochondria start at rest.")).isEqualTo(run.equals(resting));
        }

        double[] rates = OxygraphCost.of(
                        Measurements.of(resting.seconds(), Map.of("oxygen", resting.values("oxygen"))), chamber, 3)
                .interval(Duration.ZERO, Duration.ofSeconds(30))
                .interval(Duration.ofMinutes(1), Duration.ofMinutes(2))
                .simulatedRates(truth);
        assertThat(rates[0]).isCloseTo(rates[1], withinPercentage(1));
    }
}
