package org.leafsim.core.run;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.TextTable;

/** Outputs at one instant. Immutable. */
public final class Sample implements Serializable {
    private static final long serialVersionUID = 1;

    private final Columns columns;
    private final double seconds;
    private final double[] values;

    /** It keeps the array. */
    Sample(Columns columns, double seconds, double[] values) {
        this.columns = columns;
        this.seconds = seconds;
        this.values = values;
    }

    public Columns columns() {
        return columns;
    }

    public double seconds() {
        return seconds;
    }

    public double get(String key) {
        return values[columns.index(key)];
    }

    /** With the other's values, where it has the same keys. */
    public Sample overlaidBy(Sample other) {
        return new Sample(
                columns,
                seconds,
                columns.keys().stream()
                        .mapToDouble(key -> other.find(key).orElse(get(key)))
                        .toArray());
    }

    OptionalDouble find(String key) {
        int index = columns.positions().getOrDefault(key, -1);
        return index < 0 ? OptionalDouble.empty() : OptionalDouble.of(values[index]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sample that
                && seconds == that.seconds
                && columns.equals(that.columns)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(seconds, columns, Arrays.hashCode(values));
    }

    /** The main outputs. */
    @Override
    public String toString() {
        TextTable table = new TextTable();
        columns.headline().forEach(key -> table.row(key, Numbers.brief(get(key)), columns.unit(key)));
        return "at " + Numbers.brief(seconds) + " s, " + columns.size() + " keys\n" + table;
    }
}
