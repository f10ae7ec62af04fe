package org.leafsim.core.read.measure;

import java.util.List;
import java.util.Optional;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Air;

/** Oxygen, which is the air's beside a leaf and the water's in a respirometer. */
record Oxygen(Finder finder, Converter converter) {
    /** Either of the two, if it is the one that the file has. */
    Optional<double[]> read(Quantity quantity) {
        if (isDissolved() != (quantity == Quantity.OXYGEN)) {
            return Optional.empty();
        }
        if (quantity == Quantity.O2) {
            return converter.read(quantity).or(this::setting);
        }
        List<Found> chambers = chambers();
        if (chambers.isEmpty() && finder.has(quantity)) {
            throw new IllegalArgumentException("no channel has any value of oxygen.");
        }
        if (chambers.size() > 1) {
            finder.notes.add("There is a second chamber: reader().column(\"oxygen\", \""
                    + chambers.get(1).heading() + "\") reads it.");
        }
        return best().map(found -> Units.parse(converter.statedUnit(quantity, found))
                .filter(Units::isTension)
                .map(unit -> fromTension(found, unit))
                .orElseGet(() -> converter.read(quantity, found)));
    }

    /** A channel's later columns are its temperature and its raw signal. */
    private List<Found> chambers() {
        return finder.candidates(Quantity.OXYGEN).stream()
                .filter(found -> channel(found).indexOf(found) <= 0 || finder.isMapped(Quantity.OXYGEN))
                .toList();
    }

    /** One in a unit that a gas cannot have goes before the others. */
    Optional<Found> best() {
        return chambers().stream()
                .filter(found -> found.column.hasNumbers()
                        && (found.unit.isEmpty()
                                || (Quantity.OXYGEN.accepts(found.unit) && !Quantity.O2.accepts(found.unit))))
                .findFirst()
                .or(() -> chambers().stream().findFirst());
    }

    /** A LI-COR keeps the air's among its constants, in percent. */
    private Optional<double[]> setting() {
        Optional<double[]> percent =
                finder.format.is("licor") ? new Settings(finder.columns).constant("Oxygen") : Optional.empty();
        return finder.noted(percent, "o2 is the instrument's oxygen setting.").map(all -> Rows.map(all, x -> 10 * x));
    }

    /** An optode measures a partial pressure, and how much oxygen that dissolves depends on the temperature. */
    private double[] fromTension(Found found, Unit unit) {
        if (unit.equals(Units.PERCENT)
                && !converter.statedUnit(Quantity.OXYGEN, found).contains("2")) {
            throw found.unsettled(Quantity.OXYGEN, "is in %, which may be of air saturation or of pure oxygen");
        }
        String need =
                ", which needs the sample's temperature. Name its column with Measurements.reader().column(\"tSample\", name).";
        double[] celsius = converter
                .read(Quantity.T_SAMPLE)
                .or(() -> channel(found).stream()
                        .skip(1)
                        .findFirst()
                        .map(second -> converter.convert(Quantity.T_SAMPLE, second, Units.CELSIUS)))
                .or(() -> converter.read(Quantity.T_AIR))
                .orElseThrow(() -> new IllegalArgumentException("\"" + found.name + "\" is in " + unit.symbol + need));
        Optional<double[]> pressure = converter.read(Quantity.PRESSURE);
        finder.notes.add("oxygen is \"" + found.name + "\", converted from " + unit.symbol
                + " for fresh water at the file's temperature"
                + (pressure.isEmpty() ? " and 101.325 kPa" : " and pressure")
                + " (Benson and Krause 1984). A salty medium holds less.");
        double[] values = Rows.only(finder.numbers(found), x -> !Quantity.OXYGEN.isCode(x));
        boolean dry = finder.format.is("percent-of-dry-gas");
        return Rows.of(values.length, row -> {
            double total = pressure.isPresent() ? pressure.get()[row] : Air.SEA_LEVEL;
            double vapour = Air.saturation(celsius[row]);
            double kilopascals = unit.equals(Units.AIR_SATURATION)
                    ? Air.OXYGEN * (total - vapour) / 100
                    : unit.equals(Units.PERCENT) ? (dry ? total - vapour : total) / 100 : unit.in(Units.KILOPASCAL);
            return Air.dissolvedOxygen(values[row] * kilopascals, celsius[row]);
        });
    }

    /** The columns of one channel, in a format that names each several times. */
    private List<Found> channel(Found one) {
        if (!finder.format.is("channels") || !one.plain().matches("ch\\d")) {
            return List.of();
        }
        String name = one.name.replace(" ", "");
        return finder.columns.all().stream()
                .filter(other -> other.name.replaceAll(" |#\\d+", "").equals(name))
                .toList();
    }

    private boolean isDissolved() {
        if (finder.isMapped(Quantity.OXYGEN, Quantity.O2)) {
            return finder.isMapped(Quantity.OXYGEN);
        }
        boolean leaf = finder.has(Quantity.A, Quantity.PPFD, Quantity.CA);
        return finder.format.is("dissolved")
                || best().filter(found -> found.unit.isEmpty() ? !leaf : !Quantity.O2.accepts(found.unit))
                        .isPresent();
    }
}
