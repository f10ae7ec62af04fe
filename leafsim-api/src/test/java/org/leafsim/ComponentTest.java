package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Comparison;
import org.leafsim.analysis.Estimate;
import org.leafsim.analysis.Fit;
import org.leafsim.analysis.SlownessLoss;
import org.leafsim.data.Measurements;

class ComponentTest {
    private static final Component BYPASS = Component.builder("bypass")
            .source("a test")
            .parameter("bypassShare", 0.3, "", 0, 1, "share of glycolate that is oxidised in the chloroplast")
            .bounds("bypassShare", 0.01, 0.9)
            .usuallyFitted("bypassShare")
            .stock("malate", "0.1", "mM", "an intermediate")
            .capacity("malate", "mesophyllVolume")
            .flow("diversion", "1/2 pga -> 1/2 malate + 1/2 pi", "bypassShare*vo*have(pga)", "glycolate diverted")
            .flow("oxidation", "malate -> 3 co2", "0.002*malate", "malate oxidised")
            .build();
    private static final Component OZONE = Component.builder("ozone damage")
            .driver("ozone", 0, "nmol mol⁻¹", 0, 500, "ozone in the air")
            .let("k", "1/(1 + ozone/200)")
            .scale("vcMax", "k")
            .build();
    private static final Component SIMPLE_STOMATA = Component.builder("simple stomata")
            .parameter("slope", 6, "", 0, 50, "gs per unit of A/ca")
            .usuallyFitted("slope")
            .stock("gs", "0.2", "mol m⁻² s⁻¹", "conductance")
            .change("gs", "0.001*(0.02 + slope*max(0, 1000*A)/ca - gs)")
            .build();

    static final Leaf EXTENDED = Leaf.builder()
            .add(BYPASS)
            .add(OZONE)
            .replace("stomata", SIMPLE_STOMATA)
            .set("bypassShare", 0.4)
            .build();
    static final Environment POLLUTED = Environment.builder()
            .ppfd(Driver.flecks(100, Duration.ofSeconds(50), 1200, Duration.ofSeconds(40)))
            .set(EXTENDED.driver("ozone"), Driver.linear(new double[] {0, 600}, new double[] {0, 200}))
            .build();

    @TempDir
    Path folder;

    private static Leaf withFlow(String reaction) {
        return Leaf.builder()
                .add(Component.builder("mine")
                        .stock("x", "0", "", "")
                        .flow("extra", reaction, "1e-4", "")
                        .build())
                .build();
    }

    @Test
    void assimilationFollowsFromTheFlows() {
        Snapshot steady = Simulation.of(EXTENDED).steadyState();
        assertThat(steady.get("oxidation")).isGreaterThan(0.5);
        assertThat(steady.get("A"))
                .isCloseTo(steady.get("uptake"), within(1e-7))
                .isCloseTo(
                        steady.get("vc") - 0.5 * steady.get("vo") - steady.get("r") - 3 * steady.get("oxidation"),
                        within(1e-9));
    }

    @Test
    void aNewMetaboliteJoinsTheCarbonPool() {
        Result result = Simulation.of(EXTENDED).in(POLLUTED).run(Duration.ofMinutes(10));
        ToDoubleFunction<Snapshot> held = at -> at.get("store")
                + 0.03
                        * (at.get("co2")
                                + at.get("hco3")
                                + 3 * (at.get("pga") + at.get("dhap") + at.get("malate"))
                                + 5 * (at.get("rup") + at.get("rubp")));
        assertThat(0.03 * 3 * Math.abs(result.last("malate") - result.values("malate")[0]))
                .as("carbon that malate took up")
                .isGreaterThan(1e-4);
        assertThat(held.applyAsDouble(result.snapshot(600)) - held.applyAsDouble(result.snapshot(0)))
                .isCloseTo(result.last("carbonGain"), within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "rubp -> 2 pga, carbon, creates 1",
        "pga -> 3 co2, phosphate, loses 1",
        "atp -> pi, adenylate, loses 1",
        "nadph ->, NADP, loses 1",
        "co2 -> 2 hco3, carbon, creates 1",
        "co2 -> 2 co2 + x, carbon, less than none"
    })
    void aFlowThatBreaksAPoolIsNamedWithIt(String reaction, String pool, String detail) {
        assertThatThrownBy(() -> withFlow(reaction))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(
                        "flow extra (" + reaction + ")", "\"mine\"", "conserved " + pool + " pool", detail);
    }

