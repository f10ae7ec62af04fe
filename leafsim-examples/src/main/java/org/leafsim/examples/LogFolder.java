package org.leafsim.examples;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.leafsim.core.text.Decoder;

/**
 * The logs under a folder, and their groups.
 *
 * @param logs by plant: a file's path within the folder, without its extension
 */
record LogFolder(String name, Map<String, Path> logs, Optional<Path> table) {
    private static final String USAGE =
            "Give a folder of logs, and perhaps a table of their groups: -Dargs=\"FOLDER groups.csv\".";

    /** Maven splits a path at its spaces, so the folder is the most words that name one. */
    static LogFolder of(String... args) throws IOException {
        List<String> words = List.of(args);
        for (int count = words.size(); count > 0; count--) {
            Path folder = Path.of(String.join(" ", words.subList(0, count)));
            if (Files.isDirectory(folder)) {
                String rest = String.join(" ", words.subList(count, words.size()));
                Path table = rest.isEmpty() ? folder.resolve("groups.csv") : Path.of(rest);
                if (!rest.isEmpty() && !Files.isRegularFile(table)) {
                    throw new IllegalArgumentException("There is no file " + table + ". " + USAGE);
                }
                return new LogFolder(
                        String.valueOf(folder.toRealPath().getFileName()),
                        logsIn(folder.toRealPath(), table),
                        Optional.of(table).filter(Files::isRegularFile));
            }
        }
        throw new IllegalArgumentException(
                (words.isEmpty() ? "" : String.join(" ", words) + " is no folder. ") + USAGE);
    }

    String basis() {
        return table.map(path -> "The groups are those of " + path + ".")
                .orElse(
                        "With no table of groups, a log's group is its subfolder, or else its name without the last number.");
    }

    /** By plant, with the group to compare the others with first. */
    Map<String, String> groups() throws IOException {
        Map<String, String> groups = new LinkedHashMap<>();
        if (table.isEmpty()) {
            logs.keySet().forEach(plant -> groups.put(plant, groupOf(plant)));
            return groups;
        }
        List<List<String>> rows = rows(table.get());
        for (List<String> row : rows) {
            String file = row.get(0).replace('\\', '/');
            List<String> named = logs.keySet().stream()
                    .filter(plant -> isCalled(plant, file))
                    .toList();
            if (named.isEmpty() && row.equals(rows.get(0))) {
                continue; // The headings.
            }
            String plant = named.size() == 1 ? named.get(0) : file;
            if (row.size() < 2 || row.get(1).isEmpty() || named.size() > 1 || groups.put(plant, row.get(1)) != null) {
                throw new IllegalArgumentException("In " + table.get() + ", the row " + row
                        + " must name one file that no other row has, and then its group.");
            }
        }
        return groups;
    }

    private boolean isCalled(String plant, String name) {
        String file = String.valueOf(logs.getOrDefault(plant, Path.of("")).getFileName());
        String folder = plant.substring(0, plant.lastIndexOf('/') + 1);
        return Stream.of(plant, folder + file, file, plant.substring(folder.length()))
                .anyMatch(name::equalsIgnoreCase);
    }

    private static String groupOf(String plant) {
        String group = plant.contains("/")
                ? plant.substring(0, plant.lastIndexOf('/'))
                : plant.replaceFirst("[-_ .]*\\d+$", "");
        return group.isEmpty() ? "all" : group;
    }

    private static List<List<String>> rows(Path table) throws IOException {
        StringWriter whole = new StringWriter();
        try (Reader reader = Decoder.open(table, null, new HashSet<>())) {
            reader.transferTo(whole);
        } catch (IllegalArgumentException binary) {
            throw new IllegalArgumentException(table + " is not text. Save the table of groups as CSV.", binary);
        }
        String text = whole.toString().replace("\uFEFF", "");
        char separator = Stream.of(';', '\t', ',')
                .max(Comparator.comparingLong(mark ->
                        text.lines().filter(line -> line.indexOf(mark) >= 0).count()))
                .orElseThrow();
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text)) {
            return csv.stream()
                    .map(row -> row.getFields().stream().map(String::strip).toList())
                    .filter(row -> !row.get(0).isEmpty())
                    .toList();
        }
    }

    /** An instrument saves a log as text and as a workbook, which are one plant; the text is taken. */
    private static Map<String, Path> logsIn(Path folder, Path table) throws IOException {
        Map<String, Path> logs = new TreeMap<>();
        Path own = Files.exists(table) ? table.toRealPath() : table;
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                String plant = name.replaceFirst("(?i)\\.(csv|tsv|txt|dat|xlsx?)$", "");
                boolean hidden = name.matches("(.*/)?(\\.|~\\$).*") || name.equals("groups.csv");
                boolean twin = logs.containsKey(plant) && name.matches("(?i).*\\.xlsx?");
                if (!hidden && !twin && !file.equals(own)) {
                    logs.put(logs.containsKey(plant) ? name : plant, file);
                }
            }
        }
        if (logs.isEmpty()) {
            throw new IllegalArgumentException(folder + " has no files.");
        }
        return logs;
    }
}
