package org.leafsim.analysis;

import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Plot;
import org.leafsim.Simulation;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.run.Setup;
import org.leafsim.core.study.Induction;
import org.leafsim.core.study.InductionCurves;
import org.leafsim.core.study.LoggedSteps;
import org.leafsim.core.study.SimulatedStep;
import org.leafsim.core.study.StepFigure;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.write.ReportTable;
import org.leafsim.data.Measurements;

/**
 * How a leaf answers a step in light, from a log or from a simulated leaf, with one definition of each figure. A log's table has a row
 * for each rise and fall. The methods that give one figure are of its main step: the first of its largest rises.
 *
 * <pre>{@code
 * double measured = InductionTimes.of(log).t90();
 * double simulated = InductionTimes.of(Leaf.typical(), 50, 1500).t90();
 * }</pre>
 */
public final class InductionTimes extends Report {
    final Induction induction;

    private InductionTimes(Induction induction, RunCounter runs) {
        super(runs, induction.warnings(), induction.notes());
        this.induction = induction;
    }

    /**
     * For each step between two steady lights in a log, from the measurements alone. {@link #warnings()} says where the leaf had not
     * settled.
     *
     * @throws IllegalArgumentException if the log has no times, no light, neither A nor gsw, or no such step
     * @since 0.3
     */
    public static InductionTimes of(Measurements log) {
        return new InductionTimes(LoggedSteps.of(Cores.MEASUREMENTS.core(log)), new RunCounter());
    }

    /** For a step between two levels of light, µmol m⁻² s⁻¹, in the default environment. */
    public static InductionTimes of(Leaf leaf, double fromPpfd, double toPpfd) {
        return of(leaf, Environment.builder().build(), fromPpfd, toPpfd);
    }

    /** For a step between two levels of light, with the other drivers as the environment has them at time 0. */
    public static InductionTimes of(Leaf leaf, Environment environment, double fromPpfd, double toPpfd) {
        if (fromPpfd == toPpfd) {
            throw new IllegalArgumentException(
                    "An induction needs two different levels of light; both are " + Numbers.brief(toPpfd) + ".");
        }
        Setup setup = Cores.SIMULATION.core(Simulation.of(leaf).in(environment));
        RunCounter runs = new RunCounter();
        return new InductionTimes(Cores.translating(() -> SimulatedStep.of(setup, fromPpfd, toPpfd, runs)), runs);
    }

    /** The seconds until A has first made half of its change. */
    public double t50() {
        return secondsTo("A", 0.5);
    }

    /** The seconds until A has first made 90 % of its change. */
    public double t90() {
        return secondsTo("A", 0.9);
    }

    /**
     * The seconds until an output or a measured quantity has first made this share of its change. For a simulated leaf it is infinite if
     * that takes over 48 hours.
     *
     * @throws IllegalStateException if a measured quantity changes no more than its noise
     */
    public double secondsTo(String key, double share) {
        Checks.within("share", share, 0, 1);
        return induction.secondsTo(key, share);
    }

    /**
     * One figure, by the name of its column in a log's table.
     *
     * <ul>
     *   <li>{@code aBefore}, {@code aAfter} (µmol m⁻² s⁻¹), {@code t50}, {@code t90} (s)
     *   <li>{@code gswBefore}, {@code gswAfter} (mol m⁻² s⁻¹), {@code gswT50}, {@code gswT90} (s)
     *   <li>the stomata's sigmoid: {@code k}, {@code lambda} (s), {@code steepestSlope} (mmol m⁻² s⁻²)
     *   <li>{@code tauRubisco} (s)
     *   <li>{@code forgoneCarbon}, and its parts {@code stomatalLoss} and {@code biochemicalLoss} (mmol m⁻²)
     * </ul>
     *
     * @throws IllegalStateException if the step does not determine it
     * @since 0.3
     */
    public double get(String figure) {
        return induction.get(StepFigure.named(figure));
    }

    /**
     * The stomatal and biochemical limitations over the time after each rise, in µmol m⁻² s⁻¹.
     *
     * @throws IllegalStateException if there is no rise with both A and ci
     * @since 0.3
     */
    public Report limitations() {
        InductionCurves curves = new InductionCurves(induction);
        if (!curves.hasLimitations()) {
            throw new IllegalStateException("Limitations need a rise of light with A, and with ci or else ca and gsw.");
        }
        return new Part(this, "Limitations after each rise of light", curves.table(), curves.limitations());
    }

    /** A and gsw with the curves that the figures come from. A simulated leaf's go on until both have made 98 % of their change. */
    @Override
    public Plot plot() {
        return Cores.PLOT.wrap(new InductionCurves(induction).curves());
    }

    @Override
    String heading() {
        return induction.heading();
    }

    @Override
    ReportTable table() {
        return induction.table();
    }

    @Override
    String printed() {
        return induction.summary();
    }
}
