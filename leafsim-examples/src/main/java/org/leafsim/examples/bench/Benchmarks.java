package org.leafsim.examples.bench;

import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Runs every benchmark and prints the table of docs/performance.md. Arguments, both optional: a day, a file of flecks. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws RunnerException {
        new SpeedTable(List.of(args)).print();
    }
}
