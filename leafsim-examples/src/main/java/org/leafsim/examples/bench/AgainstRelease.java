package org.leafsim.examples.bench;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Solver;
import org.leafsim.examples.validation.SolverAccuracy;

/** A year of weather by this code and by release 0.1, which is built from the git history. The argument is the weather file. */
public final class AgainstRelease {
    private static final String RELEASE = "bcc4106";
    private static final int REPEATS = 3;

    private AgainstRelease() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        if (args.length == 0) {
            throw new IllegalArgumentException("Give a weather file: -Dargs=...");
        }
        Path file = Path.of(String.join(" ", args));
        PaperYear year = new PaperYear(file);
        try (URLClassLoader release = new URLClassLoader(releaseClassPath(), ClassLoader.getPlatformClassLoader())) {
            Runnable old = release.loadClass(PaperYear.class.getName())
                    .asSubclass(Runnable.class)
                    .getConstructor(Path.class)
                    .newInstance(file);
            Simulation outdoors = year.simulation.withModel(
                    Leaf.typical().toBuilder().energyBalance().build());
            compare("the paper's leaf", year.simulation, year, old);
            compare("the typical leaf with its energy balance", outdoors, year, old);
            compare("the paper's leaf, coarse", year.simulation.using(Solver.coarse()), year, old);
            compare("the typical leaf with its energy balance, coarse", outdoors.using(Solver.coarse()), year, old);
        }
    }

    private static void compare(String work, Simulation simulation, PaperYear year, Runnable old) {
        InTurn.of(() -> InTurn.best(REPEATS, () -> simulation.run(year.duration)), () -> InTurn.best(REPEATS, old))
                .print(work, "ms");
        Result result = simulation.run(year.duration);
        Result strict = simulation.using(SolverAccuracy.STRICT).run(year.duration);

        System.out.printf(
                Locale.ROOT,
                "  errors: A up to %.2g, carbon %.2g %%, water %.2g %%%n",
                SolverAccuracy.largestGap(result, strict),
                100 * (result.last("carbonGain") / strict.last("carbonGain") - 1),
                100 * (result.last("waterLoss") / strict.last("waterLoss") - 1));
    }

    /** The release's classes come first, and so hide today's. */
    private static URL[] releaseClassPath() throws IOException {
        Path built = Programs.built(RELEASE);
        List<URL> urls = new ArrayList<>();
        for (String module : List.of("leafsim-api", "leafsim-core")) {
            urls.add(built.resolve(module).resolve("target/classes").toUri().toURL());
        }
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        return urls.toArray(URL[]::new);
    }
}
