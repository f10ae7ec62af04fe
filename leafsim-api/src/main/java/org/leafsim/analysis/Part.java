package org.leafsim.analysis;

import org.leafsim.Plot;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.write.ReportTable;
import org.leafsim.core.write.plot.Sketch;
import org.leafsim.internal.Facade;

/** A second table of a report, with that report's warnings. */
final class Part extends Report {
    private final String heading;
    private final ReportTable table;
    private final Sketch sketch;

    Part(Report whole, String heading, ReportTable table, Sketch sketch) {
        super(new RunCounter(), whole.warnings(), whole.notes());
        this.heading = heading;
        this.table = table;
        this.sketch = sketch;
    }

    @Override
    public Plot plot() {
        return Facade.PLOT.wrap(sketch);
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
