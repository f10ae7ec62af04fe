package org.leafsim;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class BadArgumentTest {
    private static final Simulation LEAF = Simulation.of(Leaf.builder().build());

    private static void refused(ThrowingCallable call, String... parts) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(parts);
    }

    @Test
    void aValueOutOfRangeIsNamedWithItsUnitAndRange() {
        refused(() -> Leaf.builder().vcMax(-5), "vcMax = -5 µmol m⁻² s⁻¹", "1 to 5000");
        refused(() -> Leaf.builder().tauOpen(Double.NaN), "tauOpen = NaN s", "above 0");
        refused(
                () -> Environment.builder().ppfd(Driver.linear(new double[] {0, 9}, new double[] {1, -1})),
                "At 9 s",
                "ppfd = -1");
        refused(() -> Solver.stiff(1e-2), "tolerance = 0.01", "1e-10 to 0.001");
        refused(() -> LEAF.run(Duration.ofSeconds(-1)), "duration = -1 s");
    }

    @Test
    void aLikelyUnitSlipSaysSo() {
        refused(() -> Environment.builder().leafTemperature(298), "kelvin");
        refused(() -> Environment.builder().ambientCo2(4e-4), "mol mol⁻¹: multiply");
        refused(() -> Environment.builder().vapourDifference(1500), "VPD in Pa");
        refused(() -> Leaf.builder().vcMax(0.2), "mmol");
        refused(() -> Oxygraph.builder().addAdp(Duration.ZERO, 330), "µM: divide");
    }

    @Test
    void anUnknownKeySuggestsTheNearest() {
        refused(() -> Leaf.builder().set("tauopen", 1), "\"tauOpen\"?");
        refused(() -> Leaf.builder().set("ppfd", 1), "is a driver");
        refused(() -> Leaf.builder().set("p2", 130).build(), "mitochondrion(");
        refused(() -> Environment.builder().set("tleaf", 1), "\"tLeaf\"?");
        refused(() -> LEAF.steadyState().get("carbongain"), "\"carbonGain\"?");
    }

    @Test
    void timesMustMakeSense() {
        refused(() -> Driver.steps(new double[] {0, 5, 5}, new double[] {1, 2, 3}), "index 2");
        refused(() -> Driver.steps(new double[] {0}, new double[] {1, 2}), "1 times and 2 values");
        refused(() -> LEAF.sampleAt(5, 4), "must not decrease");
        refused(() -> LEAF.sampleAt(11).run(Duration.ofSeconds(10)), "after the run's end");
        refused(() -> LEAF.sampleEvery(Duration.ofMillis(1)).run(Duration.ofDays(365)), "stream(");
    }

    @Test
    void aModelGoesOnlyWithItsOwnKind() {
        refused(() -> LEAF.in(Oxygraph.builder().build()), "A Leaf or a Canopy goes in an Environment");
        Snapshot other = Simulation.of(Mitochondrion.builder().build()).steadyState();
        refused(() -> LEAF.startingFrom(other).start(), "has no co2");
    }
}
