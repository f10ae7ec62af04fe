package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafsim.analysis.Sobol;
import org.leafsim.data.Measurements;

/** What a host program, in any JVM language, can rely on. */
class HostTest {
    private static final Leaf LEAF = Leaf.builder().build();
    private static final Simulation SIMULATION = Simulation.of(LEAF);

    @TempDir
    Path folder;

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    /** As Kotlin and Scala can. */
    @SuppressWarnings("unchecked")
    private static <E extends Throwable> double undeclared(Throwable thrown) throws E {
        throw (E) thrown;
    }

    @Test
    void whateverADriverThrowsFailsItsMemberAlone() {
        for (Throwable thrown : List.of(new IOException("no data"), new AssertionError("not implemented"))) {
            Environment broken = Environment.builder()
                    .ppfd(Driver.function(t -> t > 5 ? undeclared(thrown) : 500))
                    .build();
            Batch batch = Batch.of(IntStream.range(0, 64)
                    .mapToObj(i -> i % 20 == 0 ? SIMULATION.in(broken) : SIMULATION)
                    .toList());
            assertThat(batch.advance(10))
                    .containsOnlyKeys(0, 20, 40, 60)
                    .allSatisfy((index, failure) -> assertThat(failure).hasCause(thrown));
            IntStream.range(0, 64)
                    .forEach(i -> assertThat(batch.stepper(i).seconds()).isEqualTo(i % 20 == 0 ? 0 : 10));
        }
    }

    @Test
    void aCheckedExceptionReachesTheCallerOfAnAnalysis() {
        IOException thrown = new IOException("no data");
        assertThatThrownBy(() ->
                        Sobol.ofNumbers().vary("x", 0, 1).samples(64).run(x -> x[0] > 0.5 ? undeclared(thrown) : x[0]))
                .isSameAs(thrown);
    }

    @Test
    void tomorrowsWeatherIsTakenAsACourse() {
        double[] light = {900, 100, 1400};
        Environment tomorrow = Environment.builder()
                .ppfd(Driver.steps(new double[] {0, 100, 250}, light))
                .build();
        Environment whole = Environment.builder()
                .ppfd(Driver.steps(new double[] {0, 500, 600, 750}, new double[] {1500, 900, 100, 1400}))
                .ambientCo2(600)
                .build();
        Simulation today = SIMULATION.in(Environment.builder().ambientCo2(600).build());
        Stepper stepper = today.start();
        Batch batch = Batch.of(List.of(today, today));
        stepper.advance(500);
        batch.advance(500);
        Stepper before = stepper.copy();
        stepper.follow(tomorrow);
        batch.follow(1, "ppfd", tomorrow.driver("ppfd"));
        stepper.advance(400);
        batch.advance(400);

        assertThat(stepper.get("carbonGain"))
                .isEqualTo(batch.get(1, "carbonGain"))
                .isCloseTo(SIMULATION.in(whole).run(Duration.ofMinutes(15)).last("carbonGain"), within(1e-4));
        assertThat(List.of(before.get("ppfd"), batch.get(0, "ppfd"))).containsOnly(1500.0);
        assertThatThrownBy(() -> stepper.follow("tLeaf", Driver.constant(298))).hasMessageContaining("kelvin");
    }

