package org.leafsim.core.catalog;

import java.util.Arrays;
import java.util.stream.Stream;
import org.leafsim.core.mito.Medium;

/** The unit and meaning of any key of either model, whichever variant has it. */
public final class Glossary {
    /** What a key stands for. */
    public record Entry(String unit, String description) {}

    private Glossary() {}

    public static Entry leaf(String key) {
        return find(key, Structure.LEAF, Structure.LEAF.with(Structure.MitoKind.SIMPLIFIED));
    }

    public static Entry mitochondrion(String key) {
        Structure closed = Structure.MITOCHONDRION.with(Medium.CLOSED_CHAMBER);
        return find(key, closed, closed.with(Structure.MitoKind.DETAILED));
    }

    private static Entry find(String key, Structure... variants) {
        return Arrays.stream(variants)
                .map(Structure::equations)
                .flatMap(equations -> Stream.concat(
                        Stream.concat(equations.drivers().stream(), equations.parameters().stream())
                                .filter(input -> input.key().equals(key))
                                .map(input -> new Entry(input.unit(), input.description())),
                        equations.outputs().stream()
                                .filter(output -> output.key().equals(key))
                                .map(output -> new Entry(output.unit(), output.description()))))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No model has the key " + key));
    }
}
