package org.leafsim.core.run;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.language.Output;
import org.leafsim.core.text.Suggestions;

/** The keys that a result or a snapshot has, with their units. */
public record Columns(List<String> keys, List<String> units, Map<String, Integer> positions) implements Serializable {
    /** What {@code toString()} shows of a long result, where they exist. */
    private static final List<String> HEADLINE =
            List.of("ppfd", "A", "gsw", "ci", "E", "carbonGain", "jO", "psi", "adpC", "caC", "oxygen");

    public static Columns of(Layout layout) {
        return of(layout, IntStream.range(0, layout.outputs().size()).toArray());
    }

    public static Columns of(Layout layout, int[] chosen) {
        List<Output> outputs =
                Arrays.stream(chosen).mapToObj(layout.outputs()::get).toList();
        Map<String, Integer> positions = new HashMap<>();
        outputs.forEach(output -> positions.put(output.key(), positions.size()));
        return new Columns(
                outputs.stream().map(Output::key).toList(),
                outputs.stream().map(Output::unit).toList(),
                positions);
    }

    public int size() {
        return keys.size();
    }

    public int index(String key) {
        int index = positions.getOrDefault(key, -1);
        if (index < 0) {
            throw Suggestions.unknown("output", key, keys);
        }
        return index;
    }

    public String unit(String key) {
        return units.get(index(key));
    }

    public List<String> headline() {
        return size() <= 8
                ? keys
                : Stream.concat(HEADLINE.stream().filter(keys::contains), keys.stream())
                        .distinct()
                        .limit(6)
                        .toList();
    }
}
