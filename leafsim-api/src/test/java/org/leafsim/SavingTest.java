package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leafsim.analysis.Fit;

class SavingTest {
    private static final Path FIXTURES = Path.of("src/test/resources/saved");
    private static final Leaf LEAF =
            Leaf.builder().vcMax(180).tauOpen(600).printedRpp().build();
    private static final Mitochondrion MITOCHONDRION =
            Mitochondrion.builder().surfaceFit().detailedKinetics().build();
    private static final Environment WEATHER = Environment.builder()
            .ppfd(Driver.flecks(80, Duration.ofSeconds(70), 1400, Duration.ofSeconds(45)))
            .leafTemperature(Driver.linear(new double[] {0, 5000}, new double[] {15, 32}))
            .build();
    private static final Oxygraph CHAMBER = Oxygraph.builder()
            .closed()
            .addAdp(Duration.ofSeconds(100), 0.3)
            .addCalcium(Duration.ofSeconds(200), 1)
            .build();

    @TempDir
    Path folder;

    static Stream<Simulation> simulations() {
        return Stream.of(
                Simulation.of(LEAF).in(WEATHER),
                Simulation.of(LEAF.toBuilder().mitochondrion(MITOCHONDRION).build())
                        .in(WEATHER)
                        .using(Solver.stiff(1e-6)),
                Simulation.of(ComponentTest.EXTENDED).in(ComponentTest.POLLUTED),
                Simulation.of(MITOCHONDRION).in(CHAMBER),
                Simulation.of(MITOCHONDRION).in(Cytosol.builder().adp(0.1).build()));
    }

    private static void assertGoOnAlike(Stepper one, Stepper other) {
        one.advance(333.3);
        other.advance(333.3);
        Snapshot expected = one.snapshot();
        expected.keys().forEach(key -> assertThat(other.get(key)).as(key).isEqualTo(expected.get(key)));
    }

    @ParameterizedTest
    @MethodSource("simulations")
    void aRestoredRunContinuesBitForBit(Simulation simulation) {
        Stepper stepper = simulation.start();
        stepper.advance(123.456);
        stepper.set(
                simulation.model() instanceof Leaf ? "ca" : "p21", simulation.model() instanceof Leaf ? 600 : 0.054);
        Path path = folder.resolve("state.txt");
        stepper.save(path);
        assertGoOnAlike(stepper, Stepper.load(path));
    }

    @ParameterizedTest
    @MethodSource("simulations")
    void aSerializedSimulationRunsAlike(Simulation simulation) {
        Simulation sent =
                simulation.sampleAt(1, 2).startingFrom(simulation.start().snapshot());
        Simulation copy = Copies.serialized(sent, Simulation.class);
        assertThat(copy).isEqualTo(sent).hasSameHashCodeAs(sent);
        assertGoOnAlike(simulation.startingFrom(simulation.start().snapshot()).start(), copy.start());
    }

    @Test
    void modelsComeBackEqual() {
        Path path = folder.resolve("model.txt");
        LEAF.save(path);
        assertThat(Leaf.load(path)).isEqualTo(LEAF);
        assertThatThrownBy(() -> Mitochondrion.load(path)).hasMessageContaining("holds a leaf");
        MITOCHONDRION.save(path);
        assertThat(Mitochondrion.load(path)).isEqualTo(MITOCHONDRION);
    }

    @Test
    void aFunctionComesBackWithItsSurroundings() {
        Environment waving = Environment.builder()
                .ppfd(Driver.function(t -> 500 + 400 * Math.sin(t / 30)))
                .build();
        Stepper stepper = Simulation.of(LEAF).in(waving).start();
        stepper.advance(10.5);
        Path path = folder.resolve("state.txt");
        stepper.save(path);
        assertThatThrownBy(() -> Stepper.load(path)).hasMessageContaining("load(path, surroundings)");
        assertGoOnAlike(stepper, Stepper.load(path, waving));
    }

    @Test
    void aTruncatedEditedOrNewerFileIsRefusedAndAResavedOneIsNot() throws IOException {
        String text = Files.readString(FIXTURES.resolve("leaf-stepper-1.txt"));
        Path path = folder.resolve("state.txt");
        Map.of(
                        text.substring(0, text.length() / 2),
                        "truncated",
                        text.substring(0, text.length() - 3),
                        "truncated",
                        text.replace("vcMax = 180", "vcMax = 181"),
                        "edited",
                        text.replace("format 1", "format 99"),
                        "newer leafsim",
                        "a,b\n1,2\n",
                        "not a file that leafsim saved")
                .forEach((broken, message) -> assertThatThrownBy(() -> Stepper.load(Files.writeString(path, broken)))
                        .hasMessageContaining(message));
        assertThat(Stepper.load(Files.writeString(path, "\uFEFF" + text.replace("\n", "\r\n") + "\r\n"))
                        .seconds())
                .isEqualTo(150);
    }

