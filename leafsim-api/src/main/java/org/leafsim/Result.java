package org.leafsim;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.run.Ignored;
import org.leafsim.core.run.Samples;

/** The samples of a run. Immutable and thread-safe: every array it returns is a copy. */
public final class Result implements Serializable {
    private static final long serialVersionUID = 1;

    final Samples samples;

    @SuppressWarnings("serial") // List.copyOf is serializable.
    private final List<String> ignored;

    Result(Samples samples, List<String> ignored) {
        this.samples = samples;
        this.ignored = List.copyOf(ignored);
    }

    /**
     * The drivers that were set and had no effect: see {@link Simulation#ignoredDrivers()}.
     *
     * @since 0.2
     */
    public List<String> ignoredDrivers() {
        return new ArrayList<>(ignored);
    }

    /** The number of samples. */
    public int size() {
        return samples.size();
    }

    /** The time of each sample since the start of the run, s. */
    public double[] seconds() {
        return samples.seconds();
    }

    /**
     * An output or a driver at each sample, in its unit.
     *
     * @throws IllegalArgumentException if the key is unknown, or a value cannot be used
     */
    public double[] values(String key) {
        return samples.values(key);
    }

    /** An output or a driver at each sample, in its unit. */
    public double[] values(Key key) {
        return values(key.key());
    }

    /** The value at the last sample: for {@code carbonGain}, the total. */
    public double last(String key) {
        return samples.last(key);
    }

    /** The value at the last sample. */
    public double last(Key key) {
        return last(key.key());
    }

    /** One sample, counting from 0. A simulation can start from it. */
    public Snapshot snapshot(int index) {
        return new Snapshot(samples.sample(index));
    }

    /** The keys that {@link #values} takes. */
    public List<String> keys() {
        return new ArrayList<>(samples.columns().keys());
    }

    /** The unit of a key; empty if it has none. */
    public String unit(String key) {
        return samples.columns().unit(key);
    }

    /**
     * Writes the time and these keys, or all if none is named, under one header row of {@code key [unit]}. Atomic.
     *
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public void toCsv(Path path, String... keys) {
        samples.toCsv(path, keys.length == 0 ? keys() : List.of(keys));
    }

    /**
     * Writes all keys, with the path as text.
     *
     * @since 0.2
     */
    public void toCsv(String path) {
        toCsv(Path.of(path));
    }

    /** These outputs against time, under the light regime. With no keys: A and gsw, or jO and psi. */
    public Plot plot(String... keys) {
        List<String> usual =
                Stream.of("A", "gsw", "jO", "psi").filter(keys()::contains).toList();
        return Plot.of(this, keys.length > 0 ? List.of(keys) : usual.isEmpty() ? keys() : usual);
    }

    /**
     * The same, in a form that R can call.
     *
     * @since 0.2
     */
    public Plot plot(String key) {
        return plot(new String[] {key});
    }

    /** These outputs against time, under the light regime. */
    public Plot plot(Key key, Key... more) {
        return Plot.of(
                this,
                Stream.concat(Stream.of(key), Stream.of(more)).map(Key::key).toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Result that && samples.equals(that.samples);
    }

    @Override
    public int hashCode() {
        return samples.hashCode();
    }

    /** A few evenly spaced samples of the main outputs. */
    @Override
    public String toString() {
        return "Result: " + samples + (ignored.isEmpty() ? "" : "\nWarning: " + Ignored.describe(ignored));
    }

    /** For {@code internal.Bridge}, as is {@code of}. */
    Samples core() {
        return samples;
    }

    static Result of(Samples core) {
        return new Result(core, List.of());
    }
}