    @Test
    void flowsThatBreakAPoolOnlyTogetherAreAllNamed() {
        Component loop = Component.builder("loop")
                .stock("x", "0", "", "")
                .flow("in", "co2 -> x", "0", "")
                .flow("out", "x -> 2 co2", "0", "")
                .build();
        assertThatThrownBy(() -> Leaf.builder().add(loop).build())
                .hasMessageContainingAll("flow in (", "flow out (", "carbon pool");
        Component leak =
                Component.builder("leak").flow("loss", "nadh ->", "1", "").build();
        assertThatThrownBy(() -> Mitochondrion.builder().add(leak).build())
                .hasMessageContainingAll("flow loss", "NAD pool");
    }

    @Test
    void mistakesNameTheirPlaceAndTheNearestName() {
        assertThatThrownBy(() -> Leaf.builder()
                        .add(Component.builder("mine")
                                .output("y", "2*rubP", "", "")
                                .build())
                        .build())
                .hasMessageContainingAll("\"mine\"", "output y", "column 3", "Did you mean \"rubp\"");
        assertThatThrownBy(() -> withFlow("pgaa -> x")).hasMessageContaining("Did you mean \"pga\"");
        assertThatThrownBy(() -> Component.builder("mine").let("a b", "1")).hasMessageContaining("cannot be a name");
        assertThatThrownBy(() -> Component.builder("mine")
                        .parameter("p", 2, "", 0, 1, "")
                        .build())
                .hasMessageContaining("p = 2 is out of range");
        assertThatThrownBy(() -> Leaf.builder().replace("stoma", SIMPLE_STOMATA))
                .hasMessageContaining("Did you mean \"stomata\"");
        assertThatThrownBy(() -> EXTENDED.toBuilder().add(BYPASS)).hasMessageContaining("slot \"bypass\" is taken");
        assertThatThrownBy(() -> Leaf.builder().remove("stomata").build())
                .hasMessageContainingAll("\"diffusion\"", "Unknown name \"gs\"");
        assertThatThrownBy(() -> Environment.builder().set("ozone", 40)).hasMessageContaining("model.driver(key)");
    }

    @Test
    void aNameThatWeHaveGainedSinceGivesWayToAUsers() {
        Component own = Component.builder("my fluorescence")
                .driver("lai", 2, "", 0, 10, "in no unit of ours")
                .parameter("capacityLoss", 3, "h", 0, 10, "another thing")
                .level("npq", "0", "", "mine")
                .change("npq", "(lai*capacityLoss - npq)/60")
                .output("etr", "1000*j2", "µmol m⁻² s⁻¹", "mine")
                .build();
        Leaf leaf = Leaf.typical().toBuilder().add(own).set("capacityLoss", 4).build();
        Environment dry = Environment.builder().soilWaterPotential(-1).build();
        Snapshot mine = Simulation.of(leaf).in(dry).steadyState();
        Snapshot plain = Simulation.of(Leaf.typical()).in(dry).steadyState();
        assertThat(mine.get("npq")).isCloseTo(8, within(1e-6));
        assertThat(mine.get("etr")).isCloseTo(plain.get("j2"), within(1e-5));
        assertThat(mine.get("npqBuiltin")).isCloseTo(plain.get("npq"), within(1e-5));
        assertThat(mine.get("A")).isCloseTo(plain.get("A"), within(1e-5));
    }

    @Test
    void aLeafRebuiltFromTheTextOfItsComponentsIsTheSame() {
        Leaf paper = Leaf.builder().build();
        Leaf.Builder copy = paper.toBuilder();
        paper.components()
                .forEach(one -> copy.replace(
                        one.slot(), Component.parse(one.toString().replaceFirst("component: ", "component: my "))));
        assertThat(copy.build()).isNotEqualTo(paper);
        assertThat(Simulation.of(copy.build()).run(Duration.ofMinutes(1)))
                .isEqualTo(Simulation.of(paper).run(Duration.ofMinutes(1)));
    }

