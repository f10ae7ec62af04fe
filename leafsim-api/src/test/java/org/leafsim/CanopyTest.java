package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafsim.analysis.SlownessLoss;

class CanopyTest {
    private static final Leaf WHEAT = Leaf.of(Species.WHEAT);
    private static final Canopy FIELD = Canopy.of(WHEAT);
    private static final Environment NOON = Environment.builder()
            .ppfd(1600)
            .airTemperature(23)
            .set("lai", 3)
            .set("sunHeight", 55)
            .set("diffuseShare", 0.2)
            .build();
    private static final Environment DAY =
            Environment.builder().day(40, 172, 28, 15, 27).set("lai", 4).build();

    @TempDir
    Path folder;

    private static double gain(Canopy canopy, Environment weather) {
        return Simulation.of(canopy).in(weather).sampleAt(86_400).run(86_400).last("carbonGain");
    }

    @Test
    void itAbsorbsWhatDePuryAndFarquharGive() {
        assertThat(Simulation.of(FIELD).in(NOON).steadyState().get("absorbed")).isCloseTo(1284, within(1.0));
    }

    @Test
    void fullLeavesGiveNearlyTheSame() {
        Snapshot full =
                Simulation.of(Canopy.ofFullLeaves(WHEAT).withLayers(1)).in(NOON).steadyState();
        Snapshot reduced = Simulation.of(FIELD.withLayers(1)).in(NOON).steadyState();
        assertThat(reduced.get("A")).isCloseTo(full.get("A"), withinPercentage(2));
        assertThat(full.get("sunlit1_rubp")).isGreaterThan(full.get("shaded1_rubp"));
        assertThat(full.get("shaded1_atp") + full.get("shaded1_adp")).isCloseTo(1.5, within(1e-9));
    }

    @Test
    void itsSolverMeetsAStrictOneAndItsTotalsItsFluxes() {
        Simulation day = Simulation.of(FIELD).in(DAY);
        Result ours = day.run(86_400);
        Result strict = day.using(Solver.stiff(1e-7)).run(86_400);
        assertThat(ours.last("carbonGain")).isCloseTo(strict.last("carbonGain"), withinPercentage(0.2));
        assertThat(ours.last("waterLoss")).isCloseTo(strict.last("waterLoss"), withinPercentage(0.2));
        assertThat(0.06 * Arrays.stream(ours.values("A")).sum())
                .isCloseTo(ours.last("carbonGain"), withinPercentage(0.2));
    }

    @Test
    void leafAreaMayGrowShrinkAndBeZero() {
        Environment changing = DAY.toBuilder()
                .set("lai", Driver.linear(new double[] {30_000, 40_000, 50_000}, new double[] {0, 6, 0}))
                .build();
        Result run = Simulation.of(FIELD)
                .in(changing)
                .sampleAt(30_000, 40_000, 50_000, 86_400)
                .run(86_400);
        double[] gained = run.values("carbonGain");
        assertThat(gained[0]).isCloseTo(0, within(1e-3));
        assertThat(gained[2]).isGreaterThan(gained[1]).isCloseTo(gained[3], within(1e-3));
        assertThat(List.of(run.last("A"), run.last("E"), run.last("absorbed"))).allMatch(value -> value == 0);
    }

    @Test
    void aLeafThatChangesLightLosesAndOneThatAcclimatesAtOnceDoesNot() {
        Canopy small = FIELD.withLayers(1);
        double instant = Simulation.of(small)
                .in(DAY)
                .sampleAt(86_400)
                .runAcclimated(Duration.ofDays(1))
                .last("carbonGain");
        SlownessLoss loss = SlownessLoss.of(small, DAY, Duration.ofDays(1));
        assertThat(gain(small.with("fleckMemory", 1e9), DAY)).isCloseTo(instant, withinPercentage(0.5));
        assertThat(loss.instantGain()).isCloseTo(instant, withinPercentage(0.1));
        assertThat(loss.gain()).isEqualTo(gain(small, DAY)).isLessThan(0.98 * instant);
        assertThat(loss.quenching()).isPositive().isLessThan(loss.electronTransport());
        assertThat(loss.stomata() + loss.rubiscoActivation() + loss.electronTransport() + loss.metabolitePools())
                .isCloseTo(loss.total(), within(1e-9));
        assertThat(loss.toString()).contains("quenching", "at 5 s", "at 1200 s");
    }

