package org.leafsim.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leafsim.analysis.Groups;
import org.leafsim.analysis.InductionTimes;
import org.leafsim.analysis.Progress;
import org.leafsim.analysis.Report;
import org.leafsim.data.Measurements;

/**
 * From a folder with a log for each plant to tables and pictures that compare their groups. Arguments: the folder, and a table of
 * file and group if the folder's groups.csv, its subfolders or the files' names do not give those.
 */
public final class Inductions {
    private Inductions() {}

    public static void main(String[] args) throws IOException {
        try {
            LogFolder folder = LogFolder.of(args);
            run(folder, Output.file("inductions-" + folder.name()), Progress.console());
        } catch (IllegalArgumentException | UncheckedIOException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    static void run(LogFolder folder, Path output, Progress progress) throws IOException {
        Map<String, String> groups = folder.groups();
        Map<String, InductionTimes> plants = new LinkedHashMap<>();
        List<String> details = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        Files.createDirectories(output);
        for (Map.Entry<String, Path> file : folder.logs().entrySet()) {
            progress.update(
                    "logs", plants.size() + failures.size(), folder.logs().size());
            String plant = file.getKey();
            try {
                Measurements log = Measurements.read(file.getValue());
                InductionTimes times = InductionTimes.of(log);
                write(times, output.resolve("logs").resolve(plant));
                if (times.texts("biochemicalLoss").stream().anyMatch(cell -> !cell.isEmpty())) {
                    write(times.limitations(), output.resolve("limitations").resolve(plant));
                }
                plants.put(plant, times);
                details.add("== " + plant + "\n" + log + "\n" + times + "\n");
            } catch (IllegalArgumentException | UncheckedIOException e) {
                failures.add("Left out " + plant + ": " + e.getMessage());
                groups.remove(plant);
            }
        }
        progress.update("logs", 1, 1);
        if (plants.isEmpty()) {
            throw new IllegalArgumentException("No log could be analysed.\n" + String.join("\n", failures));
        }
        Groups compared = Groups.of(plants, groups);
        write(compared, output.resolve("groups"));
        compared.plot().save(output.resolve("groups.svg"));
        write(compared.plants(), output.resolve("plants"));
        String summary = folder.basis() + "\n" + compared + "\n" + String.join("\n", failures);
        Files.writeString(output.resolve("report.txt"), summary + "\n\n" + String.join("\n", details));
        System.out.println(summary);
    }

    private static void write(Report report, Path stem) throws IOException {
        Files.createDirectories(stem.resolve("..").normalize());
        report.toCsv(Path.of(stem + ".csv"));
        report.plot().save(Path.of(stem + ".png"));
    }
}
