package org.leafsim.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafsim.Plot;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.write.ReportTable;

/** What an analysis found. It prints as a table, exports to CSV, and plots. Immutable and thread-safe. */
public abstract sealed class Report
        permits RespiratoryRates,
                Band,
                CrossValidation,
                Fits,
                Comparison,
                ControlCoefficients,
                Curve,
                Fit,
                Groups,
                InductionTimes,
                Part,
                SlownessLoss,
                SobolIndices {
    private static final int ROWS_SHOWN = 40;

    private final int runs;
    private final int failedRuns;
    private final List<String> warnings;
    private final List<String> notes;

    Report(RunCounter runs, List<String> warnings) {
        this(runs, warnings, List.of());
    }

    Report(RunCounter runs, List<String> warnings, List<String> notes) {
        this.notes = List.copyOf(notes);
        this.runs = runs.total();
        failedRuns = runs.failed();
        this.warnings = Stream.concat(warnings.stream(), failedRuns > 0 ? Stream.of(runs.summary()) : Stream.empty())
                .toList();
    }

    /** How many times the model was run. */
    public int runs() {
        return runs;
    }

    /** How many of those runs failed. None was scored; {@link #warnings()} gives a reason. */
    public int failedRuns() {
        return failedRuns;
    }

    /** What a reader should know before trusting the numbers. */
    public List<String> warnings() {
        return new ArrayList<>(warnings);
    }

    /**
     * What was assumed on the way, and what was set aside.
     *
     * @since 0.2
     */
    public List<String> notes() {
        return new ArrayList<>(notes);
    }

    /**
     * The names of the table's columns, in the order in which {@link #toCsv} writes them.
     *
     * @since 0.3
     */
    public List<String> columns() {
        return table().names();
    }

    /**
     * A column of the table. An empty cell is NaN.
     *
     * @throws IllegalArgumentException if there is no such column, or it holds text
     * @since 0.3
     */
    public double[] numbers(String column) {
        return table().numbers(column);
    }

    /**
     * Any column of the table, as text.
     *
     * @since 0.3
     */
    public List<String> texts(String column) {
        return table().texts(column);
    }

    /**
     * A column's unit. It is empty if there is none, or if the table has a column of units.
     *
     * @since 0.3
     */
    public String unitOf(String column) {
        return table().unit(column);
    }

    /** A picture of the result. */
    public abstract Plot plot();

    /**
     * Writes the table in full precision. Atomic.
     *
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public void toCsv(Path path) {
        table().toCsv(path);
    }

    /**
     * The same, with the path as text.
     *
     * @since 0.2
     */
    public void toCsv(String path) {
        toCsv(Path.of(path));
    }

    /** The table, and the warnings. */
    @Override
    public String toString() {
        return heading() + "\n" + printed()
                + notes().stream().map(note -> "\n- " + note).collect(Collectors.joining())
                + warnings.stream().map(warning -> "\nWarning: " + warning).collect(Collectors.joining());
    }

    abstract String heading();

    abstract ReportTable table();

    /** What is printed, where the table would be too much. */
    ReportTable summary() {
        return table();
    }

    String printed() {
        return summary().toString(ROWS_SHOWN);
    }
}
