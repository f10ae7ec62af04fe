package org.leafsim.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.core.Scenarios;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.course.Course;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Flow;
import org.leafsim.core.language.Stock;
import org.leafsim.core.mito.Medium;

/** Integrates every stock, remainders included, and adds up the pools as the chemistry defines them. */
class ConservationProperties {
    private static final double DURATION = 1200;
    private static final SolverChoice TIGHT = new SolverChoice(SolverChoice.Kind.ROSENBROCK, 1e-7, null);
    private static final Map<Structure, CompiledModel> UNREDUCED = new HashMap<>();

    @Provide
    Arbitrary<Structure> leaves() {
        return Arbitraries.of(Scenarios.STRUCTURES).filter(Structure::isLeaf);
    }

    @Provide
    Arbitrary<Structure> mitochondria() {
        return Arbitraries.of(Scenarios.STRUCTURES).filter(s -> !s.isLeaf() && s.medium() != Medium.HELD);
    }

    @Property(tries = 120, seed = "4")
    void aLeafConservesItsPools(@ForAll("leaves") Structure structure, @ForAll long seed) {
        check(structure, unreduced(structure), seed, structure.mitochondrion().isEmpty() ? 0.3 : 0.1);
    }

    @Property(tries = 120, seed = "5")
    void aMitochondrionConservesItsPools(@ForAll("mitochondria") Structure structure, @ForAll long seed) {
        check(structure, unreduced(structure), seed, 0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "true,prk,adp,adenylate",
        "true,pr,nadp,NADP",
        "true,cs,pi,phosphate",
        "true,vo,co2,carbon",
        "false,jSub,nadh,NAD",
        "false,jF1F0,atpM,matrix adenylate",
        "false,jAnt,atpC,cytosolic adenylate",
        "false,jNaCa,caC,calcium"
    })
    void oneWrongCoefficientIsCaught(boolean leaf, String flowKey, String stock, String pool) {
        Structure structure = leaf ? Scenarios.LEAF : Scenarios.MITOCHONDRION;
        Equations right = structure.equations();
        List<Flow> flows = new ArrayList<>(right.flows());
        flows.replaceAll(flow -> {
            Map<String, BigFraction> planted = new HashMap<>(flow.stoichiometry());
            planted.computeIfPresent(stock, (key, value) -> value.multiply(new BigFraction(1001, 1000)));
            return flow.key().equals(flowKey) ? new Flow(flowKey, flow.rate(), planted) : flow;
        });
        Equations wrong = new Equations(
                right.drivers(),
                right.parameters(),
                right.baselines(),
                right.stocks(),
                flows,
                right.definitions(),
                right.outputs(),
                right.notNegative(),
                right.errorScales(),
                right.pools(),
                right.restsAtStart(),
                right.approaches(),
                right.alternatives(),
                right.needs(),
                right.roughness());
        assertThatThrownBy(() -> check(structure, CompiledModel.unreduced(wrong), 1, 0.1))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("[" + pool + "]");
    }

    private static CompiledModel unreduced(Structure structure) {
        return UNREDUCED.computeIfAbsent(structure, key -> CompiledModel.unreduced(key.equations()));
    }

    private static void check(Structure structure, CompiledModel unreduced, long seed, double spread) {
        Equations equations = structure.equations();
        assertThat(unreduced.layout().states()).hasSameSizeAs(equations.stocks());
        Random random = new Random(seed);
        Map<String, Double> parameters = Scenarios.parameters(equations, random, spread);
        Course[] drivers = Scenarios.drivers(equations, random, DURATION);
        List<Map<String, Double>> reduced = run(structure.compiled(), parameters, drivers, Map.of());
        List<Map<String, Double>> full = run(unreduced, parameters, drivers, reduced.get(0));

        Map<String, Double> atStart = pools(full.get(0));
        for (Map<String, Double> sample : full) {
            pools(sample)
                    .forEach((pool, size) ->
                            assertThat(size).as(pool).isCloseTo(atStart.get(pool), withinPercentage(1e-7)));
        }
        for (Stock stock : equations.stocks()) {
            double largest = full.stream()
                    .mapToDouble(sample -> Math.abs(sample.get(stock.key())))
                    .max()
                    .orElseThrow();
            for (int i = 0; i < full.size(); i++) {
                double value = reduced.get(i).get(stock.key());
                assertThat(value)
                        .as(stock.key())
                        .isCloseTo(full.get(i).get(stock.key()), within(1e-4 * largest + 1e-8));
                if (stock.kind() == Stock.Kind.AMOUNT) {
                    assertThat(value).as(stock.key()).isGreaterThanOrEqualTo(-1e-6);
                }
            }
        }
    }

    private static Map<String, Double> pools(Map<String, Double> sample) {
        ToDoubleFunction<String> sum = keys -> Pattern.compile(" ")
                .splitAsStream(keys)
                .mapToDouble(sample::get)
                .sum();
        Map<String, Double> pools = new LinkedHashMap<>();
        if (sample.containsKey("rubp")) {
            pools.put("adenylate", sum.applyAsDouble("atp adp"));
            pools.put("NADP", sum.applyAsDouble("nadph nadp"));
            pools.put("phosphate", sum.applyAsDouble("pi pga dhap rup rubp rubp atp"));
            double inCycle = sum.applyAsDouble("co2 hco3")
                    + 3 * sum.applyAsDouble("pga dhap")
                    + 5 * sum.applyAsDouble("rup rubp");
            pools.put("carbon", sample.get("mesophyllVolume") * inCycle + sum.applyAsDouble("store air"));
        }
        if (sample.containsKey("nadh")) {
            pools.put("NAD", sum.applyAsDouble("nadh nad"));
            pools.put("matrix adenylate", sum.applyAsDouble("adpM atpM"));
            pools.put(
                    "cytosolic adenylate",
                    sum.applyAsDouble("adpC atpC") - (sample.containsKey("fccpMixed") ? sample.get("adpMixed") : 0));
            double gamma = sample.get("gamma") * sample.getOrDefault("protein", 0.4) / 0.4;
            double outside = sample.get("caC") - sample.getOrDefault("calciumMixed", 0.0);
            pools.put("calcium", sample.get("caM") / sample.get("fm") + outside / (1000 * sample.get("fc") * gamma));
        }
        return pools;
    }

    private static List<Map<String, Double>> run(
            CompiledModel model, Map<String, Double> parameters, Course[] drivers, Map<String, Double> start) {
        Engine engine = new Engine(model, TIGHT);
        State state = engine.standardStart(parameters, drivers);
        Arrays.setAll(
                state.y, i -> start.getOrDefault(model.layout().states().get(i).key(), state.y[i]));
        List<Map<String, Double>> samples = new ArrayList<>();
        for (int i = 0; i <= 20; i++) {
            engine.advance(state, DURATION * i / 20, Probe.NONE);
            double[] outputs = engine.outputs(state);
            Map<String, Double> sample = new HashMap<>(parameters);
            model.layout()
                    .outputs()
                    .forEach(output ->
                            sample.put(output.key(), outputs[model.layout().outputIndex(output.key())]));
            samples.add(sample);
        }
        return samples;
    }
}
