package org.leafsim.core.read.measure;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leafsim.core.read.measure.Finder.Found;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.read.table.Row;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Air;

/** Oxygen, which is the air's beside a leaf and the water's in a respirometer. */
final class Oxygen {
    private static final Pattern OXYGEN_SETTING =
            Pattern.compile("(?i)(?:SysConst:Oxygen|<oxygen>)\\W*(\\d+(?:[.,]\\d+)?)");

    private final Finder finder;
    private final Converter converter;

    Oxygen(Finder finder, Converter converter) {
        this.finder = finder;
        this.converter = converter;
    }

    Optional<double[]> inAir() {
        return isDissolved() ? Optional.empty() : converter.read(Quantity.O2).or(this::licorOxygen);
    }

    Optional<double[]> dissolved() {
        if (!isDissolved()) {
            return Optional.empty();
        }
        List<Found> chambers = finder.candidates(Quantity.OXYGEN).stream()
                .filter(found -> finder.format != Format.PYROSCIENCE
                        || sameChannel(found).stream().limit(1).allMatch(found::equals))
                .toList();
        if (chambers.size() > 1) {
            finder.notes.add("There is a second chamber: reader().column(\"oxygen\", \""
                    + chambers.get(1).column().heading() + "\") reads it.");
        }
        return finder.find(Quantity.OXYGEN)
                .flatMap(found -> Unit.parse(converter.statedUnit(Quantity.OXYGEN, found))
                        .filter(Oxygen::isTension)
                        .map(unit -> fromTension(found, unit)))
                .or(() -> converter.read(Quantity.OXYGEN));
    }

    static boolean isTension(Unit unit) {
        return unit.equals(Unit.AIR_SATURATION)
                || unit.equals(Unit.PERCENT)
                || unit.in(Unit.KILOPASCAL).isPresent();
    }

    /** An optode measures a partial pressure, and how much oxygen that dissolves depends on the temperature. */
    private double[] fromTension(Found found, Unit unit) {
        if (unit.equals(Unit.PERCENT)
                && !converter.statedUnit(Quantity.OXYGEN, found).contains("2")) {
            throw Converter.unsettled(
                    Quantity.OXYGEN, found, "is in %, which may be of air saturation or of pure oxygen");
        }
        double[] celsius = converter
                .read(Quantity.T_SAMPLE)
                .or(() -> compensation(found))
                .or(() -> converter.read(Quantity.T_AIR))
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "\"" + found.name() + "\" is in " + unit.symbol
                                        + ", which needs the sample's temperature. Name its column with Measurements.reader().column(\"tSample\", name)."));
        Optional<double[]> pressure = converter.read(Quantity.PRESSURE);
        finder.notes.add("oxygen is \"" + found.name() + "\", converted from " + unit.symbol
                + " for fresh water at the file's temperature"
                + (pressure.isEmpty() ? " and 101.325 kPa" : " and pressure")
                + " (Benson and Krause 1984). A salty medium holds less.");
        double[] values = finder.numbers(found);
        return Rows.of(values.length, row -> {
            double total = pressure.isPresent() ? pressure.get()[row] : Air.SEA_LEVEL;
            double kilopascals = unit.equals(Unit.AIR_SATURATION)
                    ? Air.OXYGEN * (total - Air.saturation(celsius[row])) / 100
                    : unit.in(Unit.KILOPASCAL).orElse(total / 100);
            return Converter.isCode(Quantity.OXYGEN, values[row])
                    ? Double.NaN
                    : Air.dissolvedOxygen(values[row] * kilopascals, celsius[row]);
        });
    }

    /** PyroScience's logger names its channels again for their temperatures, and then for the raw signals. */
    private Optional<double[]> compensation(Found oxygen) {
        List<Found> channel = sameChannel(oxygen);
        return finder.format == Format.PYROSCIENCE && channel.size() > 1
                ? Optional.of(converter.convert(Quantity.T_SAMPLE, channel.get(1), Unit.CELSIUS))
                : Optional.empty();
    }

    private List<Found> sameChannel(Found one) {
        return finder.all.stream()
                .filter(other ->
                        other.name().replaceAll(" |#\\d+", "").equals(one.name().replace(" ", "")))
                .toList();
    }

    /** A LI-COR keeps oxygen among its constants, in percent, and logs a change between the rows. */
    private Optional<double[]> licorOxygen() {
        TreeMap<Integer, Double> settings = new TreeMap<>();
        List<Row> remarks = finder.format.isLicor() ? finder.table.remarks() : List.of();
        for (int i = 0; i < remarks.size(); i++) {
            Row row = remarks.get(i);
            String text = String.join(" ", row.cells());
            if (!text.toLowerCase(Locale.ROOT).contains("oxygen")) {
                continue;
            }
            Matcher inline = OXYGEN_SETTING.matcher(text);
            int above = row.first().equals("SysConst") && i + 1 < remarks.size()
                    ? row.cells().indexOf("Oxygen")
                    : -1;
            String percent = inline.find()
                    ? inline.group(1)
                    : above >= 0 ? remarks.get(i + 1).cell(above) : "";
            if (Cells.isNumber(percent)) {
                settings.put(settings.isEmpty() ? 0 : row.line(), 10 * Cells.number(percent, false));
            }
        }
        if (settings.isEmpty()) {
            return Optional.empty();
        }
        finder.notes.add("o2 is the instrument's oxygen setting.");
        return Optional.of(Rows.of(
                finder.table.size(),
                row -> settings.getOrDefault(settings.floorKey(finder.table.line(row)), Double.NaN)));
    }

    private boolean isDissolved() {
        if (finder.isMapped(Quantity.OXYGEN) || finder.isMapped(Quantity.O2)) {
            return finder.isMapped(Quantity.OXYGEN);
        }
        if (finder.format.is("dissolved")) {
            return true;
        }
        boolean leaf = finder.hasAny(Quantity.A, Quantity.PPFD, Quantity.CA);
        return finder.find(Quantity.OXYGEN)
                .filter(found -> found.unit().isEmpty() ? !leaf : !Quantity.O2.accepts(found.unit()))
                .isPresent();
    }
}
