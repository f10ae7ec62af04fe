package org.leafsim;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.TextTable;

/** Every output at one instant: a steady state, a sample of a result, or where a stepper is. Immutable. */
public final class Snapshot implements Serializable {
    private static final long serialVersionUID = 1;

    private final Columns columns;
    private final double seconds;
    private final double[] values;

    Snapshot(Columns columns, double seconds, double[] values) {
        this.columns = columns;
        this.seconds = seconds;
        this.values = values;
    }

    /** The time since the start of the run, s. */
    public double seconds() {
        return seconds;
    }

    /** An output or a driver, in its unit. */
    public double get(String key) {
        return values[columns.index(key)];
    }

    /** An output or a driver, in its unit. */
    public double get(Key key) {
        return get(key.key());
    }

    /** The keys that {@link #get} takes. */
    public List<String> keys() {
        return columns.keys();
    }

    /** The unit of a key; empty if it has none. */
    public String unit(String key) {
        return columns.unit(key);
    }

    OptionalDouble find(String key) {
        int index = columns.positions().getOrDefault(key, -1);
        return index < 0 ? OptionalDouble.empty() : OptionalDouble.of(values[index]);
    }

    @Override
    public String toString() {
        TextTable table = new TextTable();
        columns.headline().forEach(key -> table.row(key, Numbers.brief(get(key)), unit(key)));
        return "Snapshot at " + Numbers.brief(seconds) + " s, " + columns.size() + " keys\n" + table;
    }
}
