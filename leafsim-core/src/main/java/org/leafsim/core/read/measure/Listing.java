package org.leafsim.core.read.measure;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.leafsim.core.read.table.Row;

/** A table that is kept beside these classes as text: sections in brackets, and rows whose cells are two spaces apart. */
final class Listing {
    private static final Pattern GAP = Pattern.compile(" {2,}");
    static final Listing QUANTITIES = new Listing("quantities.txt");
    static final Listing FORMATS = new Listing("formats.txt");
    static final Listing UNITS = new Listing("units.txt");

    final Map<String, List<Row>> sections = new LinkedHashMap<>();
    private final Map<String, Row> byFirstCell = new HashMap<>();

    private Listing(String name) {
        List<Row> section = new ArrayList<>();
        try (InputStream in = Objects.requireNonNull(Listing.class.getResourceAsStream(name), name)) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                if (line.startsWith("[")) {
                    section = new ArrayList<>();
                    sections.put(line.substring(1, line.indexOf(']')), section);
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    List<String> cells = Arrays.asList(GAP.split(line.strip(), -1));
                    Collections.replaceAll(cells, "-", "");
                    Row row = new Row(section.size(), cells);
                    section.add(row);
                    byFirstCell.putIfAbsent(row.cell(0), row);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Row> section(String title) {
        return Objects.requireNonNull(sections.get(title), title);
    }

    /** The first that starts so. */
    Row row(String firstCell) {
        return Objects.requireNonNull(byFirstCell.get(firstCell), firstCell);
    }
}
