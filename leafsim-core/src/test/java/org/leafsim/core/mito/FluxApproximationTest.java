package org.leafsim.core.mito;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.core.Scenarios;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.run.StateEditor;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.solve.State;

/** How well the simplified fluxes of Table 2 match the detailed ones, on a 200 × 200 grid over the paper's domain. */
class FluxApproximationTest {
    private static final int GRID = 200;

    @ParameterizedTest
    @CsvSource({"jUni,psi,caC,0.037", "jSub,nadh,caM,0.007", "jF1F0,adpM,psi,0.118", "jO,nadh,psi,0.092"})
    void relativeL2ErrorIsTheOneInTheManual(String flux, String first, String second, double expected) {
        double[] simplified = surface(Scenarios.MITOCHONDRION, flux, first, second);
        double[] detailed = surface(Scenarios.DETAILED, flux, first, second);
        double error = Math.sqrt(IntStream.range(0, detailed.length)
                        .mapToDouble(i -> Math.pow(simplified[i] - detailed[i], 2))
                        .sum()
                / Arrays.stream(detailed).map(x -> x * x).sum());
        assertThat(error).isCloseTo(expected, within(0.0005));
    }

    private static double[] surface(Structure kinetics, String flux, String first, String second) {
        Structure structure = kinetics.with(Medium.HELD);
        Engine engine = new Engine(structure.compiled(), SolverChoice.DEFAULT);
        StateEditor editor = new StateEditor(engine);
        State state = engine.standardStart(
                SimplifiedFluxes.SURFACE_FIT_VALUES, Forcing.in(Medium.HELD).coursesOf(structure.equations()));
        double[] values = new double[GRID * GRID];
        for (int i = 0; i < values.length; i++) {
            editor.set(state, first, coordinate(first, Math.floorDiv(i, GRID) / (GRID - 1.0)));
            editor.set(state, second, coordinate(second, (i % GRID) / (GRID - 1.0)));
            values[i] = engine.outputs(state)[engine.layout().outputIndex(flux)];
        }
        return values;
    }

    private static double coordinate(String key, double fraction) {
        return switch (key) {
            case "psi" -> 100 + 100 * fraction;
            case "caM" -> 4e-4 * fraction;
            case "caC" -> 0.01 + 4.99 * fraction;
            default -> { // Even in the potential, which is the logarithm of a ratio.
                double total = key.equals("nadh") ? 8 : 12;
                yield total / (1 + Math.pow((total - 0.01) / 0.01, 1 - 2 * fraction));
            }
        };
    }
}
