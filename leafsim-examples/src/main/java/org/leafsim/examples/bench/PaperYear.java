package org.leafsim.examples.bench;

import java.nio.file.Path;
import java.time.Duration;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.data.Measurements;

/** The paper's leaf through a weather file, sampled at its rows. It uses only what release 0.1 has, so both can run it. */
public final class PaperYear implements Runnable {
    final Simulation simulation;
    final Duration duration;

    public PaperYear(Path file) {
        Measurements weather = Measurements.read(file);
        simulation =
                Simulation.of(Leaf.builder().build()).in(weather.environment()).sampleAt(weather.seconds());
        duration = weather.duration();
    }

    @Override
    public void run() {
        simulation.run(duration);
    }
}