    @Test
    void aDriverOrParameterThatAnOlderFileLacksHasItsDefault() throws IOException {
        String older = Files.readAllLines(FIXTURES.resolve("leaf-stepper-1.txt")).stream()
                .filter(line -> !line.matches("(driver.o2|parameter.gs0|checksum).*"))
                .collect(Collectors.joining("\n", "", "\n"));
        CRC32 crc = new CRC32();
        crc.update(older.getBytes(StandardCharsets.UTF_8));
        Path path = Files.writeString(folder.resolve("older.txt"), older + "checksum = %08x".formatted(crc.getValue()));
        assertGoOnAlike(Stepper.load(FIXTURES.resolve("leaf-stepper-1.txt")), Stepper.load(path));
    }

    @Test
    void newSurroundingsTakeEffectOnLoading() {
        Stepper stepper = Simulation.of(LEAF)
                .in(WEATHER.toBuilder().ambientCo2(500).build())
                .start();
        stepper.advance(100);
        stepper.set("ca", 600);
        Path path = folder.resolve("state.txt");
        stepper.save(path);

        Stepper moved = Stepper.load(
                path,
                Environment.builder()
                        .ambientCo2(800)
                        .ppfd(Driver.steps(new double[] {0, 150}, new double[] {10, 20}))
                        .build());
        assertThat(List.of(moved.get("ca"), moved.get("ppfd"))).containsExactly(800.0, 10.0);
        moved.advance(60);
        assertThat(moved.get("ppfd")).isEqualTo(20);
        assertThat(moved.get("tLeaf")).isCloseTo(WEATHER.driver("tLeaf").at(160), within(1e-9));

        assertThatThrownBy(() -> Stepper.load(path, CHAMBER)).hasMessageContaining("cannot go on in a closed Oxygraph");
        // The same surroundings bring nothing new, so what the host set stays.
        assertGoOnAlike(
                stepper, Stepper.load(path, WEATHER.toBuilder().ambientCo2(500).build()));
    }

    @Test
    void aCourseTakenOnTheWayIsSaved() {
        Environment later =
                WEATHER.toBuilder().ambientCo2(Driver.function(t -> 400 + t)).build();
        Stepper stepper = Simulation.of(LEAF).start();
        stepper.advance(1000.3);
        stepper.follow(later);
        stepper.advance(20);
        Path path = folder.resolve("state.txt");
        stepper.save(path);
        assertGoOnAlike(stepper, Stepper.load(path, later));
    }

    /** These files are what release 0.3.0 wrote. Never write them again. */
    @Test
    void format3StaysReadable() {
        Map.of("typical-leaf-3.txt", 15.26470, "reduced-leaf-3.txt", 15.35605)
                .forEach((name, assimilation) -> assertThat(Simulation.of(Leaf.load(FIXTURES.resolve(name)))
                                .steadyState()
                                .get("A"))
                        .isCloseTo(assimilation, within(1e-4)));
        assertThat(Canopy.load(FIXTURES.resolve("canopy-3.txt")).get("fleckMemory"))
                .isEqualTo(90);
        Stepper field = Stepper.load(FIXTURES.resolve("canopy-stepper-3.txt"));
        field.advance(3600);
        assertThat(field.get("carbonGain")).isCloseTo(471.313, within(0.1));
        assertThat(field.get("waterLoss")).isCloseTo(85.709, within(0.03));
        Stepper flecked = Stepper.load(FIXTURES.resolve("flecked-stepper-3.txt"));
        flecked.advance(1800);
        assertThat(flecked.get("ppfd")).isCloseTo(92.099847, within(1e-6));
        assertThat(flecked.get("tLeaf")).isCloseTo(15.93932, within(1e-3));
        assertThat(flecked.get("carbonGain")).isCloseTo(96.43308, within(0.01));
        Fit<Leaf> fit = Fit.load(FIXTURES.resolve("fit-3.txt"), Leaf.class);
        assertThat(fit.estimate("vcMax").upper()).isCloseTo(110.26504, within(1e-4));
        assertThat(fit.rmse("A")).isCloseTo(0.47053, within(1e-4));
    }

