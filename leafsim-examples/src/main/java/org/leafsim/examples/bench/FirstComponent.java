package org.leafsim.examples.bench;

import org.leafsim.Component;
import org.leafsim.Leaf;
import org.leafsim.Simulation;

/** What a user who has run one leaf waits for the first result with a component of their own. Prints the milliseconds. */
public final class FirstComponent {
    private FirstComponent() {}

    public static void main(String[] args) {
        System.out.println(Simulation.of(Leaf.typical()).run(1800).last("A"));
        System.out.println(InTurn.best(1, () -> {
            Component leak = Component.builder("leak")
                    .parameter("kLeak", 1e-4, "L m⁻² s⁻¹", 0, 1, "rate at which triose phosphate is burnt")
                    .flow("burning", "dhap -> 3 co2 + pi", "kLeak*dhap", "triose phosphate burnt")
                    .build();
            System.out.println(
                    Simulation.of(Leaf.typical().toBuilder().add(leak).build())
                            .run(1800)
                            .last("A"));
        }));
    }
}
