package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class CanopyProperties {
    private static final Canopy FIELD = Canopy.of(Leaf.of(Species.WHEAT));
    private static final List<String> STOCKS = List.of("gs", "ract", "induction", "quench", "tLeaf", "reserve");

    private static Environment.Builder sky(Random random) {
        return Environment.builder()
                .ppfd(random.nextDouble(1, 2200))
                .airTemperature(random.nextDouble(0, 38))
                .set("sunHeight", random.nextDouble(-10, 90))
                .set("diffuseShare", Math.max(0, Math.min(1, random.nextDouble(-0.1, 1.1))))
                .set("lai", random.nextDouble(0, 9));
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void allLightIsAbsorbedReflectedOrTransmitted(@ForAll long seed) {
        Random random = new Random(seed);
        Snapshot at = Simulation.of(FIELD.withLayers(1 + random.nextInt(3)))
                .in(sky(random).build())
                .fromStandardStart()
                .start()
                .snapshot();
        assertThat(at.get("absorbed") + at.get("reflected") + at.get("transmitted"))
                .isCloseTo(at.get("ppfd"), withinPercentage(1e-8));
    }

    /** The exchange treats all stocks alike, so one that nothing else moves shows it. */
    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void theExchangeConservesEachStock(@ForAll long seed) {
        Random random = new Random(seed);
        Leaf marked = FIELD.leaf().toBuilder()
                .add(Component.builder("dye")
                        .level("dye", "0", "", "a stock that only the exchange moves")
                        .change("dye", "-dye/1e12")
                        .build())
                .build();
        Environment sky = sky(random)
                .set("sunHeight", random.nextDouble(10, 90))
                .set("diffuseShare", 0.3)
                .build();
        Stepper canopy = Simulation.of(Canopy.of(marked).with("fleckMemory", random.nextDouble(1, 100)))
                .in(sky)
                .start();
        for (String leaves : List.of("sunlit1", "shaded1", "sunlit2", "shaded2", "sunlit3", "shaded3")) {
            canopy.set(leaves + "_dye", random.nextDouble(1, 2));
        }
        double before = canopy.get("dye");
        canopy.advance(2000);
        assertThat(canopy.get("dye")).isCloseTo(before, within(1e-7));
        assertThat(canopy.get("sunlit2_dye")).isCloseTo(canopy.get("shaded2_dye"), within(1e-3));
    }

    @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
    void heatIsConservedThoughLeavesCarryItAlong(@ForAll long seed) {
        Random random = new Random(seed);
        Snapshot rest = Simulation.of(FIELD.with("fleckMemory", random.nextDouble(1, 100)))
                .in(sky(random).build())
                .steadyState();
        assertThat(rest.get("sensibleHeat") + rest.get("latentHeat")).isCloseTo(rest.get("netRadiation"), within(1e-3));
    }

    @Property(tries = 40, seed = "4", shrinking = ShrinkingMode.OFF)
    void aThinCanopyIsItsLeaves(@ForAll long seed) {
        Random random = new Random(seed);
        double area = 1e-4;
        Environment sky = sky(random)
                .set("lai", area)
                .set("sunHeight", random.nextDouble(20, 90))
                .build();
        Snapshot canopy = Simulation.of(FIELD).in(sky).steadyState();
        Leaf leaf = FIELD.leaf().toBuilder().remove("energy balance").build();
        Environment.Builder asInTheSun = Environment.builder()
                .ppfd(canopy.get("sunlit1_ppfd"))
                .leafTemperature(canopy.get("tLeaf"))
                .vapourDifference(Math.max(0, canopy.get("ds")))
                .set("gbw", canopy.get("gbw") / area);
        Snapshot alone = Simulation.of(leaf).in(asInTheSun.build()).steadyState();
        assertThat(canopy.get("A") / area).isCloseTo(alone.get("A"), within(0.03));
        assertThat(canopy.get("E") / area).isCloseTo(alone.get("E"), within(0.01));
        STOCKS.forEach(key -> assertThat(canopy.get("sunlit1_" + key)).isCloseTo(alone.get(key), within(0.01)));
    }
}
