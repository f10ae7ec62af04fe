package org.leafsim.examples;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.leafsim.Cytosol;
import org.leafsim.Key;
import org.leafsim.Mitochondrion;
import org.leafsim.MitochondrionOutput;
import org.leafsim.Plot;
import org.leafsim.Simulation;
import org.leafsim.Snapshot;
import org.leafsim.Stepper;

/** A host model imposes a heart cell's calcium transients, and the matrix gathers calcium beat by beat. */
public final class CalciumPulses {
    private static final double STEP = 0.02;
    private static final int STEPS_PER_BEAT = 25;
    private static final int BEATS = 60;

    private CalciumPulses() {}

    public static void main(String[] args) {
        Stepper mitochondrion = Simulation.of(Mitochondrion.builder().build())
                .in(Cytosol.builder().build())
                .start();
        mitochondrion.set("adpC", 0.2);
        mitochondrion.advance(Duration.ofMinutes(5));
        double restingNadh = mitochondrion.get("nadh");

        List<Snapshot> samples = new ArrayList<>();
        for (int step = 0; step < BEATS * STEPS_PER_BEAT; step++) {
            double sinceBeat = STEP * (step % STEPS_PER_BEAT);
            mitochondrion.set("caC", 0.1 + 1.4 * Math.exp(-sinceBeat / 0.15));
            mitochondrion.advance(STEP);
            samples.add(mitochondrion.snapshot());
        }

        Output.print(
                "Calcium speeds up the supply of NADH: it went from %.2f to %.2f nmol/mg",
                restingNadh, mitochondrion.get("nadh"));

        double[] seconds = samples.stream()
                .mapToDouble(sample -> sample.seconds() - samples.get(0).seconds())
                .toArray();
        Plot plot = Plot.against("time", "s").title("Calcium pulses at 2 Hz");
        for (Key key : List.of(MitochondrionOutput.CA_C, MitochondrionOutput.CA_M, MitochondrionOutput.J_O)) {
            plot = plot.line(
                    key.key(),
                    key.unit(),
                    seconds,
                    samples.stream().mapToDouble(sample -> sample.get(key)).toArray());
        }
        plot.save(Output.file("calcium-pulses.png"));
    }
}
