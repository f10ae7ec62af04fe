package org.leafsim.examples.validation;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.leafsim.Leaf;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Comparison;
import org.leafsim.data.Measurements;
import org.leafsim.examples.Output;

/**
 * Calibrates each wheat plant at 25 °C and predicts its other temperatures. The typical leaf's temperature constants come from these
 * plants, so they are also found from half of the plants, and tried on the other half.
 */
final class WheatTemperatures {
    private static final List<String> CONSTANTS = List.of("heatSpan", "haLight", "haCs", "haGm");
    private static final double[] LEAST = {15, 10, 10, 0};
    private static final double[] MOST = {80, 70, 70, 70};

    private WheatTemperatures() {}

    /** A leaf that was fitted at 25 °C, where the constants have no effect, and its measurements at other temperatures. */
    private record Plant(Leaf leaf, Measurements all) {
        Plant {
            leaf = Calibration.of(leaf)
                    .against(all.where("tLeaf", 24, 26))
                    .run()
                    .model();
        }

        double error(double... constants) {
            Leaf changed = leaf;
            for (int i = 0; i < constants.length; i++) {
                changed = changed.with(CONSTANTS.get(i), constants[i]);
            }
            return Comparison.ofAssimilation(changed, all.where("tLeaf", 0, 23), all.where("tLeaf", 27, 50))
                    .rmse("A");
        }
    }

    static Table predictions(DataFolder data) {
        Collection<Measurements> wheat = data.wheat().values();
        List<Plant> plants =
                wheat.stream().map(all -> new Plant(Leaf.typical(), all)).toList();
        Table table = new Table("leaf", "RMSE of A", "measured less predicted, under 23 °C", "over 27 °C");
        row(
                table,
                "the paper's",
                wheat.stream()
                        .map(all -> new Plant(Leaf.builder().build(), all))
                        .toList());
        row(table, "typical", plants);
        List<Plant> even = everySecond(plants, 0);
        List<Plant> odd = everySecond(plants, 1);
        bestConstants(plants);
        return table.row(
                "typical, with its four constants found from the other half of the plants | %.2f | |",
                Statistics.mean(error(even, bestConstants(odd)), error(odd, bestConstants(even))));
    }

    private static void row(Table table, String name, List<Plant> plants) {
        table.row("%s | %.2f | %.1f | %.1f", name, error(plants), bias(plants, 0, 23), bias(plants, 27, 50));
    }

    private static double bias(List<Plant> plants, double from, double to) {
        return Statistics.mean(plants.stream()
                .flatMapToDouble(plant -> Arrays.stream(
                        Comparison.ofAssimilation(plant.leaf(), plant.all().where("tLeaf", from, to))
                                .residuals("A")))
                .toArray());
    }

    private static List<Plant> everySecond(List<Plant> plants, int first) {
        return IntStream.iterate(first, i -> i < plants.size(), i -> i + 2)
                .mapToObj(plants::get)
                .toList();
    }

    private static double error(List<Plant> plants, double... constants) {
        return Statistics.mean(plants.parallelStream()
                .mapToDouble(plant -> plant.error(constants))
                .toArray());
    }

    private static double[] bestConstants(List<Plant> plants) {
        double[] best = Minimum.of(constants -> error(plants, constants), LEAST, MOST);
        Output.print(
                "    %s from %d plants: %s",
                CONSTANTS,
                plants.size(),
                Arrays.stream(best).mapToObj(Math::round).toList());
        return best;
    }
}