    @Test
    void aValueStaysOnlyWithAParameterOfItsKeyAndUnit() {
        Component faster = Component.parse(
                Leaf.builder().build().component("stomata").toString().replace("tauOpen | 900", "tauOpen | 60"));
        assertThat(Leaf.builder()
                        .tauOpen(900)
                        .replace("stomata", faster)
                        .build()
                        .get("tauOpen"))
                .isEqualTo(900);
        assertThat(Leaf.builder()
                        .tauOpen(600)
                        .replace("stomata", SIMPLE_STOMATA)
                        .build())
                .hasToString("Leaf[simple stomata]");
    }

    @Test
    void aDriverOfOneLeafIsAStockOfAnother() {
        Component warming = Component.builder("warming")
                .driver("tRoom", 20, "°C", -10, 50, "the room")
                .level("tLeaf", "25", "°C", "leaf temperature")
                .change("tLeaf", "(tRoom + ppfd/150 - tLeaf)/20")
                .build();
        Leaf leaf = Leaf.builder().add(warming).build();
        assertThat(warming.needs()).containsExactly("tRoom", "ppfd");
        assertThat(leaf.drivers()).extracting(Parameter::key).contains("tRoom").doesNotContain("tLeaf");

        Environment warm = Environment.builder().leafTemperature(30).build();
        assertThat(Simulation.of(leaf).steadyState().get("A"))
                .isCloseTo(
                        Simulation.of(Leaf.builder().build())
                                .in(warm)
                                .steadyState()
                                .get("A"),
                        within(1e-6));
        assertThat(Simulation.of(leaf).in(warm).ignoredDrivers()).containsExactly("tLeaf");
    }

    @ParameterizedTest
    @ValueSource(ints = {25, 27, 70, 200})
    void anyNumberOfDriversIsFollowed(int count) {
        Component.Builder many = Component.builder("many").tally("total", "", "");
        IntStream.range(0, count)
                .forEach(i -> many.driver("d" + i, 0, "", 0, 1e3, "").output("twice" + i, "2*d" + i, "", ""));
        many.change("total", IntStream.range(0, count).mapToObj(i -> "d" + i).collect(Collectors.joining("+")));
        Leaf leaf = Leaf.builder().add(many.build()).build();
        Environment.Builder ramps = Environment.builder();
        IntStream.range(0, count)
                .forEach(i ->
                        ramps.set(leaf.driver("d" + i), Driver.linear(new double[] {0, 10}, new double[] {0, i})));

        Stepper stepper = Simulation.of(leaf).in(ramps.build()).start();
        stepper.advance(4);
        stepper.set("d" + (count - 1), 0);
        stepper.save(folder.resolve("many.txt"));
        Stepper loaded = Stepper.load(folder.resolve("many.txt"));
        loaded.advance(6);
        IntStream.range(0, count - 1)
                .forEach(i -> assertThat(loaded.get("twice" + i)).isCloseTo(2 * i, within(1e-9)));
        assertThat(loaded.get("total")).isCloseTo(2.5 * (count - 1) * (count - 2) + 0.8 * (count - 1), within(1e-5));
    }

    @Test
    void itSavesSerializesAndPlots() {
        EXTENDED.save(folder.resolve("leaf.txt"));
        assertThat(Leaf.load(folder.resolve("leaf.txt"))).isEqualTo(EXTENDED);
        assertThat(Copies.serialized(EXTENDED, Leaf.class)).isEqualTo(EXTENDED);
        Simulation.of(EXTENDED)
                .in(POLLUTED)
                .run(Duration.ofMinutes(3))
                .plot("malate", "diversion")
                .save(folder.resolve("a.svg"));
        assertThat(folder.resolve("a.svg")).content(StandardCharsets.UTF_8).contains("malate", "diversion");
    }

