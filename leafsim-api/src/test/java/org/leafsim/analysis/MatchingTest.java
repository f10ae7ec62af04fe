package org.leafsim.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafsim.Component;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Snapshot;
import org.leafsim.data.Measurements;

/** What a fit matches, and how it chooses what to free. */
class MatchingTest {
    private static final Calibration<Leaf> USUAL =
            Calibration.of(Leaf.typical()).starts(1);

    @TempDir
    Path folder;

    private static Result sampled(Leaf leaf, double seconds, double[] times, double[] ppfd, double length) {
        return Simulation.of(leaf)
                .in(Environment.builder().ppfd(Driver.steps(times, ppfd)).build())
                .sampleEvery(Duration.ofSeconds((long) seconds))
                .run(length);
    }

    /** Each heading, then the key of the output that goes under it. */
    private Measurements saved(Result run, String... columns) throws IOException {
        StringBuilder text = new StringBuilder("time [s]");
        for (int i = 0; i < columns.length; i += 2) {
            text.append(',').append(columns[i]);
        }
        for (int row = 0; row < run.size(); row++) {
            text.append('\n').append(run.seconds()[row]);
            for (int i = 1; i < columns.length; i += 2) {
                text.append(',').append(run.values(columns[i])[row]);
            }
        }
        return Measurements.read(Files.writeString(folder.resolve("log.csv"), text));
    }

    @Test
    void aPamLogIsFittedWithNoGasExchange() throws IOException {
        Leaf truth = Leaf.typical().with("tauRelax", 40).with("npqFastMax", 1.6);
        Measurements pam = saved(
                sampled(truth, 30, new double[] {0, 61, 661}, new double[] {0, 900, 0}, 1200),
                "ppfd",
                "ppfd",
                "PhiPS2",
                "phiPS2",
                "NPQ",
                "npq");
        Calibration<Leaf> calibration =
                USUAL.againstSeries(pam).free("tauRelax").free("npqFastMax");
        assertThatThrownBy(calibration::run).hasMessageContaining("no A or gsw").hasMessageContaining("matching(");

        Fit<Leaf> fit = calibration.matching("phiPS2", "npq").run();
        assertThat(fit.model().get("tauRelax")).isCloseTo(40, withinPercentage(2));
        assertThat(fit.model().get("npqFastMax")).isCloseTo(1.6, withinPercentage(2));
        assertThat(Comparison.ofSeries(fit.model(), pam).keys()).containsExactlyInAnyOrder("phiPS2", "npq");
        assertThat(USUAL.matching("npq").againstSeries(pam).run().estimates())
                .flatMap(Estimate::keys)
                .contains("tauRelax")
                .doesNotContain("phiScale");
    }

    @Test
    void aUsersOutputIsMatchedInItsOwnUnit() throws IOException {
        Component isoprene = Component.parse("""
      component: isoprene
      parameter: yield | 0.1 | | 0 to 10 | share
      bounds: yield | 0.01 | 1
      usuallyFitted: yield
      output: isoprene | yield*etr | µmol m⁻² s⁻¹ | emission
      output: inNanomoles | 1000*isoprene | nmol m⁻² s⁻¹ | the same
      """);
        Leaf leaf = Leaf.typical().toBuilder().add(isoprene).build();
        Result run = sampled(leaf.with("yield", 0.25), 2, new double[] {0, 100}, new double[] {100, 800}, 300);
        Calibration<Leaf> calibration =
                Calibration.of(leaf).starts(1).free("yield").matching("A", "isoprene");
        assertThat(calibration
                        .againstSeries(
                                saved(run, "ppfd", "ppfd", "A", "uptake", "isoprene [nmol m-2 s-1]", "inNanomoles"))
                        .run()
                        .model()
                        .get("yield"))
                .isCloseTo(0.25, withinPercentage(0.5));

        Measurements wrongUnit = saved(run, "ppfd", "ppfd", "A", "uptake", "isoprene [kPa]", "isoprene");
        assertThatThrownBy(() -> calibration.againstSeries(wrongUnit)).hasMessageContaining("kPa");
        Measurements none = saved(run, "ppfd", "ppfd", "A", "uptake", "gs", "gsw");
        assertThatThrownBy(() -> calibration.againstSeries(none).run()).hasMessageContaining("no values of isoprene");
        assertThat(Comparison.ofSeries(leaf, none).keys()).containsExactly("A", "gsw");
        assertThatThrownBy(() -> calibration.matching("isopren")).hasMessageContaining("\"isoprene\"");
        assertThatThrownBy(() -> calibration.matching("ppfd")).hasMessageContaining("driver");
    }

