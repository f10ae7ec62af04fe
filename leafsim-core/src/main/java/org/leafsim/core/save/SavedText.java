package org.leafsim.core.save;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.text.Decoder;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.write.AtomicFile;

/**
 * The saved format's envelope: a first line with kind and version, then {@code key = value} lines and components. A file
 * that is not for editing ends in a checksum.
 */
final class SavedText {
    private static final int VERSION = 3;
    private static final long MAX_BYTES = 1L << 28;
    private static final String CHECKSUM = "checksum = ";
    private static final Pattern FIRST_LINE = Pattern.compile("(?i)leafsim +(\\w+), *format +(\\d{1,9})");
    private static final Pattern STATEMENT = Pattern.compile("\\w+ *:");

    /** A line and its number. A component's statements follow in the value of the entry that they stand under. */
    record Entry(int line, String key, String value) {}

    private final List<String> written = new ArrayList<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private int version = VERSION;

    void put(String key, String value) {
        written.add(key + " = " + value);
    }

    /** The remark is for the reader's eye. */
    void put(String key, double value, String remark) {
        put(key, Numbers.exact(value) + (remark.isEmpty() ? "" : " # " + remark));
    }

    void put(String key, double[] values) {
        put(key, Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(" ")));
    }

    void remark(String text) {
        written.add("");
        written.add("# " + text);
    }

    void save(Path path, String kind, boolean sealed) {
        String text = "leafsim " + kind + ", format " + VERSION + "\n" + String.join("\n", written) + "\n";
        AtomicFile.write(path, sealed ? text + CHECKSUM + checksum(text.lines()) + "\n" : text);
    }

    /** The reader must take every entry. Line ends, blank lines, indents and the encoding may have changed on the way. */
    static <T> T load(Path path, String kind, boolean sealed, Function<SavedText, T> reader) {
        try {
            SavedText text = parse(lines(path), kind, sealed);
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

    int version() {
        return version;
    }

    /** The rest of each key that starts with the prefix, in the file's order. */
    List<String> keysUnder(String prefix) {
        return entries.keySet().stream()
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()))
                .toList();
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    /** Takes an entry out, and names its line if the reader refuses it. */
    <T> T take(String key, Function<String, T> reader) {
        Entry entry = entries.remove(key);
        if (entry == null) {
            throw new IllegalArgumentException("it has no " + key + ".");
        }
        try {
            return reader.apply(entry.value);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("on line " + entry.line + ", " + e.getMessage(), e);
        }
    }

    String take(String key) {
        return take(key, SavedText::withoutRemark);
    }

    double takeNumber(String key) {
        return take(key, SavedText::number);
    }

    double takeNumber(String key, double otherwise) {
        return has(key) ? takeNumber(key) : otherwise;
    }

    double[] takeNumbers(String key) {
        return take(
                key,
                value -> Pattern.compile(" ")
                        .splitAsStream(value)
                        .filter(word -> !word.isEmpty())
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    static double number(String value) {
        return Numbers.parse(withoutRemark(value));
    }

    static String withoutRemark(String value) {
        int remark = value.indexOf('#');
        return (remark < 0 ? value : value.substring(0, remark)).strip();
    }

    private static List<String> lines(Path path) throws IOException {
        if (Files.size(path) > MAX_BYTES) {
            throw new IllegalArgumentException("it is larger than the limit of 256 MiB.");
        }
        try (BufferedReader reader = new BufferedReader(Decoder.open(path, null, new HashSet<>()))) {
            return reader.lines()
                    .map(line -> line.replaceFirst("^\uFEFF", "")
                            .replace('\u00A0', ' ')
                            .strip())
                    .collect(Collectors.toCollection(ArrayList::new));
        } catch (IllegalArgumentException binary) {
            throw new IllegalArgumentException("it is not text, and so not a file that leafsim saved.", binary);
        }
    }

    private static SavedText parse(List<String> lines, String kind, boolean sealed) {
        int start = IntStream.range(0, lines.size())
                .filter(i -> !isRemark(lines.get(i)))
                .findFirst()
                .orElse(-1);
        Matcher first = FIRST_LINE.matcher(start < 0 ? "" : lines.get(start));
        if (!first.matches()) {
            throw new IllegalArgumentException(
                    "it is not a file that leafsim saved, or it is cut off in its first line, which should be \"leafsim "
                            + kind + ", format " + VERSION + "\".");
        }
        SavedText text = new SavedText();
        text.version = Integer.parseInt(first.group(2));
        if (text.version > VERSION) {
            throw new IllegalArgumentException(
                    "it has format " + text.version + ", from a newer leafsim; this one reads up to " + VERSION + ".");
        }
        if (!first.group(1).equalsIgnoreCase(kind)) {
            throw new IllegalArgumentException("it holds a " + first.group(1) + ", not a " + kind + ".");
        }
        if (sealed || text.version < 2) {
            takeChecksum(
                    lines,
                    sealed
                            ? "Change values through the API."
                            : "Load the original and save it again, for a file that can be edited.");
        }
        text.read(lines, start + 1);
        return text;
    }

    private void read(List<String> lines, int from) {
        for (int i = from; i < lines.size(); i++) {
            String[] sides = lines.get(i).split("=", 2);
            if (isRemark(lines.get(i))) {
                continue;
            }
            int line = i + 1;
            if (sides.length < 2) {
                throw new IllegalArgumentException("line " + line + " is not of the form key = value.");
            }
            StringJoiner value = new StringJoiner("\n").add(sides[1].strip());
            boolean component = ComponentSpec.isHeading(sides[1].strip());
            while (component
                    && i + 1 < lines.size()
                    && (isRemark(lines.get(i + 1))
                            || STATEMENT.matcher(lines.get(i + 1)).lookingAt())) {
                value.add(lines.get(++i));
            }
            Entry earlier = entries.put(sides[0].strip(), new Entry(line, sides[0].strip(), value.toString()));
            if (earlier != null) {
                throw new IllegalArgumentException(
                        earlier.key + " is given twice, on lines " + earlier.line + " and " + line + ".");
            }
        }
    }

    private static boolean isRemark(String line) {
        return line.isEmpty() || line.startsWith("#");
    }

    private static void takeChecksum(List<String> lines, String advice) {
        String last = "";
        while (last.isEmpty()) {
            last = lines.remove(lines.size() - 1);
        }
        if (!last.matches(CHECKSUM + "\\w{8}")) {
            throw new IllegalArgumentException("it is truncated: its last line is not the checksum.");
        }
        if (!last.equals(CHECKSUM + checksum(lines.stream()))) {
            throw new IllegalArgumentException("it was edited or damaged: the checksum does not match. " + advice);
        }
    }

    private static String checksum(Stream<String> lines) {
        CRC32 crc = new CRC32();
        lines.map(String::strip)
                .filter(line -> !line.isEmpty())
                .forEach(line -> crc.update((line + "\n").getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
