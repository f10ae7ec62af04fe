package org.leafsim;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.run.Sample;

/** Every output at one instant: a steady state, a sample of a result, or where a stepper is. Immutable. */
public final class Snapshot implements Serializable {
    private static final long serialVersionUID = 1;

    final Sample sample;

    Snapshot(Sample sample) {
        this.sample = sample;
    }

    /** The time since the start of the run, s. */
    public double seconds() {
        return sample.seconds();
    }

    /**
     * An output or a driver, in its unit.
     *
     * @throws IllegalArgumentException if the key is unknown, or a value cannot be used
     */
    public double get(String key) {
        return sample.get(key);
    }

    /** An output or a driver, in its unit. */
    public double get(Key key) {
        return get(key.key());
    }

    /** The keys that {@link #get} takes. */
    public List<String> keys() {
        return new ArrayList<>(sample.columns().keys());
    }

    /** The unit of a key; empty if it has none. */
    public String unit(String key) {
        return sample.columns().unit(key);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Snapshot that && sample.equals(that.sample);
    }

    @Override
    public int hashCode() {
        return sample.hashCode();
    }

    @Override
    public String toString() {
        return "Snapshot " + sample;
    }

    /** For {@code internal.Bridge}, as is {@code of}. */
    Sample core() {
        return sample;
    }

    static Snapshot of(Sample core) {
        return new Snapshot(core);
    }
}