    /** These files are what release 0.2.0 wrote. Never write them again. */
    @Test
    void format2StaysReadable() {
        assertThat(Leaf.load(FIXTURES.resolve("leaf-2.txt"))).isEqualTo(LEAF);
        assertThat(Mitochondrion.load(FIXTURES.resolve("mitochondrion-2.txt"))).isEqualTo(MITOCHONDRION);
        assertThat(Simulation.of(Leaf.load(FIXTURES.resolve("typical-leaf-2.txt")))
                        .steadyState()
                        .get("A"))
                .isCloseTo(24.69292, within(1e-4));
        Stepper outdoors = Stepper.load(FIXTURES.resolve("outdoor-stepper-2.txt"));
        outdoors.advance(3600);
        assertThat(outdoors.get("tLeaf")).isCloseTo(22.61333, within(1e-3));
        assertThat(outdoors.get("carbonGain")).isCloseTo(467.30086, within(0.01));
        Stepper bench = Stepper.load(FIXTURES.resolve("bench-stepper-2.txt"));
        bench.advance(10);
        assertThat(bench.get("electrode")).isCloseTo(145.25237, within(0.01));
        Fit<Leaf> fit = Fit.load(FIXTURES.resolve("fit-2.txt"), Leaf.class);
        assertThat(fit.estimate("vcMax").upper()).isCloseTo(106.73887, within(1e-4));
        assertThat(fit.rmse("A")).isCloseTo(0.90505, within(1e-4));
    }

    /** These files are what release 0.1.0 wrote. Never write them again. */
    @Test
    void format1StaysReadable() {
        assertThat(Leaf.load(FIXTURES.resolve("leaf-1.txt"))).isEqualTo(LEAF);
        assertThat(Mitochondrion.load(FIXTURES.resolve("mitochondrion-1.txt"))).isEqualTo(MITOCHONDRION);
        Map.of(
                        "leaf-stepper-1.txt", Simulation.of(LEAF).in(WEATHER),
                        "coupled-stepper-1.txt",
                                Simulation.of(LEAF.toBuilder()
                                                .mitochondrion(MITOCHONDRION)
                                                .build())
                                        .in(WEATHER),
                        "oxygraph-stepper-1.txt", Simulation.of(MITOCHONDRION).in(CHAMBER))
                .forEach((name, simulation) -> {
                    Stepper restored = Stepper.load(FIXTURES.resolve(name));
                    restored.advance(250);
                    Result fresh = simulation.run(Duration.ofSeconds(400));
                    fresh.keys()
                            .forEach(key -> assertThat(restored.get(key))
                                    .as("%s in %s", key, name)
                                    .isCloseTo(fresh.last(key), within(1e-3 * (1 + Math.abs(fresh.last(key))))));
                });
    }

    /** The values are those that release 0.2 gave. */
    @Test
    void typicalLeavesOfFormat2KeepTheirNumbers(@TempDir Path folder) throws IOException {
        String typical = "leafsim leaf, format 2\nbase = typical\n";
        Map<Path, List<Double>> files = Map.of(
                FIXTURES.resolve("rice-2.txt"), List.of(4.6035768, 0.2353912, 17.198154),
                Files.writeString(folder.resolve("written.txt"), typical + "vcMax = 110"),
                        List.of(5.4295377, 0.1598661, 11.943820),
                Files.writeString(folder.resolve("ball.txt"), typical + "leaf.1 = Ball-Berry stomata"),
                        List.of(5.4254769, 0.1897763, 11.951300));
        Environment drying = Environment.builder()
                .ppfd(Driver.steps(new double[] {0, 60, 960}, new double[] {100, 1500, 150}))
                .soilWaterPotential(-0.4)
                .build();
        files.forEach((file, expected) -> {
            Leaf.load(file).save(folder.resolve("again.txt"));
            Result run = Simulation.of(Leaf.load(folder.resolve("again.txt")))
                    .in(drying)
                    .run(1000);
            assertThat(run.last("A")).isCloseTo(expected.get(0), within(5e-3));
            assertThat(run.last("gsw")).isCloseTo(expected.get(1), within(1e-4));
            assertThat(run.last("carbonGain")).isCloseTo(expected.get(2), within(2e-3));
        });
        assertThat(Leaf.load(Files.writeString(folder.resolve("new.txt"), typical.replace("format 2", "format 3"))))
                .isEqualTo(Leaf.typical());
    }
}
