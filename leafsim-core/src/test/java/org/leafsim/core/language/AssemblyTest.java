package org.leafsim.core.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.core.Scenarios;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.mito.MitoModel;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.SolverChoice;

class AssemblyTest {
    private static Equations assemble(ComponentBuilder... components) {
        return new Assembly(statement -> true)
                .add(Stream.of(components).map(ComponentBuilder::build).toList(), new Dialect(1, 1, "", Map.of()))
                .build(false);
    }

    private static double atStart(Equations equations, String key) {
        Engine engine = new Engine(CompiledModel.of(equations), SolverChoice.DEFAULT);
        return engine.outputs(
                        engine.standardStart(Map.of(), Forcing.in(Medium.CELL).coursesOf(equations)))[
                engine.layout().outputIndex(key)];
    }

    private static ComponentBuilder withX() {
        return ComponentSpec.named("test")
                .level("x", "3", "", "")
                .change("x", "0")
                .function("twice(x)", "2*x");
    }

    private static double evaluate(String formula) {
        return atStart(assemble(withX().output("y", formula, "", "")), "y");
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
            .5E+1*x             | 15
            (x - 3)^2.5         | 0
            """)
    void formulasFollowTheUsualRules(String formula, double expected) {
        assertThat(evaluate(formula)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x +          | at column 4 of "x +": expected a number or a name, and found the end
            (x           | expected ')'
            2x           | at column 2 of "2x": expected an operator
            x**2         | at column 3
            1 + twicee(x) | at column 5 of "1 + twicee(x)": Unknown function "twicee". Did you mean "twice"?
            2*X          | at column 3 of "2*X": Unknown name "X". Did you mean "x"?
            min(x)       | min takes 2 arguments, not 1
            1e999        | too large
            y + 1        | circular: y needs y
            """)
    void aBadFormulaIsExplained(String formula, String message) {
        assertThatThrownBy(() -> evaluate(formula))
                .hasMessageStartingWith("In the component \"test\", output y: ")
                .hasMessageContaining(message);
    }

    @Test
    void theLeafsPoolsFollowFromItsFlows() {
        assertThat(pools(Scenarios.LEAF))
                .containsExactlyInAnyOrder(
                        "adp {atp=1}",
                        "nadp {nadph=1}",
                        "pi {atp=1, dhap=1, pga=1, rubp=2, rup=1}",
                        "store {air=1, co2=1, dhap=3, hco3=1, pga=3, rubp=5, rup=5}");
    }

    @Test
    void theMitochondrionsPoolsFollowFromItsFlows() {
        assertThat(pools(Scenarios.MITOCHONDRION))
                .containsExactlyInAnyOrder(
                        "nad {nadh=1}", "atpM {adpM=1}", "atpC {adpC=1}", "caC {caM=1, calciumMixed=-1}");
    }

    @Test
    @Timeout(20)
    void whatIsPastALimitIsRefused() {
        assertThat(evaluate("(".repeat(50) + "x" + ")".repeat(50))).isEqualTo(3);
        assertThat(evaluate("x" + "+x".repeat(450))).isEqualTo(1353);
        Map.of(
                        "(".repeat(51) + "x" + ")".repeat(51),
                        "limit of 50 levels",
                        "-".repeat(1500) + "x",
                        "limit of 50 levels",
                        "x+".repeat(1000) + "x",
                        "limit of 2000 characters",
                        "x" + "+x".repeat(600),
                        "limit of 500 operations")
                .forEach((formula, limit) ->
                        assertThatThrownBy(() -> evaluate(formula)).hasMessageContaining(limit));

        ComponentBuilder doubling =
                withX().function("square(a)", "a*a").output("y", "square(".repeat(45) + "x" + ")".repeat(45), "", "");
        assertThatThrownBy(() -> assemble(doubling)).hasMessageContaining("limit of 20000 operations");
        assertThatThrownBy(() -> assemble(withX().function("f(a)", "f(a)"))).hasMessageContaining("f calls itself");

        ComponentBuilder chain = withX().define("a0", "x");
        IntStream.range(1, 2500).forEach(i -> chain.define("a" + i, "a" + (i - 1) + " + 1"));
        assertThatThrownBy(() -> assemble(chain)).hasMessageContaining("limit of 500 operations");
        ComponentBuilder many = withX();
        IntStream.range(0, 100).forEach(i -> many.stock("s" + i, "1", "", ""));
        assertThatThrownBy(() -> assemble(many)).hasMessageContaining("limit of 100 stocks");
    }

    @Test
    void privateNamesStayApart() {
        ComponentBuilder first = withX().let("k", "2").output("a", "k*x", "", "");
        ComponentBuilder second = ComponentSpec.named("second").let("k", "5").output("b", "k*a", "", "");
        assertThat(atStart(assemble(first, second), "b")).isEqualTo(30);
        assertThatThrownBy(() -> assemble(first, ComponentSpec.named("third").define("c", "k")))
                .hasMessageContaining("k is private to the component \"test\"");
        assertThatThrownBy(() -> assemble(first, ComponentSpec.named("third").define("a", "1")))
                .hasMessageContaining("a is declared already, by the component \"test\"");
    }

    @Test
    void aScaleReachesEveryReaderWhateverTheOrder() {
        ComponentBuilder reader = withX().parameter("p", 2, "", Range.ANY, "")
                .output("a", "p*x", "", "")
                .output("b", "a", "", "");
        ComponentBuilder scaler = ComponentSpec.named("scaler").scale("p", "5").scale("a", "x");
        assertThat(atStart(assemble(reader, scaler), "b")).isEqualTo(90);
        assertThat(atStart(assemble(scaler, reader), "b")).isEqualTo(90);
    }

    @Test
    void whatTheSolverCouldNotHonourIsRefused() {
        assertThatThrownBy(() -> assemble(
                        withX().tally("t", "", "").stock("z", "1", "", "").change("z", "t")))
                .hasMessageContaining("t, a tally");
        assertThatThrownBy(() -> assemble(withX().stock("z", "x", "", "")))
                .hasMessageContaining("depends on the stock x");
        assertThatThrownBy(() -> assemble(withX().scale("x", "2"))).hasMessageContaining("x is a stock");
    }

    @Test
    void everyBuiltInComponentReadsBackFromItsText() {
        Stream.of(
                        LeafModel.builtIn(),
                        MitoModel.builtIn(),
                        Stream.of(Medium.values()).map(Medium::component).toList())
                .flatMap(List::stream)
                .forEach(component ->
                        assertThat(ComponentSpec.parse(component.toString())).isEqualTo(component));
        ComponentSpec odd = ComponentSpec.named("a | b")
                .parameter("p", 1, "x\\|y\\", Range.POSITIVE, "two\nlines # = |")
                .build();
        assertThat(ComponentSpec.parse(odd.toString())).isEqualTo(odd);
    }

    private static Stream<String> pools(Structure structure) {
        return structure.equations().pools().stream().map(pool -> {
            Map<String, Object> weights = new TreeMap<>();
            pool.others().forEach((stock, weight) -> weights.put(stock.key(), weight));
            return pool.remainder().key() + " " + weights;
        });
    }
}
