package org.leafsim.analysis;

import java.util.List;
import org.leafsim.Plot;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.write.ReportTable;
import org.leafsim.core.write.plot.Sketch;

/** A table that needs no type of its own, such as the second of a report. */
final class Part extends Report {
    private final String heading;
    private final ReportTable table;
    private final Sketch sketch;

    Part(Report whole, String heading, ReportTable table, Sketch sketch) {
        this(whole.warnings(), whole.notes(), heading, table, sketch);
    }

    Part(List<String> warnings, List<String> notes, String heading, ReportTable table, Sketch sketch) {
        super(new RunCounter(), warnings, notes);
        this.heading = heading;
        this.table = table;
        this.sketch = sketch;
    }

    @Override
    public Plot plot() {
        return Cores.PLOT.wrap(sketch);
    }

    @Override
    String heading() {
        return heading;
    }

    @Override
    ReportTable table() {
        return table;
    }
}
