package org.leafsim.core.write.saved;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.write.AtomicFile;

/** The saved format's envelope: a first line with kind and version, {@code key = value} lines, and their checksum. */
final class SavedText {
    private static final int VERSION = 1;
    private static final long MAX_BYTES = 1L << 28;
    private static final String CHECKSUM = "checksum = ";
    private static final Pattern FIRST_LINE = Pattern.compile("\uFEFF?leafsim (\\w+), format (\\d{1,9})");

    private final Map<String, String> entries = new LinkedHashMap<>();

    void put(String key, String value) {
        entries.put(key, value);
    }

    /** The unit is for the reader's eye. */
    void put(String key, double value, String unit) {
        put(key, Numbers.exact(value) + (unit.isEmpty() ? "" : " # " + unit));
    }

    void put(String key, double[] values) {
        put(key, Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(" ")));
    }

    void save(Path path, String kind) {
        List<String> lines = new ArrayList<>(List.of("leafsim " + kind + ", format " + VERSION));
        entries.forEach((key, value) -> lines.add(key + " = " + value));
        AtomicFile.write(path, String.join("\n", lines) + "\n" + CHECKSUM + checksum(lines) + "\n");
    }

    /** The reader must take every entry. Line ends, blank lines and a byte-order mark may have changed on the way. */
    static <T> T load(Path path, String kind, Function<SavedText, T> reader) {
        try {
            SavedText text = parse(lines(path), kind);
            T result = reader.apply(text);
            if (!text.entries.isEmpty()) {
                throw new IllegalArgumentException(
                        "it has entries that this release does not know: " + text.entries.keySet() + ".");
            }
            return result;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Cannot load " + path + ": " + e.getMessage(), e);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot load " + path + ": " + e, e);
        }
    }

    /** The rest of each key that starts with the prefix. */
    List<String> keysUnder(String prefix) {
        return entries.keySet().stream()
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()))
                .toList();
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    String take(String key) {
        String value = entries.remove(key);
        if (value == null) {
            throw new IllegalArgumentException("it has no " + key + ".");
        }
        return value;
    }

    double takeNumber(String key) {
        double value = Double.parseDouble(take(key).replaceFirst(" #.*", ""));
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(key + " is not finite.");
        }
        return value;
    }

    double[] takeNumbers(String key) {
        return Pattern.compile(" ")
                .splitAsStream(take(key))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static List<String> lines(Path path) throws IOException {
        if (Files.size(path) > MAX_BYTES) {
            throw new IllegalArgumentException("it is larger than the limit of 256 MiB.");
        }
        try (BufferedReader reader =
                new BufferedReader(new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8))) {
            return reader.lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }

    private static SavedText parse(List<String> lines, String kind) {
        Matcher first = FIRST_LINE.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (!first.matches()) {
            throw new IllegalArgumentException(
                    "it is not a file that leafsim saved, or it is cut off in its first line.");
        }
        if (Integer.parseInt(first.group(2)) > VERSION) {
            throw new IllegalArgumentException("it has format " + first.group(2)
                    + ", from a newer leafsim; this one reads up to " + VERSION + ".");
        }
        if (!first.group(1).equals(kind)) {
            throw new IllegalArgumentException("it holds a " + first.group(1) + ", not a " + kind + ".");
        }
        lines.set(0, lines.get(0).replace("\uFEFF", ""));
        String last = lines.remove(lines.size() - 1);
        if (!last.matches(CHECKSUM + "\\w{8}")) {
            throw new IllegalArgumentException("it is truncated: its last line is not the checksum.");
        }
        if (!last.equals(CHECKSUM + checksum(lines))) {
            throw new IllegalArgumentException(
                    "it was edited or damaged: the checksum does not match. Change values through the API.");
        }
        SavedText text = new SavedText();
        lines.stream()
                .skip(1)
                .map(line -> line.split(" = ", 2))
                .forEach(entry -> text.put(entry[0], entry.length > 1 ? entry[1] : ""));
        return text;
    }

    private static String checksum(List<String> lines) {
        CRC32 crc = new CRC32();
        lines.forEach(line -> crc.update((line + "\n").getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
