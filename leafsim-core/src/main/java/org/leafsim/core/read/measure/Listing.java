package org.leafsim.core.read.measure;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.leafsim.core.read.table.Row;

/** A table that is kept beside these classes as text: sections in brackets, and rows whose cells are two spaces apart. */
final class Listing {
    static final Listing QUANTITIES = new Listing("quantities.txt");
    static final Listing FORMATS = new Listing("formats.txt");

    private final Map<String, List<Row>> sections = new HashMap<>();
    private final Map<String, Row> byFirstCell = new HashMap<>();

    private Listing(String name) {
        List<Row> section = new ArrayList<>();
        int number = 0;
        for (String line : text(name).split("\n", -1)) {
            number++;
            if (line.startsWith("[")) {
                section = new ArrayList<>();
                sections.put(line.substring(1, line.indexOf(']')), section);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                Row row = new Row(number, cells(line));
                section.add(row);
                byFirstCell.putIfAbsent(row.cell(0), row);
            }
        }
    }

    List<Row> section(String title) {
        return Objects.requireNonNull(sections.get(title), title);
    }

    /** The first that starts so. */
    Row row(String firstCell) {
        return Objects.requireNonNull(byFirstCell.get(firstCell), firstCell);
    }

    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        for (String cell : line.replace("  ", "\t").split("\t", -1)) {
            if (!cell.isBlank()) {
                cells.add(cell.strip().equals("-") ? "" : cell.strip());
            }
        }
        return cells;
    }

    private static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Listing.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
