package org.leafsim.core.read.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Gate;
import org.leafsim.core.weather.Gate.Fault;

/** The temperatures of the air and the leaf, from whichever a file has. */
record Temperature(Source file) {
    Outcome<double[]> leaf() {
        return file.once(Quantity.T_LEAF, this::ofLeaf);
    }

    Optional<double[]> air() {
        return Source.filled(
                file.converter.read(Quantity.T_AIR),
                () -> Source.both(
                        extreme(Quantity.T_MIN), () -> extreme(Quantity.T_MAX), (low, high) -> (low + high) / 2));
    }

    /** A day's least or greatest. Where the two do not go together, either may be the wrong one. */
    Optional<double[]> extreme(Quantity quantity) {
        Optional<double[]> high = file.converter.read(Quantity.T_MAX);
        Optional<Fault> fault =
                file.converter.read(Quantity.T_MIN).flatMap(low -> high.flatMap(most -> Gate.extremes(low, most)));
        return file.converter.read(quantity).map(values -> file.screen.pass(quantity, values, fault));
    }

    /** The highest that each row has. */
    Optional<double[]> warmest() {
        return Stream.of(ofDays(Quantity.T_MAX), leaf().value(), outdoors(Quantity.T_AIR, this::air))
                .flatMap(Optional::stream)
                .reduce((one, other) -> Rows.combine(one, other, Math::max));
    }

    /** By how much each day warms. */
    Optional<double[]> ranges() {
        return Source.both(ofDays(Quantity.T_MAX), () -> ofDays(Quantity.T_MIN), (high, low) -> high - low);
    }

    private Optional<double[]> ofDays(Quantity quantity) {
        return outdoors(quantity, () -> extreme(quantity));
    }

    private Optional<double[]> outdoors(Quantity quantity, Supplier<Optional<double[]>> way) {
        return file.outdoors ? file.once(quantity, way).value() : Optional.empty();
    }

    /** Logs that were pasted together may have the computed one in only some of their sections. */
    private Optional<double[]> ofLeaf() {
        List<Found> all = file.finder.candidates(Quantity.T_LEAF);
        Optional<Found> measured = all.stream().skip(1).findFirst().filter(second -> file.finder.format.is("licor"));
        return all.isEmpty()
                ? file.finder.noted(air(), "Air temperature stands in for the leaf's.")
                : Source.filled(file.converter.read(Quantity.T_LEAF), () -> measured.map(file.finder::numbers));
    }
}
