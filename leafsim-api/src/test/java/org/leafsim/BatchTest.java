package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchTest {
    @Test
    void readsInAnyOrderSeeEachSetAndAdvance() {
        Simulation leaf = Simulation.of(Leaf.typical());
        Batch batch = Batch.of(List.of(leaf, leaf));
        Stepper alone = leaf.start();
        for (String key : List.of("A", "yII", "A", "gsw", "yII")) {
            assertThat(batch.get(1, key)).isEqualTo(alone.get(key));
            double light = 0.7 * alone.get("ppfd");
            batch.set(1, "ppfd", light);
            alone.set("ppfd", light);
            assertThat(batch.get(1, key)).isEqualTo(alone.get(key));
            batch.advance(60);
            alone.advance(60);
        }
    }

    private static Simulation member(int i) {
        return i % 10 == 9
                ? Simulation.of(Mitochondrion.builder().build())
                        .in(Oxygraph.builder()
                                .addAdp(Duration.ofSeconds(i), 0.2)
                                .build())
                : Simulation.of(Leaf.builder().vcMax(100 + i).build())
                        .in(Environment.builder()
                                .ppfd(Driver.flecks(i, Duration.ofSeconds(40), 900, Duration.ofSeconds(25)))
                                .build());
    }

    @Test
    void eachMemberGivesWhatItsOwnStepperWould() {
        List<Simulation> simulations =
                IntStream.range(0, 100).mapToObj(BatchTest::member).toList();
        ExecutorService pool = Executors.newFixedThreadPool(3);
        Batch batch = Batch.of(simulations, pool, 4);
        batch.advance(60);
        batch.set(7, LeafDriver.CA, 800);
        assertThat(batch.advance(90)).isEmpty();
        pool.shutdown();
        for (int i = 0; i < simulations.size(); i++) {
            Stepper alone = simulations.get(i).start();
            alone.advance(60);
            if (i == 7) {
                alone.set("ca", 800);
            }
            alone.advance(90);
            String key = i % 10 == 9 ? "oxygenUsed" : "carbonGain";
            assertThat(batch.get(i, key))
                    .isEqualTo(alone.get(key))
                    .isEqualTo(batch.stepper(i).get(key));
        }
    }

    @Test
    void aFailureIsReportedByIndexAndCanBeMended() {
        Simulation breaksLater = member(1)
                .in(Environment.builder()
                        .ppfd(Driver.function(t -> t < 30 ? 100 : Integer.parseInt("x")))
                        .build());
        Simulation cannotStart =
                Simulation.of(Mitochondrion.builder().set("nTot", 1).build());
        Batch batch = Batch.of(List.of(member(0), breaksLater, cannotStart, member(3)));
        assertThat(batch.failures()).containsOnlyKeys(2);
        assertThat(batch.advance(60)).containsOnlyKeys(1, 2);
        assertThat(batch.get(3, "carbonGain"))
                .isEqualTo(member(3).run(Duration.ofMinutes(1)).last("carbonGain"));
        assertThatThrownBy(() -> batch.get(1, "A")).hasCauseInstanceOf(NumberFormatException.class);
        batch.set(1, "ppfd", 100);
        assertThat(batch.advance(60)).containsOnlyKeys(2);
        assertThat(batch.stepper(1).seconds()).isEqualTo(120);
    }
}