    @Test
    void aTowersHalfHoursAreMatchedAsMeansByALeafWithItsEnergyBalance() throws IOException {
        Leaf start = Leaf.typical().toBuilder().energyBalance().build();
        DateTimeFormatter stamp = DateTimeFormatter.ofPattern("yyyyMMddHHmm");
        IntFunction<String> weather = row -> {
            LocalDateTime begins = LocalDateTime.of(2020, 6, 20, 0, 0).plusMinutes(30L * row);
            double sun = Math.max(0, Math.sin(Math.PI * (row % 48 - 8) / 32)) * (row % 3 == 0 ? 0.3 : 1);
            return String.format(
                    Locale.ROOT,
                    "%s,%s,%.1f,%.1f,%.1f,99,2",
                    stamp.format(begins),
                    stamp.format(begins.plusMinutes(30)),
                    18 + 8 * sun,
                    800 * sun,
                    6 + 12 * sun);
        };
        String heading = "TIMESTAMP_START,TIMESTAMP_END,TA_F,SW_IN_F,VPD_F,PA_F,WS_F";
        Measurements air = Measurements.read(Files.writeString(
                folder.resolve("air.csv"),
                heading
                        + IntStream.range(0, 96)
                                .mapToObj(row -> "\n" + weather.apply(row))
                                .collect(Collectors.joining())));
        Result truth = Simulation.of(
                        start.with("g1", 4).with("lightCapacity", 1.1).with("vcMax", 124))
                .in(air.environment())
                .sampleEvery(Duration.ofSeconds(10))
                .run(air.duration());
        double[] carbon = truth.values("carbonGain");
        double[] heat = truth.values("latentHeat");
        Path file = Files.writeString(
                folder.resolve("tower.csv"),
                heading + ",GPP,LE_F_MDS"
                        + IntStream.range(0, 96)
                                .mapToObj(row -> "\n" + weather.apply(row) + ","
                                        + (carbon[180 * row + 180] - carbon[180 * row]) / 1.8 + ","
                                        + Arrays.stream(heat, 180 * row, 180 * row + 180)
                                                .average()
                                                .orElseThrow())
                                .collect(Collectors.joining()));
        Measurements tower = Measurements.reader().column("A", "GPP").read(file);

        Fit<Leaf> fit = Calibration.of(start)
                .starts(1)
                .againstSeries(tower)
                .matching("A", "latentHeat")
                .run();
        assertThat(fit.model().get("g1")).isCloseTo(4, withinPercentage(3));
        assertThat(fit.rmse("A")).isLessThan(0.05);
        assertThat(fit.rmse("latentHeat")).isLessThan(1);
        assertThat(Comparison.ofInstant(fit.model(), tower).rmse("latentHeat")).isGreaterThan(5);
    }

    @Test
    void aRowCountsUnderItsOwnLightWhoeverSavedIt() throws IOException {
        Result between = sampled(Logs.TRUTH, 30, new double[] {0, 285, 885}, new double[] {100, 1000, 100}, 1200);
        assertThat(Comparison.ofSeries(Logs.TRUTH, saved(between, "ppfd", "ppfd", "A", "uptake"))
                        .rmse("A"))
                .isLessThan(0.01);

        Result atTheRows = sampled(Logs.TRUTH, 30, new double[] {0, 300, 900}, new double[] {100, 1000, 100}, 1200);
        atTheRows.toCsv(folder.resolve("own.csv"));
        assertThat(Comparison.ofSeries(Logs.TRUTH, Measurements.read(folder.resolve("own.csv")))
                        .rmse("gsw"))
                .isLessThan(1e-4);
        assertThat(Comparison.ofSeries(Logs.TRUTH, Measurements.read(folder.resolve("own.csv")))
                        .rmse("A"))
                .isLessThan(0.01);
        assertThat(Comparison.ofSeries(Logs.TRUTH, saved(atTheRows, "ppfd", "ppfd", "A", "uptake"))
                        .rmse("A"))
                .isLessThan(0.01);
    }

