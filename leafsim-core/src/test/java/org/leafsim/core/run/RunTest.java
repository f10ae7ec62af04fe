package org.leafsim.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.weather.Sun;

class RunTest {
    private static final Setup LEAF = Setup.of(Configuration.of(Presets.paperLeaf()), Forcing.in(Medium.CELL));

    @Test
    void evenSamplesHitDecimalTimesAndTheEnd() {
        Sampler.Times times = new Sampling.Every(0.1).times(0.75);
        assertThat(LongStream.range(0, times.count()).mapToDouble(times::at).toArray())
                .containsExactly(0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75);
    }

    @Test
    void settingAStockKeepsThePoolsAndARefusalKeepsEverything() {
        LiveRun run = LEAF.begin();
        double phosphate = run.get("pi");
        run.set("dhap", run.get("dhap") - 0.1);
        assertThat(run.get("pi")).isCloseTo(phosphate + 0.1, within(1e-12));
        assertThat(run.get("store")).isCloseTo(0, within(1e-12));
        Sample before = run.sample();
        assertThatThrownBy(() -> run.set("pga", 100)).hasMessageContaining("pi below zero");
        assertThat(run.sample()).isEqualTo(before);
    }

    @Test
    void aBatchMemberNeverReportsAStaleOutput() {
        BatchRun batch = new BatchRun(List.of(LEAF, LEAF), Runnable::run, 1);
        LiveRun alone = LEAF.begin();
        assertThat(batch.get(1, "ci")).isEqualTo(alone.get("ci"));
        batch.set(1, "ca", 200);
        alone.set("ca", 200);
        assertThat(batch.get(1, "ci")).isEqualTo(alone.get("ci")).isLessThan(batch.get(0, "ci"));
        batch.advance(30);
        alone.advance(30);
        assertThat(List.of(batch.get(1, "A"), batch.get(1, "ci"))).containsExactly(alone.get("A"), alone.get("ci"));
    }

    @Test
    void aFilesEndIsKnownAndARepeatingDayHasNone() {
        TabulatedCourse light =
                new TabulatedCourse(new double[] {0, 60, 120}, new double[] {5, 9, 0}, false, Double.POSITIVE_INFINITY);
        assertThat(Forcing.supplied(Map.of("ppfd", light), Set.of()).suppliedUntil())
                .isEqualTo(120);
        assertThat(Forcing.in(Medium.CELL).with("ppfd", light).suppliedUntil()).isInfinite();
        assertThat(Forcing.in(Medium.CELL)
                        .withDay(new Sun(40, 172), 20, 10, 20, 8)
                        .suppliedUntil())
                .isInfinite();
    }
}
