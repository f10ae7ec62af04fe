package org.leafsim.core.run;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.TextTable;
import org.leafsim.core.write.CsvOutput;

/** The samples of a run. Immutable: every array it returns is a copy. */
public final class Samples implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int ROWS_SHOWN = 7;

    private final Columns columns;
    private final double[] seconds;

    /** Row by row. */
    private final double[] values;

    private Samples(Columns columns, double[] seconds, double[] values) {
        this.columns = columns;
        this.seconds = seconds;
        this.values = values;
    }

    public Columns columns() {
        return columns;
    }

    public int size() {
        return seconds.length;
    }

    public double[] seconds() {
        return seconds.clone();
    }

    public double[] values(String key) {
        int column = columns.index(key);
        double[] series = new double[size()];
        for (int row = 0; row < series.length; row++) {
            series[row] = values[row * columns.size() + column];
        }
        return series;
    }

    public Sample sample(int index) {
        int from = Objects.checkIndex(index, size()) * columns.size();
        return new Sample(columns, seconds[index], Arrays.copyOfRange(values, from, from + columns.size()));
    }

    public double last(String key) {
        return sample(size() - 1).get(key);
    }

    public void toCsv(Path path, List<String> chosen) {

        int[] indices = chosen.stream().mapToInt(columns::index).toArray();
        List<String> headings = new ArrayList<>(List.of(CsvOutput.heading("seconds", "s")));
        chosen.forEach(key -> headings.add(CsvOutput.heading(key, columns.unit(key))));
        CsvOutput.write(path, headings, size(), row -> {
            List<Double> cells = new ArrayList<>(List.of(seconds[row]));
            for (int index : indices) {
                cells.add(values[row * columns.size() + index]);
            }
            return cells;
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Samples that
                && columns.equals(that.columns)
                && Arrays.equals(seconds, that.seconds)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, Arrays.hashCode(seconds), Arrays.hashCode(values));
    }

    /** A few evenly spaced samples of the main outputs. */
    @Override
    public String toString() {
        List<String> shown = columns.headline();
        TextTable table = new TextTable()
                .row("seconds", shown.stream())
                .row("s", shown.stream().map(columns::unit));
        int rows = Math.min(ROWS_SHOWN, size());
        for (int i = 0; i < rows; i++) {
            Sample sample = sample((int) ((size() - 1L) * i / Math.max(1, rows - 1)));
            table.row(Numbers.brief(sample.seconds()), shown.stream().map(key -> Numbers.rounded(sample.get(key), 4)));
        }
        return size() + " samples of " + columns.size() + " keys\n" + table;
    }

    /** Gathers samples as a run makes them. */
    static final class Recorder {
        private final Columns columns;
        private final int[] chosen;
        private final boolean inOrder;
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
            inOrder = IntStream.range(0, chosen.length).allMatch(i -> chosen[i] == i);
            seconds = new double[(int) capacity];
            values = new double[(int) capacity * chosen.length];
        }

        void add(double time, double[] outputs) {
            if (inOrder) {
                System.arraycopy(outputs, 0, values, rows * chosen.length, chosen.length);
            } else {
                for (int i = 0; i < chosen.length; i++) {
                    values[rows * chosen.length + i] = outputs[chosen[i]];
                }
            }
            seconds[rows++] = time;
        }

        Samples samples() {
            return rows == seconds.length
                    ? new Samples(columns, seconds, values)
                    : new Samples(columns, Arrays.copyOf(seconds, rows), Arrays.copyOf(values, rows * chosen.length));
        }
    }
}
