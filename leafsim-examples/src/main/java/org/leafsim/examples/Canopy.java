package org.leafsim.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.LeafDriver;
import org.leafsim.LeafOutput;
import org.leafsim.Simulation;
import org.leafsim.Stepper;

/**
 * A host model: layers of sunlit and shaded leaves over a bucket of soil water, which feeds back through psiSoil. It
 * shows the coupling, and is no validated crop model. Water is in mm and carbon in g per m² of ground.
 */
final class Canopy {
    private static final int LAYERS = 4;
    private static final double LEAF_AREA_PER_LAYER = 1;
    private static final double DIFFUSE_SHARE = 0.25;
    private static final double DIFFUSE_EXTINCTION = 0.7;
    private static final double FIELD_CAPACITY = 200;
    private static final double MM_PER_MOL = 0.018015;
    private static final double GRAMS_PER_MMOL = 0.012011;

    /** Sunlit, then shaded, for each layer from the top. */
    private final List<Stepper> leaves = new ArrayList<>();

    private double soilWater = FIELD_CAPACITY;
    private double rain;
    private double drainage;
    private double transpiration;
    private double carbon;

    Canopy(Leaf leaf) {
        Stepper atNight =
                Simulation.of(leaf).in(Environment.builder().ppfd(0).build()).start();
        for (int i = 0; i < 2 * LAYERS; i++) {
            leaves.add(atNight.copy());
        }
    }

    /** Holds the weather as it is at {@code time} for this many seconds. */
    void step(Environment weather, double time, double seconds, double sineOfSun, double rainfall) {
        double light = weather.driver("ppfd").at(time);
        double beamExtinction = 0.5 / Math.max(0.1, sineOfSun);
        for (int i = 0; i < leaves.size(); i++) {
            boolean sunlit = i % 2 == 0;
            double depth = (Math.floorDiv(i, 2) + 0.5) * LEAF_AREA_PER_LAYER;
            double sunlitShare = Math.exp(-beamExtinction * depth);
            double area = LEAF_AREA_PER_LAYER * (sunlit ? sunlitShare : 1 - sunlitShare);
            double diffuse = DIFFUSE_SHARE * light * DIFFUSE_EXTINCTION * Math.exp(-DIFFUSE_EXTINCTION * depth);

            Stepper leaf = leaves.get(i);
            leaf.set(LeafDriver.PPFD, diffuse + (sunlit ? (1 - DIFFUSE_SHARE) * light * beamExtinction : 0));
            leaf.set(LeafDriver.PSI_SOIL, soilPotential());
            for (LeafDriver driver : List.of(LeafDriver.CA, LeafDriver.DS, LeafDriver.T_LEAF)) {
                leaf.set(driver, weather.driver(driver).at(time + seconds / 2));
            }
            double lostBefore = leaf.get(LeafOutput.WATER_LOSS);
            leaf.advance(seconds);
            // The soil is charged by the mean rate and the plant by its own tally, so that the balance checks both.
            soilWater -= area * leaf.mean(LeafOutput.E) / 1000 * seconds * MM_PER_MOL;
            transpiration += area * (leaf.get(LeafOutput.WATER_LOSS) - lostBefore) * MM_PER_MOL;
            carbon += area * leaf.mean(LeafOutput.UPTAKE) / 1000 * seconds * GRAMS_PER_MMOL;
        }
        rain += rainfall;
        drainage += Math.max(0, soilWater + rainfall - FIELD_CAPACITY);
        soilWater = Math.min(FIELD_CAPACITY, soilWater + rainfall);
    }

    /** Campbell's retention curve for a loam, MPa. */
    double soilPotential() {
        return Math.max(-10, -0.033 * Math.pow(Math.max(1, soilWater) / FIELD_CAPACITY, -4.5));
    }

    /** What the water balance fails to close by. */
    double imbalance() {
        return rain - drainage - transpiration - (soilWater - FIELD_CAPACITY);
    }

    double transpiration() {
        return transpiration;
    }

    double carbon() {
        return carbon;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "carbon %.0f g; rain %.0f, transpiration %.0f, drainage %.0f, soil %.0f mm at %.2f MPa; imbalance %.1e mm",
                carbon,
                rain,
                transpiration,
                drainage,
                soilWater,
                soilPotential(),
                imbalance());
    }
}
