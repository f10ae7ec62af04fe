package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.ode.nonstiff.HighamHall54Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "leaf-cloudy-day",
                "leaf-co2-steps",
                "leaf-dark-and-dawn",
                "leaf-drought",
                "leaf-flecks",
                "leaf-light-steps",
                "leaf-oxygen-steps",
                "leaf-printed-rpp",
                "leaf-temperature",
                "mito-adp",
                "mito-calcium",
                "mito-detailed"
            })
    void theDefaultSolverMeetsEveryFile(String name) throws IOException {
        ReferenceFile.read(name).assertMetBy(Solver.stiff(), Double.POSITIVE_INFINITY);
    }

    static Stream<Solver> otherSolvers() {
        return Stream.of(
                Solver.dormandPrince54(1e-6),
                Solver.dormandPrince853(1e-6),
                Solver.euler(4e-4),
                Solver.heun(4e-4),
                Solver.rungeKutta(6e-4),
                Solver.of(new HighamHall54Integrator(1e-9, 1, 1e-9, 1e-6)),
                Solver.from(() -> Solver.rosenbrockIntegrator(1e-9, 1e-7)));
    }

    @ParameterizedTest
    @MethodSource("otherSolvers")
    void everyOtherSolverMeetsTheFirstMinutes(Solver solver) throws IOException {
        ReferenceFile.read("leaf-light-steps").assertMetBy(solver, 180);
    }

    @Test
    void thePapersHeunSchemeMeetsTheMitochondrionsFile() throws IOException {
        ReferenceFile.read("mito-adp").assertMetBy(Solver.heun(), 480);
    }

    @Test
    void steadyStatesMatchThePeerPort() throws IOException {
        Map<String, double[]> peer = ReferenceFile.read("peer-steady-states").columns();
        for (int i = 0; i < peer.get("A").length; i++) {
            Environment air = Environment.builder()
                    .ppfd(peer.get("ppfd")[i])
                    .ambientCo2(peer.get("ca")[i])
                    .oxygen(peer.get("o2")[i])
                    .build();
            Snapshot steady = Simulation.of(Leaf.builder().build()).in(air).steadyState();
            for (String key : List.of("A", "gs", "ci", "rubp", "pga")) {
                assertThat(steady.get(key))
                        .as("%s in %s", key, air)
                        .isCloseTo(peer.get(key)[i], withinPercentage(peer.get("fCyc")[i] == 0 ? 0.05 : 4));
            }
        }
    }
}
