package org.leafsim.examples.bench;

import java.time.Duration;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;

/** The least that a program can do: its whole life is the time from JVM start to a first result. */
public final class FirstResult {
    private FirstResult() {}

    public static void main(String[] args) {
        Environment step = Environment.builder()
                .ppfd(Driver.steps(new double[] {0, 300}, new double[] {50, 1500}))
                .build();
        System.out.println(Simulation.of(Leaf.builder().build())
                .in(step)
                .run(Duration.ofMinutes(30))
                .last("A"));
    }
}
