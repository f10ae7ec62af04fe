package org.leafsim.examples.bench;

import java.util.Locale;
import java.util.stream.Stream;
import org.leafsim.Leaf;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Fit;
import org.leafsim.examples.validation.DataFolder;

/**
 * Times the default fit of one plant's five logs, from a cold JVM and then twice more. Arguments: {@code paper} or {@code typical}, and the
 * data folder.
 */
public final class FitSpeed {
    private FitSpeed() {}

    public static void main(String[] args) {
        DataFolder data = new DataFolder(Stream.of(args).skip(1).toArray(String[]::new));
        Leaf leaf = args[0].equals("paper") ? Leaf.builder().build() : Leaf.typical();
        for (int round = 0; round < 3; round++) {
            long began = System.nanoTime();
            Fit<Leaf> fit = Calibration.of(leaf)
                    .against(data.arabidopsis("1a", "dark-induction"), data.lightSteps("1a"))
                    .run();
            System.out.printf(
                    Locale.ROOT,
                    "%.2f s, %d runs, RMSE of A %.3f%n",
                    (System.nanoTime() - began) / 1e9,
                    fit.runs(),
                    fit.rmse("A"));
        }
    }
}
