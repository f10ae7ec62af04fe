package org.leafsim.core.catalog;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.leafsim.core.course.TabulatedCourse;

/** Additions to a chamber. Each driver holds the total that has been added so far. */
public final class Additions {
    private Additions() {}

    public static Forcing add(Forcing chamber, String key, double when, double amount) {
        if (!(chamber.course(key) instanceof TabulatedCourse before)) {
            throw new IllegalStateException(key + " was set to a function, to which nothing can be added.");
        }
        double[] times = DoubleStream.concat(Arrays.stream(before.times()), DoubleStream.of(when))
                .sorted()
                .distinct()
                .toArray();
        double[] totals = Arrays.stream(times)
                .map(time -> before.at(time) + (time >= when ? amount : 0))
                .toArray();
        return chamber.with(key, new TabulatedCourse(times, totals, false, Double.POSITIVE_INFINITY));
    }

    /** The key of what is added at each time, in order. Of several at once, the last in the alphabet counts. */
    public static NavigableMap<Double, String> of(Forcing chamber) {
        NavigableMap<Double, String> added = new TreeMap<>();
        chamber.courses().forEach((key, course) -> {
            if (key.endsWith("Added") && course instanceof TabulatedCourse table) {
                Arrays.stream(table.times())
                        .filter(time -> table.at(time) > 0)
                        .forEach(time -> added.put(time, key.replace("Added", "")));
            }
        });
        return added;
    }
}