    /** A row a minute, with an instrument's noise. */
    private static Measurements minutes(Result run) {
        Random random = new Random(1);
        return Measurements.of(
                run.seconds(),
                Map.of(
                        "ppfd",
                        run.values("ppfd"),
                        "A",
                        Arrays.stream(run.values("uptake"))
                                .map(a -> a + 0.2 * random.nextGaussian())
                                .toArray(),
                        "gsw",
                        Arrays.stream(run.values("gsw"))
                                .map(g -> g + 0.003 * random.nextGaussian())
                                .toArray()));
    }

    @Test
    void whatAProtocolCannotTellIsHeldOrTiedAndItsIntervalsStillHoldTheTruth() {
        Leaf truth = Leaf.typical().with("respiration", 2).with("tauClose", 250).with("tauOpen", 400);
        Fit<Leaf> fit = USUAL.against(
                        minutes(sampled(truth, 60, new double[] {0, 1170}, new double[] {1000, 100}, 2400)))
                .run();
        assertThat(fit.model().get("respiration")).isCloseTo(1, within(1e-9));
        assertThat(fit.model().get("tauClose")).isCloseTo(250, withinPercentage(10));
        assertThat(fit.model().get("tauOpen") / fit.model().get("tauClose"))
                .isCloseTo(Leaf.typical().get("tauOpen") / Leaf.typical().get("tauClose"), within(1e-9));
        assertThat(fit.warnings())
                .anySatisfy(warning -> assertThat(warning)
                        .contains("not fitted", "respiration", "tauOpen (kept in its ratio to tauClose)"));
        assertThat(fit.estimate("respiration").identified()).isFalse();
        assertThat(fit.estimates())
                .allSatisfy(estimate -> assertThat(truth.get(estimate.keys().get(0)))
                        .as(estimate.toString())
                        .isBetween(estimate.lower(), estimate.upper()));

        Fit<Leaf> withDarkness = USUAL.against(
                        minutes(sampled(truth, 60, new double[] {0, 1170, 2370}, new double[] {1000, 100, 0}, 3000)))
                .run();
        assertThat(withDarkness.model().get("respiration")).isCloseTo(2, withinPercentage(10));
    }

    @Test
    void aLogThatStartsUnsettledIsNotTakenForARest() {
        Leaf truth = Leaf.typical().with("vcMax", 60).with("tauActivation", 500);
        Measurements whole =
                minutes(sampled(truth, 60, new double[] {0, 30, 1830}, new double[] {100, 1000, 100}, 2700));
        Fit<Leaf> fit = USUAL.free("vcMax")
                .free("tauActivation")
                .against(whole.between(Duration.ofMinutes(3), whole.duration()))
                .run();
        assertThat(fit.notes()).anySatisfy(note -> assertThat(note).contains("starting gsw and activation"));
        assertThat(fit.rmse("A")).isLessThan(0.25);
        assertThat(fit.model().get("tauActivation")).isCloseTo(500, withinPercentage(25));
    }

    @Test
    void droughtIsFittedWhereThePotentialVariesAndStillTakesCapacityAtAMeasuredCi() {
        Leaf truth = Leaf.typical().with("psiClosed", -1.1);
        List<Snapshot> states = Simulation.of(truth)
                .steadyStates(
                        "psiSoil",
                        IntStream.range(0, 12)
                                .mapToDouble(i -> -0.05 - 0.15 * i)
                                .toArray());
        Function<List<String>, Measurements> rows = keys -> Measurements.of(
                IntStream.range(0, 12).mapToDouble(i -> 3600.0 * i).toArray(),
                keys.stream()
                        .collect(Collectors.toMap(
                                key -> key,
                                key -> states.stream()
                                        .mapToDouble(state -> state.get(key))
                                        .toArray())));
        assertThat(USUAL.againstCurves(rows.apply(List.of("psiSoil", "ppfd", "A", "gsw")))
                        .run()
                        .model()
                        .get("psiClosed"))
                .isCloseTo(-1.1, withinPercentage(3));
        assertThat(USUAL.againstCurves(rows.apply(List.of("psiSoil", "ppfd", "A")))
                        .run()
                        .rmse("A"))
                .isLessThan(0.2);
        for (String imposed : List.of("ci", "gsw")) {
            assertThat(Comparison.ofAssimilation(truth, rows.apply(List.of("psiSoil", "ppfd", "A", imposed)))
                            .rmse("A"))
                    .isLessThan(1e-3);
        }
    }
}
