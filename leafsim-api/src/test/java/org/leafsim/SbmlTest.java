package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.solve.State;

/** libSBML checks each exported file and evaluates it. The property {@code leafsim.python} names a Python that has it. */
class SbmlTest {
    private static final String PYTHON = System.getProperty("leafsim.python", "");
    private static final Mitochondrion DETAILED =
            Mitochondrion.builder().detailedKinetics().build();
    private static final Environment WEATHER = Environment.builder()
            .ppfd(Driver.flecks(0, Duration.ofSeconds(70), 1400, Duration.ofSeconds(45)))
            .leafTemperature(Driver.linear(new double[] {10, 200}, new double[] {15, 32}))
            .build();
    private static final Environment FIELD = Environment.builder()
            .ppfd(WEATHER.driver("ppfd"))
            .set("lai", 3)
            .set("sunHeight", Driver.linear(new double[] {10, 200}, new double[] {30, 60}))
            .set("diffuseShare", 0.2)
            .build();
    private static final Oxygraph CHAMBER = Oxygraph.builder()
            .addAdp(Duration.ofSeconds(80), 0.3)
            .addCalcium(Duration.ofSeconds(200), 2)
            .build();

    @TempDir
    Path folder;

    static Stream<Simulation> simulations() {
        return Stream.of(
                Simulation.of(Leaf.builder().vcMax(150).build()).in(WEATHER),
                Simulation.of(Leaf.builder()
                                .printedRpp()
                                .mitochondrion(DETAILED)
                                .build())
                        .in(WEATHER),
                Simulation.of(Mitochondrion.builder().build())
                        .in(CHAMBER.toBuilder().closed().protein(0.3).build()),
                Simulation.of(ComponentTest.EXTENDED.toBuilder()
                                .add(Component.builder("names that the export also makes up")
                                        .output("phosphate", "2*pi", "<&>", "")
                                        .output("vc_rate", "vc", "", "")
                                        .parameter("capacity1", 1, "", 0, 1, "")
                                        .build())
                                .build())
                        .in(ComponentTest.POLLUTED),
                Simulation.of(Leaf.typical().reduced()).in(WEATHER),
                Simulation.of(Canopy.of(Leaf.typical()).withLayers(1)).in(FIELD),
                Simulation.of(DETAILED).in(CHAMBER),
                Simulation.of(DETAILED)
                        .in(Cytosol.builder().adp(0.2).calcium(0.9).build()));
    }

    @ParameterizedTest
    @MethodSource("simulations")
    void libsbmlFindsNoErrorsAndOurDerivatives(Simulation simulation) throws IOException, InterruptedException {
        assumeTrue(!PYTHON.isEmpty(), "Set -Dleafsim.python to a Python with libSBML");
        Stepper stepper = simulation.start();
        for (double step : new double[] {5, 78, 47, 73}) {
            stepper.advance(step);
            Path file = folder.resolve("model.xml");
            stepper.toSbml(file);
            // On a canopy libSBML's general checks take minutes. Its others, and the values, are still checked.
            Map<String, Double> theirs = evaluate(file, !(simulation.model() instanceof Canopy));
            String phosphate = theirs.containsKey("phosphate_") ? "phosphate_" : "phosphate";
            derivatives(simulation, stepper)
                    .forEach((stock, ours) -> assertThat(theirs.get("d/dt " + stock.replaceFirst("^pi$", phosphate)))
                            .as("%s at %s s", stock, stepper.seconds())
                            .isCloseTo(ours, within(1e-8 * Math.abs(ours) + 1e-10)));
            for (String key : stepper.snapshot().keys()) {
                assertThat(theirs.get(key.replaceFirst("^pi$", phosphate)))
                        .as(key)
                        .isCloseTo(stepper.get(key), within(1e-8 * (1 + Math.abs(stepper.get(key)))));
            }
        }
    }

    @Test
    void aFunctionOfTimeIsRefusedAndNothingIsWritten() {
        Simulation waving = Simulation.of(Leaf.builder().build())
                .in(Environment.builder().ppfd(Driver.function(t -> t)).build());
        assertThatThrownBy(() -> waving.start().toSbml(folder.resolve("model.xml")))
                .hasMessageContaining("ppfd is a function of time");
        assertThat(folder).isEmptyDirectory();
    }

    private static Map<String, Double> evaluate(Path file, boolean generalChecks)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        PYTHON, "src/test/python/evaluate_sbml.py", file.toString(), String.valueOf(generalChecks))
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.lines()
                .map(line -> line.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
    }

    /** From our compiled code, with every stock in the state as in the file. */
    private static Map<String, Double> derivatives(Simulation simulation, Stepper stepper) {
        Engine engine =
                new Engine(CompiledModel.unreduced(simulation.setup.structure().equations()), SolverChoice.DEFAULT);
        State state = engine.standardStart(
                simulation.model().configuration.values(),
                simulation.surroundings().forcing.coursesOf(engine.layout().equations()));
        state.time = stepper.seconds();
        Arrays.setAll(state.y, i -> stepper.get(engine.layout().states().get(i).key()));
        double[] rates = new double[state.y.length];
        engine.workspace().stretch().load(state);
        engine.workspace().exactDerivatives(0, state.y, rates);
        return IntStream.range(0, rates.length)
                .boxed()
                .collect(Collectors.toMap(i -> engine.layout().states().get(i).key(), i -> rates[i]));
    }
}
