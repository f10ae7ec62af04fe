package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table of expected values from the separate Python statement of the models. */
record ReferenceFile(Map<String, Double> settings, Map<String, double[]> columns) {
    private static final List<String> INPUTS =
            List.of("seconds", "ppfd", "ca", "o2", "ds", "psiSoil", "tLeaf", "addAdp", "addCalcium");

    static ReferenceFile read(String name) throws IOException {
        Map<String, Double> settings = new LinkedHashMap<>();
        List<String[]> rows = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("src/test/resources/reference", name + ".csv"))) {
            if (line.startsWith("#")) {
                String[] setting = line.substring(1).strip().split("=", -1);
                settings.put(setting[0], Double.valueOf(setting[1]));
            } else {
                rows.add(line.split(",", -1));
            }
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (String key : rows.get(0)) {
            int index = columns.size();
            columns.put(
                    key,
                    rows.stream()
                            .skip(1)
                            .mapToDouble(row -> Double.parseDouble(row[index]))
                            .toArray());
        }
        return new ReferenceFile(settings, columns);
    }

    Simulation simulation() {
        double[] seconds = columns.get("seconds");
        if (columns.containsKey("ppfd")) {
            Leaf.Builder leaf = Leaf.builder();
            settings.forEach((key, value) -> {
                if (key.equals("rppPrinted")) {
                    leaf.printedRpp();
                } else {
                    leaf.set(key, value);
                }
            });
            Environment.Builder environment = Environment.builder();
            for (LeafDriver driver : LeafDriver.values()) {
                environment.set(driver, Driver.steps(seconds, columns.get(driver.key())));
            }
            return Simulation.of(leaf.build()).in(environment.build());
        }
        Mitochondrion.Builder mitochondrion = Mitochondrion.builder();
        settings.forEach((key, value) -> {
            if (key.equals("detailed")) {
                mitochondrion.detailedKinetics();
            } else {
                mitochondrion.set(key, value);
            }
        });
        Oxygraph.Builder chamber = Oxygraph.builder();
        for (int i = 0; i < seconds.length; i++) {
            Duration at = Duration.ofSeconds((long) seconds[i]);
            chamber.addAdp(at, columns.get("addAdp")[i]).addCalcium(at, columns.get("addCalcium")[i]);
        }
        return Simulation.of(mitochondrion.build()).in(chamber.build());
    }

    /** Every row up to this time must hold, at the tolerances that came with the files. */
    void assertMetBy(Solver solver, double until) {
        double[] seconds =
                Arrays.stream(columns.get("seconds")).filter(t -> t <= until).toArray();
        Result result = simulation().using(solver).sampleAt(seconds).run(Duration.ofSeconds((long)
                seconds[seconds.length - 1]));
        double share = columns.containsKey("ppfd") ? 1e-3 : 3e-3;
        columns.forEach((key, expected) -> {
            if (!INPUTS.contains(key)) {
                double tolerance = Math.max(
                        1e-6,
                        share * Arrays.stream(expected).map(Math::abs).max().orElseThrow());
                double[] actual = result.values(key);
                for (int i = 0; i < seconds.length; i++) {
                    assertThat(actual[i])
                            .as("%s at %s s", key, seconds[i])
                            .isCloseTo(expected[i], within(key.equals("A") ? Math.min(0.01, tolerance) : tolerance));
                }
            }
        });
    }
}
