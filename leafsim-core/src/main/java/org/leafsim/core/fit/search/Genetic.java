package org.leafsim.core.fit.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.leafsim.core.host.Workers;

/** The genetic algorithm of Tarraf et al. (2021), section 5, in the unit cube. */
public final class Genetic {
    private static final double CROSSOVER = 0.7;
    private static final double MUTATION = 0.05;
    private static final double SETTLED = 1e-5;
    private static final int MAX_GENERATIONS = 300;

    private Genetic() {}

    /** All draws are made on the calling thread, so the result does not depend on the workers. */
    public static Optimum minimize(
            ToDoubleFunction<double[]> cost, int size, int population, long seed, Workers workers) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Optimum> kept = List.of();
        double mean = Double.POSITIVE_INFINITY;
        for (int generation = 1; generation <= MAX_GENERATIONS; generation++) {
            List<double[]> born = new ArrayList<>();
            while (kept.size() + born.size() < population) {
                born.add(kept.isEmpty() ? random.doubles(size).toArray() : child(kept, random));
            }
            List<Optimum> scored = workers.map(
                    "generation " + generation,
                    born.size(),
                    i -> new Optimum(born.get(i), cost.applyAsDouble(born.get(i)), true));
            kept = Stream.concat(kept.stream(), scored.stream())
                    .sorted(Comparator.comparingDouble(member -> member.cost))
                    .limit(population / 2)
                    .toList();
            // The mean of the half that is kept: mutants would keep the whole population's from ever settling.
            double before = mean;
            mean = kept.stream().mapToDouble(member -> member.cost).average().orElseThrow();
            if (Math.abs(mean - before) < SETTLED || kept.get(0).cost == Double.POSITIVE_INFINITY) {
                return kept.get(0);
            }
        }
        return new Optimum(kept.get(0).point, kept.get(0).cost, false);
    }

    private static double[] child(List<Optimum> parents, SplittableRandom random) {
        double[] mother = parents.get(random.nextInt(parents.size())).point;
        double[] father = parents.get(random.nextInt(parents.size())).point;
        double blend = random.nextDouble() < CROSSOVER ? random.nextDouble() : 0;
        double[] child = new double[mother.length];
        for (int i = 0; i < child.length; i++) {
            child[i] =
                    random.nextDouble() < MUTATION ? random.nextDouble() : mother[i] + blend * (father[i] - mother[i]);
        }
        return child;
    }
}
