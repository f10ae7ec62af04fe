package org.leafsim.examples.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.leafsim.data.Measurements;

/** The real measurements that docs/validation.md lists, in the folder that an example is given. */
public final class DataFolder {
    static final List<String> PLANTS = List.of("1a", "1b", "2a", "2b", "3a", "3b", "4a", "4b", "5a", "5b");

    private final Path folder;

    public DataFolder(String... args) {
        if (args.length == 0) {
            throw new IllegalArgumentException("Give the folder with the data of docs/validation.md: -Dargs=...");
        }
        folder = Path.of(String.join(" ", args));
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    public Measurements read(String name) {
        return Measurements.read(path(name));
    }

    public Measurements arabidopsis(String plant, String protocol) {
        return read("arabidopsis/" + plant + "/" + protocol + ".txt");
    }

    public Measurements[] lightSteps(String plant) {
        return Stream.of("70-800", "130-600", "600-200", "800-130")
                .map(step -> arabidopsis(plant, "step-" + step))
                .toArray(Measurements[]::new);
    }

    Map<String, Measurements> brachypodium() {
        Map<String, Measurements> leaves = new LinkedHashMap<>();
        Stream.of("bd_LB89-2", "bd_LB89-3", "bd_LB89-4", "bh_LB91-3", "bh_LB91-4", "bh_LB91-5")
                .forEach(name -> leaves.put(name, read("dynamics/brachypodium_" + name + ".csv")));
        return leaves;
    }

    /** The files of a folder whose names start so, in order, by what follows in their names. */
    Map<String, Measurements> each(String subfolder, String prefix) {
        try (Stream<Path> files = Files.list(path(subfolder))) {
            Map<String, Measurements> found = new TreeMap<>();
            files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.startsWith(prefix) && name.endsWith(".csv"))
                    .forEach(name -> found.put(
                            name.substring(prefix.length(), name.length() - 4), read(subfolder + "/" + name)));
            return found;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The plants that were measured at 25 °C and at other temperatures. */
    Map<String, Measurements> wheat() {
        Map<String, Measurements> plants =
                new LinkedHashMap<>(read("curves/wheat_by_temperature.csv").groupBy("plant"));
        plants.values()
                .removeIf(plant ->
                        Arrays.stream(plant.values("tLeaf")).noneMatch(celsius -> Math.abs(celsius - 25) <= 1));
        return plants;
    }

    Map<String, Measurements> tobacco() {
        return read("curves/tobacco_aci.csv").groupBy("curve");
    }

    Map<String, Measurements> pam() {
        return read("fluorescence/arabidopsis_pam.csv").groupBy("run");
    }
}
