package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.leafsim.core.read.table.Cells;

/** A mark in an oxygraph's trace, as someone typed it. */
public record Event(String name, String detail) implements Serializable {
    /** Those of the chamber that this column is of, by row. */
    static Map<Integer, Event> in(Finder finder, Optional<Found> oxygen) {
        IntFunction<String> names = textsUnder(finder, "event(name)?|marks?|label|comment");
        IntFunction<String> details = textsUnder(finder, "eventtext");
        IntFunction<String> chambers = textsUnder(finder, "chamber");
        boolean second = oxygen.filter(found -> found.name.matches(".*(\\(B\\)|\\b1?B:).*"))
                .isPresent();
        Map<Integer, Event> events = new HashMap<>();
        for (int row = 0; row < finder.table.size(); row++) {
            if (!names.apply(row).isEmpty()
                    && !chambers.apply(row).matches(second ? "(?i)left|1?a" : "(?i)right|1?b")) {
                events.put(row, new Event(names.apply(row), details.apply(row)));
            }
        }
        return events;
    }

    private static IntFunction<String> textsUnder(Finder finder, String names) {
        Optional<Found> found = finder.columns.first(one -> one.plain().matches(names));
        return row -> found.map(one -> Cells.fold(one.column.text(row))).orElse("");
    }
}