    @Test
    void weatherThatCannotPlaceTheSunIsRefused() {
        Environment unplaced =
                Environment.builder().ppfd(Driver.clearDay(1800)).set("lai", 3).build();
        assertThatThrownBy(() -> gain(FIELD, unplaced)).hasMessageContainingAll("sunHeight", "latitude(");
        assertThatThrownBy(() -> Simulation.of(FIELD).in(unplaced).runAcclimated(Duration.ofHours(1)))
                .hasMessageContaining("sunHeight");
        assertThatThrownBy(() -> gain(
                        FIELD, Environment.builder().day(40, 172, 28, 15, 27).build()))
                .hasMessageContaining("set(\"lai\"");
    }

    @Test
    void aHostStepsItDayByDayAndSavesIt() throws Exception {
        Stepper field = Simulation.of(FIELD.withLayers(2))
                .in(Environment.builder().ppfd(0).build())
                .start();
        field.follow(Environment.builder().day(40, 172, 28, 15, 27).build());
        field.set("lai", 4);
        field.advance(43_200);
        field.save(folder.resolve("state.txt"));
        Stepper resumed = Stepper.load(folder.resolve("state.txt"));
        field.advance(43_200);
        resumed.advance(43_200);
        assertThat(resumed.snapshot()).isEqualTo(field.snapshot());
        assertThat(field.get("carbonGain")).isCloseTo(gain(FIELD.withLayers(2), DAY), withinPercentage(0.3));
        assertThat(Simulation.of(FIELD.withLayers(2))
                        .in(DAY)
                        .startingFrom(field.snapshot())
                        .start()
                        .get("shaded2_gs"))
                .isEqualTo(field.get("shaded2_gs"));

        Canopy changed = FIELD.with(LeafParameter.FLECK_MEMORY, 300).withLayers(2);
        changed.save(folder.resolve("canopy.txt"));
        assertThat(Canopy.load(folder.resolve("canopy.txt")))
                .isEqualTo(changed)
                .isEqualTo(Copies.serialized(changed, Canopy.class))
                .isNotEqualTo(changed.withLayers(3));
        assertThatThrownBy(() -> Leaf.load(folder.resolve("canopy.txt"))).hasMessageContaining("holds a canopy");
    }

    @Test
    void itBatchesBesideALeaf() {
        Batch batch = Batch.of(List.of(
                Simulation.of(FIELD).in(DAY), Simulation.of(FIELD.leaf()).in(DAY)));
        assertThat(batch.advance(86_400)).isEmpty();
        assertThat(batch.get(0, "carbonGain")).isEqualTo(gain(FIELD, DAY)).isGreaterThan(batch.get(1, "carbonGain"));
    }

    @Test
    void aUsersTalliesAreAddedUpOrAveragedByTheirUnits() {
        Component clocks = Component.builder("clocks")
                .tally("hours", "h", "for each leaf")
                .change("hours", "ppfd > 0 ? 1/3600 : 0")
                .tally("dose", "h m⁻²", "for each m² of leaf")
                .change("dose", "1/3600")
                .build();
        Result run = Simulation.of(
                        Canopy.of(FIELD.leaf().toBuilder().add(clocks).build()).withLayers(1))
                .in(NOON)
                .run(7200);
        assertThat(run.last("hours")).isCloseTo(2, within(1e-9));
        assertThat(run.last("dose")).isCloseTo(6, within(1e-9));
        Leaf clashing = FIELD.leaf().toBuilder()
                .add(Component.builder("mine").output("absorbed", "1", "", "").build())
                .build();
        assertThatThrownBy(() -> Canopy.of(clashing)).hasMessageContaining("absorbed");
        assertThatThrownBy(() -> FIELD.withLayers(0)).hasMessageContaining("1 to 20");
    }
}
