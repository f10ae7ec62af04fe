package org.leafsim.core.read.measure;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.read.table.Hints;
import org.leafsim.core.read.table.TextLayout;

/** What a user has said of a file. */
public final class ReadOptions {
    /** A column that a user has given a meaning, and perhaps a unit. */
    record Mapping(String column, String unit) {}

    public @Nullable Charset charset;
    public @Nullable String sheet;
    public @Nullable Boolean decimalComma;
    public @Nullable Boolean dayFirst;

    /** Degrees north. */
    public @Nullable Double latitude;
    /** Degrees east, and the hours by which the file's clock is ahead of UTC. */
    public double longitude = Double.NaN;

    public double zone = Double.NaN;
    /** Whether the light is not the sun's alone. */
    public boolean lamps;
    /** Seconds. */
    public double maxGap = 12 * 3600;

    final Map<Quantity, Mapping> mappings = new LinkedHashMap<>();
    final Set<Quantity> ignored = new HashSet<>();

    public void map(String key, String column, String unit) {
        Quantity quantity = Quantity.withKey(key);
        if (!unit.isEmpty() && !quantity.accepts(unit)) {
            List<String> known = Units.COMMON.stream()
                    .filter(quantity::accepts)
                    .map(common -> common.symbol)
                    .toList();
            throw new IllegalArgumentException(
                    "\"" + unit + "\" is no unit of " + key + ". Known: " + String.join(", ", known) + ".");
        }
        mappings.put(quantity, new Mapping(column, unit));
    }

    public void ignore(String key) {
        ignored.add(Quantity.withKey(key));
    }

    Hints hints(@Nullable TextLayout layout) {
        Map<String, Optional<String>> meanings = new HashMap<>();
        return new Hints(
                charset,
                sheet,
                decimalComma,
                cell -> cell.length() > 120 || Cells.isValue(cell)
                        ? Optional.empty()
                        : meanings.size() < 100_000 ? meanings.computeIfAbsent(cell, this::meaning) : meaning(cell),
                cell -> Units.parse(cell).isPresent(),
                layout);
    }

    /** What the user, any file or any one format means by a heading. */
    private Optional<String> meaning(String heading) {
        return mappings.entrySet().stream()
                .filter(mapping -> mapping.getValue().column().equals(heading))
                .findFirst()
                .map(Map.Entry::getKey)
                .or(() -> Heading.guess(heading))
                .map(quantity -> quantity.key);
    }
}
