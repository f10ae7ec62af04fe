package org.leafsim.examples;

import java.time.Duration;
import org.leafsim.Mitochondrion;
import org.leafsim.Oxygraph;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.analysis.RespiratoryRates;

/** A classic respirometry experiment: three additions of ADP to a closed chamber. */
public final class AdpTitration {
    private AdpTitration() {}

    public static void main(String[] args) {
        Oxygraph chamber = Oxygraph.builder()
                .closed(400)
                .addAdp(Duration.ofMinutes(3), 0.15)
                .addAdp(Duration.ofMinutes(8), 0.33)
                .addAdp(Duration.ofMinutes(15), 0.66)
                .build();
        Result result =
                Simulation.of(Mitochondrion.builder().build()).in(chamber).run(Duration.ofMinutes(22));
        System.out.println(RespiratoryRates.byAddition(result));
        result.plot("oxygen", "jO", "psi", "adpC").title("ADP titration").save(Output.file("adp-titration.png"));
    }
}
