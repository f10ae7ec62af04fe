package org.leafsim.examples.bench;

import java.nio.file.Path;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.Solver;
import org.leafsim.examples.validation.SolverAccuracy;

/** The cloudy day by leafsim and by C on CVODE. The argument, if any, is another day with the same columns. */
public final class AgainstCvode {
    private static final int REPEATS = 80;

    private AgainstCvode() {}

    public static void main(String[] args) {
        print(args.length == 0 ? ReferenceRun.FOLDER.resolve("leaf-cloudy-day.csv") : Path.of(args[0]));
    }

    static void print(Path file) {
        ReferenceRun day = ReferenceRun.day(file);
        day.check(day.run(Solver.stiff()));
        time(day, day.simulation, file).print("the day, the paper's leaf, against CVODE", "ms");

        Simulation typical = day.simulation.withModel(Leaf.typical());
        SolverAccuracy.check(typical, day.duration);
        time(day, typical, file).print("the day, the typical leaf, against CVODE", "ms");
    }

    private static InTurn time(ReferenceRun day, Simulation simulation, Path file) {
        return InTurn.of(
                () -> InTurn.best(REPEATS, () -> simulation.run(day.duration)),
                () -> Programs.c("cvode_day", file.toString()));
    }
}
