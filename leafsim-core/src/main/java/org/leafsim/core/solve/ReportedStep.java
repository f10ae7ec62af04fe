package org.leafsim.core.solve;

/** The step that a method has just taken in its workspace's stretch, as a probe sees it. */
abstract class ReportedStep implements Probe.Step {
    final Workspace workspace;
    final Stretch stretch;
    private double start;
    private double end;

    ReportedStep(Workspace workspace) {
        this.workspace = workspace;
        stretch = workspace.stretch();
    }

    /** Shows the probe the step between two times in the stretch, in which the run goes on until a time on its own clock. */
    final void report(double from, double to, double until, Probe probe) {
        double origin = stretch.origin();
        start = from == 0 ? origin : end;
        end = to < until - origin ? Math.min(origin + to, until) : until;
        probe.observe(this);
    }

    @Override
    public final double start() {
        return start;
    }

    @Override
    public final double end() {
        return end;
    }

    @Override
    public final double[] outputsAt(double time) {
        return workspace.outputs(time - stretch.origin(), stateAt(time));
    }
}
