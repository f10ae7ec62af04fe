package org.leafsim.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Mitochondrion;
import org.leafsim.Simulation;
import org.leafsim.Species;

/** A band is about the model of the simulation that it is given. */
class BandTest {
    private static final Leaf START = Leaf.of(Species.WHEAT).with("gm", 0.4);
    private static final Fit<Leaf> FIT = Calibration.of(START)
            .free("vcMax")
            .free("g1")
            .starts(1)
            .against(Logs.of(START.with("vcMax", 110).with("g1", 3.5), 1, 100, 1200, 200))
            .run();
    private static final Environment HOT = Environment.builder()
            .ppfd(1500)
            .airTemperature(38)
            .relativeHumidity(20)
            .build();

    private static Band band(Fit<Leaf> fit, Leaf leaf) {
        return fit.band(Simulation.of(leaf).in(HOT), Duration.ofSeconds(5), "A");
    }

    private static double plain(Leaf leaf) {
        return Simulation.of(leaf).in(HOT).run(5).values("A")[0];
    }

    private static Leaf outdoors(Leaf leaf) {
        return leaf.toBuilder().energyBalance().build();
    }

    @Test
    void aVariantOfTheFittedLeafIsKept() {
        Leaf fitted = FIT.model();
        for (Leaf variant : List.of(
                fitted,
                outdoors(fitted),
                fitted.with("gm", 0.1),
                fitted.with("gm", 0.5),
                fitted.with("vcMax", 60),
                fitted.with("vcMax", START.get("vcMax")),
                fitted.with("vcMax", Leaf.typical().get("vcMax")))) {
            Band band = band(FIT, variant);
            assertThat(band.values()[0]).as(variant.toString()).isCloseTo(plain(variant), within(1e-6));
            assertThat(band.modelUpper()[0] - band.values()[0]).isBetween(1e-3, 1.0);
            assertThat(band.warnings()).isEmpty();
        }
        assertThat(plain(outdoors(fitted))).isLessThan(plain(fitted) - 2);
    }

    @Test
    void theStartingLeafOrAVariantOfItTakesTheFittedValues() {
        assertThat(band(FIT, START).values()[0]).isCloseTo(plain(FIT.model()), within(1e-6));
        assertThat(band(FIT, Leaf.typical()).values()[0]).isCloseTo(plain(FIT.model()), within(1e-6));
        assertThat(band(FIT, outdoors(START)).values()[0]).isCloseTo(plain(outdoors(FIT.model())), within(1e-6));
        Band changed = band(FIT, START.with("vcMax", 60));
        assertThat(changed.values()[0]).isCloseTo(plain(FIT.model().with("vcMax", 60)), within(1e-6));
        assertThat(changed.notes()).singleElement().asString().contains("vcMax");
    }

    @Test
    void aStrangerIsWarnedOfAndOneWithoutTheFittedParametersIsRefused() {
        assertThat(band(FIT, Leaf.of(Species.RICE)).warnings())
                .singleElement()
                .asString()
                .contains("replace", "vcMax");
        assertThatThrownBy(() ->
                        band(FIT, FIT.model().toBuilder().ballBerryStomata().build()))
                .hasMessageContaining("fitted g1");
        assertThatThrownBy(() -> FIT.band(Simulation.of(Mitochondrion.builder().build()), Duration.ofSeconds(5), "jO"))
                .hasMessageContaining("another kind");
    }

    @Test
    void aSavedFitGivesTheSameBand(@TempDir Path folder) {
        Fit<Leaf> fit = Calibration.of(START)
                .free("psiClosed")
                .free("vcMax")
                .starts(1)
                .against(Logs.of(START.with("vcMax", 110), 1, 100, 1200))
                .run();
        fit.save(folder.resolve("fit.txt"));
        Fit<Leaf> loaded = Fit.load(folder.resolve("fit.txt"), Leaf.class);
        assertThat(band(loaded, START.with("vcMax", 60)).upper())
                .isEqualTo(band(fit, START.with("vcMax", 60)).upper());
        assertThat(loaded.samples(3, 1)).isEqualTo(fit.samples(3, 1));
    }

    /** The values are those that release 0.2 gave. */
    @Test
    void aFitOfFormat2KeepsItsBand() {
        Band band = band(Fit.load(Path.of("src/test/resources/saved/fit-2.txt"), Leaf.class), Leaf.typical());
        assertThat(band.values()[0]).isCloseTo(16.60493, within(1e-4));
        assertThat(band.upper()[0]).isCloseTo(19.73043, within(1e-3));
    }
}
