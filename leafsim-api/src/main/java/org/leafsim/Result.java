package org.leafsim;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.TextTable;
import org.leafsim.core.write.CsvOutput;

/** The samples of a run. Immutable and thread-safe: every array it returns is a copy. */
public final class Result implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int ROWS_SHOWN = 7;

    private final Columns columns;
    private final double[] seconds;

    /** Row by row. */
    private final double[] values;

    private Result(Columns columns, double[] seconds, double[] values) {
        this.columns = columns;
        this.seconds = seconds;
        this.values = values;
    }

    /** The number of samples. */
    public int size() {
        return seconds.length;
    }

    /** The time of each sample since the start of the run, s. */
    public double[] seconds() {
        return seconds.clone();
    }

    /** An output or a driver at each sample, in its unit. */
    public double[] values(String key) {
        int column = columns.index(key);
        double[] series = new double[size()];
        for (int row = 0; row < series.length; row++) {
            series[row] = values[row * columns.size() + column];
        }
        return series;
    }

    /** An output or a driver at each sample, in its unit. */
    public double[] values(Key key) {
        return values(key.key());
    }

    /** The value at the last sample: for {@code carbonGain}, the total. */
    public double last(String key) {
        return snapshot(size() - 1).get(key);
    }

    /** The value at the last sample. */
    public double last(Key key) {
        return last(key.key());
    }

    /** One sample, counting from 0. A simulation can start from it. */
    public Snapshot snapshot(int index) {
        int from = Objects.checkIndex(index, size()) * columns.size();
        return new Snapshot(columns, seconds[index], Arrays.copyOfRange(values, from, from + columns.size()));
    }

    /** The keys that {@link #values} takes. */
    public List<String> keys() {
        return columns.keys();
    }

    /** The unit of a key; empty if it has none. */
    public String unit(String key) {
        return columns.unit(key);
    }

    /** Writes the time and these keys, or all if none is named, under one header row of {@code key [unit]}. Atomic. */
    public void toCsv(Path path, String... keys) {
        List<String> chosen = keys.length == 0 ? keys() : List.of(keys);
        int[] indices = chosen.stream().mapToInt(columns::index).toArray();
        List<String> headings = new ArrayList<>(List.of(CsvOutput.heading("seconds", "s")));
        chosen.forEach(key -> headings.add(CsvOutput.heading(key, unit(key))));
        CsvOutput.write(path, headings, size(), row -> {
            List<Double> cells = new ArrayList<>(List.of(seconds[row]));
            for (int index : indices) {
                cells.add(values[row * columns.size() + index]);
            }
            return cells;
        });
    }

    /** These outputs against time, under the light regime. With no keys: A and gsw, or jO and psi. */
    public Plot plot(String... keys) {
        List<String> usual =
                Stream.of("A", "gsw", "jO", "psi").filter(keys()::contains).toList();
        return Plot.of(this, keys.length > 0 ? List.of(keys) : usual.isEmpty() ? keys() : usual);
    }

    /** These outputs against time, under the light regime. */
    public Plot plot(Key key, Key... more) {
        return Plot.of(
                this,
                Stream.concat(Stream.of(key), Stream.of(more)).map(Key::key).toList());
    }

    /** A few evenly spaced samples of the main outputs. */
    @Override
    public String toString() {
        List<String> shown = columns.headline();
        TextTable table = new TextTable()
                .row("seconds", shown.stream())
                .row("s", shown.stream().map(this::unit));
        int rows = Math.min(ROWS_SHOWN, size());
        for (int i = 0; i < rows; i++) {
            Snapshot sample = snapshot((int) ((size() - 1L) * i / Math.max(1, rows - 1)));
            table.row(Numbers.brief(sample.seconds()), shown.stream().map(key -> Numbers.rounded(sample.get(key), 4)));
        }
        return "Result: " + size() + " samples of " + columns.size() + " keys\n" + table;
    }

    /** Gathers samples as a run makes them. */
    static final class Recorder {
        private final Columns columns;
        private final int[] chosen;
        private final double[] seconds;
        private final double[] values;
        private int rows;

        Recorder(Layout layout, int[] chosen, long capacity) {
            double cells = (double) capacity * (chosen.length + 1);
            if (cells > 2e9 || cells * Double.BYTES > Runtime.getRuntime().maxMemory() / 2.0) {
                throw new IllegalArgumentException(capacity + " samples of " + chosen.length + " keys need "
                        + Numbers.rounded(cells * Double.BYTES / 1e6, 2) + " MB; a result may take half the heap, up to"
                        + " 16 GB. Sample less often, name fewer keys with recording(...), or use stream(...).");
            }
            columns = Columns.of(layout, chosen);
            this.chosen = chosen;
            seconds = new double[(int) capacity];
            values = new double[(int) capacity * chosen.length];
        }

        void add(double time, double[] outputs) {
            for (int i = 0; i < chosen.length; i++) {
                values[rows * chosen.length + i] = outputs[chosen[i]];
            }
            seconds[rows++] = time;
        }

        Result result() {
            return rows == seconds.length
                    ? new Result(columns, seconds, values)
                    : new Result(columns, Arrays.copyOf(seconds, rows), Arrays.copyOf(values, rows * chosen.length));
        }
    }
}
