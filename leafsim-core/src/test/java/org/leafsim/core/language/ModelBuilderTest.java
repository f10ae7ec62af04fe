package org.leafsim.core.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.course.Course;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.SolverChoice;

class ModelBuilderTest {
    private static double evaluate(String formula) {
        ModelBuilder m = new ModelBuilder();
        m.stock("x", Stock.Kind.LEVEL, "", "").start("3", 1);
        m.change("x", "0");
        m.function("twice(x)", "2*x");
        m.let("y", formula);
        m.report("y", "", "");
        Engine engine = new Engine(CompiledModel.of(m.build()), SolverChoice.DEFAULT);
        return engine.outputs(engine.standardStart(Map.of(), new Course[0]))[
                engine.layout().outputIndex("y")];
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2*x^2           | 19
            -x^2                | -9
            x - 2 - 1           | 0
            12/x/2              | 2
            x^-2*18             | 2
            2^x^2/512           | 1
            1e-1*x - 1          | -0.7
            x > 2 ? 5 : 7       | 5
            x < 2 ? 5 : 7       | 7
            twice(x + 1)        | 8
            min(x, 2)*max(x, 2) | 6
            """)
    void formulasFollowTheUsualRules(String formula, double expected) {
        assertThat(evaluate(formula)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"x +,a number or a name", "(x,')'", "sin(x),not sin", "z,Nothing is named z", "y + 1,Circular"})
    void aBadFormulaIsExplained(String formula, String message) {
        assertThatThrownBy(() -> evaluate(formula)).hasMessageContaining(message);
    }

    @Test
    void theLeafsPoolsFollowFromItsFlows() {
        assertThat(pools(Structure.LEAF))
                .containsExactlyInAnyOrder(
                        "adp {atp=1}",
                        "nadp {nadph=1}",
                        "pi {atp=1, dhap=1, pga=1, rubp=2, rup=1}",
                        "store {air=1, co2=1, dhap=3, hco3=1, pga=3, rubp=5, rup=5}");
    }

    @Test
    void theMitochondrionsPoolsFollowFromItsFlows() {
        assertThat(pools(Structure.MITOCHONDRION))
                .containsExactlyInAnyOrder(
                        "nad {nadh=1}", "atpM {adpM=1}", "atpC {adpC=1}", "caC {caM=1, calciumMixed=-1}");
    }

    @Test
    void aDeclaredPoolThatLeaksIsRefused() {
        ModelBuilder m = new ModelBuilder();
        m.stock("a", Stock.Kind.AMOUNT, "", "");
        m.stock("b", Stock.Kind.AMOUNT, "", "").remainder();
        m.flow("convert", "a -> b", "a");
        m.flow("leak", "b ->", "b");
        assertThatThrownBy(() -> Pool.find(m.build())).hasMessageContaining("no pool that has b");
    }

    private static Stream<String> pools(Structure structure) {
        return Pool.find(structure.equations()).stream().map(pool -> {
            Map<String, Object> weights = new TreeMap<>();
            pool.others().forEach((stock, weight) -> weights.put(stock.key(), weight));
            return pool.remainder().key() + " " + weights;
        });
    }
}
