package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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
    void aSerializedSimulationRunsAlike(Simulation simulation) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(
                    simulation.sampleAt(1, 2).startingFrom(simulation.start().snapshot()));
        }
        Simulation copy =
                (Simulation) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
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
                        text.replace("format 1", "format 2"),
                        "newer leafsim",
                        "a,b\n1,2\n",
                        "not a file that leafsim saved")
                .forEach((broken, message) -> assertThatThrownBy(() -> Stepper.load(Files.writeString(path, broken)))
                        .hasMessageContaining(message));
        assertThat(Stepper.load(Files.writeString(path, "\uFEFF" + text.replace("\n", "\r\n") + "\r\n"))
                        .seconds())
                .isEqualTo(150);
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
}
