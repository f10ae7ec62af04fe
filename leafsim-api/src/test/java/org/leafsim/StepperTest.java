package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StepperTest {
    private static final Leaf LEAF = Leaf.builder().build();
    private static final Simulation FLECKS = Simulation.of(LEAF)
            .in(Environment.builder()
                    .ppfd(Driver.flecks(80, Duration.ofSeconds(70), 1400, Duration.ofSeconds(45)))
                    .leafTemperature(Driver.linear(new double[] {0, 5000}, new double[] {15, 32}))
                    .build());

    @Property(tries = 25, seed = "10")
    void anyStepsGiveWhatOneRunGives(@ForAll long seed) {
        Stepper stepper = FLECKS.start();
        List<Snapshot> seen = new ArrayList<>();
        for (double exponent : new Random(seed).doubles(60, -7, 3).toArray()) {
            stepper.advance(Math.pow(10, exponent));
            seen.add(stepper.snapshot());
        }
        Result run = FLECKS.sampleAt(
                        seen.stream().mapToDouble(Snapshot::seconds).toArray())
                .run(Duration.ofSeconds((long) stepper.seconds() + 1));
        for (String key : List.of("A", "carbonGain", "waterLoss")) {
            assertThat(seen.stream().mapToDouble(sample -> sample.get(key)).toArray())
                    .as(key)
                    .containsExactly(run.values(key), within(0.01));
        }
    }

    @Test
    void setDriversAndParametersActFromThenOn() {
        Stepper stepper = FLECKS.start();
        stepper.advance(100);
        double stored = stepper.get("store");
        stepper.set("ppfd", 700);
        stepper.set(LeafDriver.T_LEAF, 20);
        stepper.set(LeafParameter.VC_MAX, 90);
        stepper.set("mesophyllVolume", 0.05);
        assertThat(stepper.get("store")).isCloseTo(stored, within(1e-12));
        stepper.advance(Duration.ofDays(1));
        Snapshot steady = Simulation.of(LEAF.with("vcMax", 90).with("mesophyllVolume", 0.05))
                .in(Environment.builder().ppfd(700).leafTemperature(20).build())
                .steadyState();
        assertThat(stepper.get("A")).isCloseTo(steady.get("A"), within(1e-5));
        assertThat(stepper.get("vcMax")).isEqualTo(90);
    }

    @Test
    void meansCoverTheLastAdvance() {
        Stepper stepper = FLECKS.start();
        assertThatIllegalStateException().isThrownBy(() -> stepper.mean("A"));
        stepper.advance(50);
        double before = stepper.get("carbonGain");
        stepper.advance(1150);
        stepper.set("ppfd", 0);
        assertThat(stepper.mean("uptake")).isCloseTo(1000 * (stepper.get("carbonGain") - before) / 1150, within(1e-3));
        assertThat(stepper.mean("ppfd")).isCloseTo((80 * 70 + 1400 * 45) / 115.0, within(1e-8));
        assertThat(stepper.mean("tLeaf")).isCloseTo(15 + 17 * 625 / 5000.0, within(1e-10));
    }

    @Test
    void aCopyGoesItsOwnWay() {
        Stepper original = FLECKS.start();
        original.advance(100);
        Stepper twin = original.copy();
        Stepper shaded = original.copy();
        shaded.set("ppfd", 10);
        Stream.of(shaded, original, twin).forEach(stepper -> stepper.advance(500));
        assertThat(twin.get("carbonGain"))
                .isEqualTo(original.get("carbonGain"))
                .isGreaterThan(shaded.get("carbonGain"));
    }

    @Test
    void aFailedCallLeavesTheStepperAsItWas() {
        Stepper stepper = Simulation.of(LEAF)
                .in(Environment.builder()
                        .ppfd(Driver.function(t -> t < 100 ? 5 * t : -1))
                        .build())
                .start();
        stepper.advance(50);
        Stepper untouched = stepper.copy();
        assertThatThrownBy(() -> stepper.advance(100)).isInstanceOf(SimulationException.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> stepper.set("phosphateTotal", 1))
                .withMessageContaining("pi below zero");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> stepper.set("A", 1))
                .withMessageContaining("computed");
        assertThatIllegalArgumentException().isThrownBy(() -> stepper.advance(Double.NaN));
        assertThat(stepper.mean("A")).isEqualTo(untouched.mean("A"));
        stepper.advance(30);
        untouched.advance(30);
        assertThat(stepper.get("A")).isEqualTo(untouched.get("A"));
        assertThat(stepper.seconds()).isEqualTo(80);
    }

    @Test
    void setAdvanceAndGetAllocateNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Stepper stepper = FLECKS.start();
        long least = Long.MAX_VALUE;
        // The first rounds load classes, and the JIT's own work can show in any one.
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 100; i++) {
                stepper.set(LeafDriver.CA, 300 + i);
                stepper.set(LeafParameter.VC_MAX, 150 + i);
                stepper.set(LeafOutput.GS, 0.2);
                stepper.advance(60);
                stepper.set(LeafDriver.DS, 10 + stepper.get(LeafOutput.E));
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