    @Test
    void anInterruptEndsARunAndNeverASave() {
        Stepper stepper = SIMULATION.start();
        Result result = SIMULATION.run(Duration.ofMinutes(1));
        Thread.currentThread().interrupt();
        Duration day = Duration.ofDays(1);
        for (Runnable run : List.<Runnable>of(
                () -> SIMULATION.run(day),
                () -> SIMULATION.runAcclimated(day),
                () -> SIMULATION.stream(day, sample -> {}),
                () -> SIMULATION.steadyStates("ca", 100, 200, 300))) {
            assertThatThrownBy(run::run).isInstanceOf(CancellationException.class);
        }
        stepper.advance(10);
        stepper.save(folder.resolve("state.txt"));
        stepper.toSbml(folder.resolve("model.xml"));
        LEAF.save(folder.resolve("leaf.txt"));
        result.toCsv(folder.resolve("result.csv"));
        result.plot().save(folder.resolve("plot.png"));
        assertThat(Stepper.load(folder.resolve("state.txt")).seconds()).isEqualTo(10);
        assertThat(Measurements.read(folder.resolve("result.csv")).size()).isEqualTo(61);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aTypedKeyMeansItsOwnModelsQuantity() {
        Mitochondrion mitochondrion = Mitochondrion.builder().build();
        Leaf coupled = Leaf.builder().mitochondrion(mitochondrion).build();
        for (Key key : List.of(MitochondrionParameter.K_SCARCE, mitochondrion.parameter("kScarce"))) {
            assertThat(coupled.with(key, 0.01)).isEqualTo(coupled.with("mitoKScarce", 0.01));
            assertThat(coupled.get(key)).isEqualTo(1e-3);
            Stepper stepper = Simulation.of(coupled).start();
            stepper.set(key, 0.01);
            assertThat(List.of(stepper.get("kScarce"), stepper.get("mitoKScarce"), stepper.get(key)))
                    .containsExactly(1e-4, 0.01, 0.01);
            assertThat(Batch.of(List.of(Simulation.of(coupled))).get(0, key)).isEqualTo(1e-3);
            assertThatThrownBy(() -> LEAF.with(key, 0.01)).hasMessageContaining("This leaf has no mitoKScarce");
        }
        assertThatThrownBy(() -> mitochondrion.with(LeafParameter.K_SCARCE, 0.01))
                .hasMessageContaining("key of the leaf");
        assertThatThrownBy(() -> LEAF.get("p0")).hasMessageContaining("This leaf has no p0");
    }

    @Test
    void aUnitSlipIsCaughtInAnyKindOfCourse() {
        double[] times = {0, 10, 20};
        double[] fractions = {0.0004, 0, 0.0008};
        for (Driver course : List.of(
                Driver.linear(times, fractions), Driver.steps(times, fractions), Driver.function(t -> 0.0004))) {
            assertThatThrownBy(() -> Environment.builder().ambientCo2(course)).hasMessageContaining("multiply by 1e6");
        }
        assertThatThrownBy(() -> Measurements.of(times, Map.of("o2", new double[] {0.21, 0.21, 0.209}))
                        .environment())
                .hasMessageContaining("multiply by 1000");
        assertThat(Environment.builder()
                        .ambientCo2(Driver.linear(times, new double[] {400, 0.001, 400}))
                        .build()
                        .driver("ca")
                        .at(10))
                .isEqualTo(0.001);
    }

    @Test
    void arraysAreTakenByTheModelsKeys() {
        Measurements given = Measurements.of(
                new double[] {0, 1}, Map.of("gs", new double[] {0.1, 0.2}, "co2", new double[] {0.008, 0.009}));
        assertThat(given.values("gsw")).containsExactly(new double[] {0.16, 0.32}, within(1e-12));
        assertThat(given.values("gs")).containsExactly(0.1, 0.2);
        assertThat(given.has("ca")).isFalse();
    }

    @Test
    void equalValuesAreEqual() {
        TimeFunction function = t -> 100;
        Solver.Factory factory = () -> Solver.rosenbrockIntegrator(1e-6, 1e-6);
        List<IntFunction<Object>> makers = List.of(
                i -> Driver.cloudyDay(1800, i),
                i -> Driver.function(function, Duration.ofSeconds(i)),
                i -> Environment.builder().ppfd(Driver.clearDay(i)).build(),
                i -> Oxygraph.builder().addAdp(Duration.ofMinutes(i), 0.1).build(),
                i -> Cytosol.builder().adp(i).build(),
                i -> i == 1 ? Solver.from(factory) : Solver.stiff(),
                i -> LEAF.parameters().get(i),
                SIMULATION::sampleAt,
                i -> SIMULATION.run(Duration.ofSeconds(i)));
        makers.forEach(make -> assertThat(make.apply(1))
                .isEqualTo(make.apply(1))
                .hasSameHashCodeAs(make.apply(1))
                .isNotEqualTo(make.apply(2)));
    }

    @Test
    void measurementsTravel() throws IOException {
        Path file =
                Files.writeString(folder.resolve("log.csv"), "seconds,PAR,gs,plant\n0,100,5,a\n1,200,6,b\n2,300,7,b\n");
        Measurements part = Measurements.reader()
                .charset(StandardCharsets.UTF_8)
                .read(file)
                .groupBy("plant")
                .get("b");
        Measurements copy = Copies.serialized(part, Measurements.class);
        assertThat(copy.notes()).isEqualTo(part.notes());
        assertThat(copy.raw("PAR")).containsExactly(200, 300);
        assertThat(copy.environment()).isEqualTo(part.environment());
    }

    @Test
    void ourJarsRegisterNoServiceInTheHost() throws IOException {
        assertThat(XMLInputFactory.newFactory()).hasSameClassAs(XMLInputFactory.newDefaultFactory());
        assertThat(XMLOutputFactory.newFactory()).hasSameClassAs(XMLOutputFactory.newDefaultFactory());
        assertThat(Collections.list(getClass().getClassLoader().getResources("META-INF/services/")))
                .isNotEmpty()
                .allMatch(folder -> folder.toString().matches(".*(junit|jqwik|surefire|slf4j-nop|archunit|assertj).*"));
    }
}
