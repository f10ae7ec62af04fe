package org.leafsim.examples;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.leafsim.Batch;
import org.leafsim.Canopy;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.Species;
import scala.Tuple2;

/**
 * Runs leaves and a canopy at several sites on Apache Spark, and checks the result against a local batch. Under spark-submit
 * it uses that cluster; otherwise it starts two executor JVMs on loopback.
 */
public final class SparkSweep {
    private static final Duration DAY = Duration.ofDays(1);

    private SparkSweep() {}

    public static void main(String[] args) {
        List<Simulation> simulations = new ArrayList<>();
        Canopy wheat = Canopy.of(Leaf.of(Species.WHEAT));
        for (int site = 0; site < 6; site++) {
            double warmth = 12 + 3 * site;
            Environment weather = Environment.builder()
                    .ppfd(Driver.cloudyDay(1200 + 150 * site, site))
                    .leafTemperature(Driver.function(
                            t -> warmth - 5 * Math.cos(2 * Math.PI * t / 86_400), Duration.ofMinutes(10)))
                    .build();
            for (int vcMax = 100; vcMax <= 250; vcMax += 50) {
                simulations.add(
                        Simulation.of(Leaf.builder().vcMax(vcMax).build()).in(weather));
            }
            simulations.add(Simulation.of(wheat)
                    .in(Environment.builder()
                            .day(55 - 4 * site, 172, 20 + site, warmth - 5, warmth + 5)
                            .set("lai", 3)
                            .build()));
        }

        SparkConf settings = new SparkConf().setAppName("leafsim sweep");
        if (!settings.contains("spark.master")) {
            settings.setMaster("local-cluster[2,1,1024]")
                    .set("spark.driver.host", "127.0.0.1")
                    .set("spark.ui.enabled", "false")
                    .set("spark.master.rest.enabled", "false")
                    .set("spark.scheduler.minRegisteredResourcesRatio", "1")
                    .set("spark.executor.extraClassPath", System.getProperty("java.class.path"));
        }
        List<Tuple2<Double, Long>> gains;
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            gains = spark.parallelize(simulations, 8)
                    .map(one -> new Tuple2<>(
                            one.sampleEvery(DAY).run(DAY).last("carbonGain"),
                            ProcessHandle.current().pid()))
                    .collect();
        }

        Batch local = Batch.of(simulations);
        local.advance(DAY);
        List<Long> workers = gains.stream().map(Tuple2::_2).distinct().toList();
        boolean equal =
                IntStream.range(0, local.size()).allMatch(i -> gains.get(i)._1() == local.get(i, "carbonGain"));
        if (!equal || workers.contains(ProcessHandle.current().pid())) {
            throw new IllegalStateException(
                    "Spark's results must equal the batch's, and come from other JVMs: " + gains);
        }
        Output.print(
                "%d days of leaves and canopies in %d executor JVMs equal the local batch bit for bit.",
                gains.size(), workers.size());
    }
}