    @Test
    void itIsFittedWithItsOwnDriverFromTheData() {
        Result made = Simulation.of(EXTENDED)
                .in(POLLUTED)
                .sampleEvery(Duration.ofSeconds(10))
                .run(Duration.ofMinutes(10));
        Measurements log = Measurements.of(
                made.seconds(),
                Map.of(
                        "A",
                        made.values("uptake"),
                        "gs",
                        made.values("gs"),
                        "ppfd",
                        made.values("ppfd"),
                        "ozone",
                        made.values("ozone")));
        Fit<Leaf> fit = Calibration.of(EXTENDED.with("bypassShare", 0.1).with("slope", 4))
                .against(log)
                .free("bypassShare")
                .free("slope")
                .starts(1)
                .run();
        assertThat(fit.model().get("bypassShare")).isCloseTo(0.4, within(0.005));
        assertThat(fit.model().get("slope")).isCloseTo(6, within(0.05));
    }

    @Test
    void analysesFindAUsersStomataByTheirRole() {
        Environment dawn = Environment.builder()
                .ppfd(Driver.steps(new double[] {0, 60}, new double[] {50, 1500}))
                .build();
        SlownessLoss loss = SlownessLoss.of(EXTENDED, dawn, Duration.ofMinutes(40));
        assertThat(loss.stomata()).isGreaterThan(0.2 * loss.total());
        assertThat(Math.abs(loss.metabolitePools())).isLessThan(0.1 * loss.total());

        List<Snapshot> points = Simulation.of(EXTENDED).steadyStates("ca", 200, 400, 800, 1200);
        Map<String, double[]> columns = new HashMap<>();
        Stream.of("A", "gsw", "ca")
                .forEach(key -> columns.put(
                        key,
                        points.stream().mapToDouble(point -> point.get(key)).toArray()));
        Measurements curve = Measurements.of(new double[] {0, 200, 400, 600}, columns);
        assertThat(Comparison.ofAssimilation(EXTENDED.with("slope", 1), curve).rmse("A"))
                .isLessThan(1e-6);
        assertThat(Calibration.of(EXTENDED).againstCurves(curve).starts(1).run().estimates())
                .flatMap(Estimate::keys)
                .contains("slope", "bypassShare");
    }

    @Test
    void aMitochondrionsComponentWorksInAChamberAndInALeaf() {
        Component uncoupler = Component.builder("uncoupler")
                .parameter("gUcp", 2, "nmol mg⁻¹ min⁻¹ mV⁻¹", 0, 100, "conductance")
                .flow("jUcp", "psi ->", "gUcp*psi*have(nad)", "protons through the uncoupler")
                .build();
        Mitochondrion leaky = Mitochondrion.builder().add(uncoupler).build();
        for (Model model : List.of(leaky, Leaf.builder().mitochondrion(leaky).build())) {
            Snapshot at = Simulation.of(model).steadyState();
            assertThat(at.get("jUcp")).isGreaterThan(100);
            assertThat(12 * at.get("jO"))
                    .isCloseTo(3 * at.get("jF1F0") + at.get("jAnt") + at.get("jLeak") + at.get("jUcp"), within(1e-5));
            model.save(folder.resolve("model.txt"));
            assertThat(
                            model instanceof Leaf
                                    ? Leaf.load(folder.resolve("model.txt"))
                                    : Mitochondrion.load(folder.resolve("model.txt")))
                    .isEqualTo(model);
        }
    }

    @Test
    void codeThatNoModelUsesIsLetGo() {
        IntFunction<Simulation> distinct = i -> Simulation.of(
                Leaf.builder().add(Component.builder("number " + i).build()).build());
        WeakReference<Object> first =
                new WeakReference<>(distinct.apply(0).setup.structure().compiled());
        assertThat(distinct.apply(0).setup.structure().compiled()).isSameAs(first.get());
        assertThat(IntStream.rangeClosed(1, 64).mapToObj(distinct)).doesNotHaveDuplicates();
        System.gc();
        assertThat(first.get()).isNull();
    }
}
