package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.read.measure.Finder.Found;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.read.table.Row;
import org.leafsim.core.weather.Air;

/** Oxygen, which is the air's beside a leaf and the water's in a respirometer. */
final class Oxygen {
    private static final Pattern OXYGEN_SETTING =
            Pattern.compile("(?i)(?:SysConst:Oxygen|<oxygen>)\\W*(\\d+(?:[.,]\\d+)?)");
    private static final double SHARE_OF_DRY_AIR = 0.20946;
    private static final double ATMOSPHERE = 101.325;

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
                                "\"" + found.name() + "\" is in " + unit.symbol()
                                        + ", which needs the sample's temperature. Name its column with Measurements.reader().column(\"tSample\", name)."));
        Optional<double[]> pressure = converter.read(Quantity.PRESSURE);
        finder.notes.add("oxygen is \"" + found.name() + "\", converted from " + unit.symbol()
                + " for fresh water at the file's temperature"
                + (pressure.isEmpty() ? " and 101.325 kPa" : " and pressure")
                + " (Benson and Krause 1984). A salty medium holds less.");
        double[] values = finder.numbers(found);
        Arrays.setAll(values, row -> {
            double water = Air.saturation(celsius[row]);
            double total = pressure.map(all -> all[row]).orElse(ATMOSPHERE);
            double kilopascals = values[row]
                    * (unit.equals(Unit.AIR_SATURATION)
                            ? SHARE_OF_DRY_AIR * (total - water) / 100
                            : unit.equals(Unit.PERCENT)
                                    ? total / 100
                                    : unit.in(Unit.KILOPASCAL).orElseThrow());
            return Converter.isCode(Quantity.OXYGEN, values[row])
                    ? Double.NaN
                    : saturated(celsius[row] + 273.15) * kilopascals / (SHARE_OF_DRY_AIR * (ATMOSPHERE - water));
        });
        return values;
    }

    /** PyroScience's logger names its channels again for their temperatures, and then for the raw signals. */
    private Optional<double[]> compensation(Found oxygen) {
        List<Found> channel = sameChannel(oxygen);
        return finder.format == Format.PYROSCIENCE && channel.size() > 1
                ? Optional.of(converter.convert(Quantity.T_SAMPLE, channel.get(1), Unit.CELSIUS))
                : Optional.empty();
    }

    private List<Found> sameChannel(Found one) {
        return finder.all().stream()
                .filter(other ->
                        other.name().replaceAll(" |#\\d+", "").equals(one.name().replace(" ", "")))
                .toList();
    }

    /** µM, under one atmosphere of moist air. */
    private static double saturated(double kelvin) {
        return 1000
                / 31.998
                * Math.exp(-139.34411
                        + (1.575701e5 + (-6.642308e7 + (1.2438e10 - 8.621949e11 / kelvin) / kelvin) / kelvin) / kelvin);
    }

    /** A LI-COR keeps oxygen among its constants, in percent, and logs a change between the rows. */
    private Optional<double[]> licorOxygen() {
        TreeMap<Integer, Double> settings = new TreeMap<>();
        List<Row> remarks = finder.format.isLicor() ? finder.table.remarks() : List.of();
        for (int i = 0; i < remarks.size(); i++) {
            Row row = remarks.get(i);
            Matcher inline = OXYGEN_SETTING.matcher(String.join(" ", row.cells()));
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
        return Optional.of(IntStream.range(0, finder.table.size())
                .mapToDouble(row -> settings.getOrDefault(settings.floorKey(finder.table.line(row)), Double.NaN))
                .toArray());
    }

    private boolean isDissolved() {
        if (finder.isMapped(Quantity.OXYGEN) || finder.isMapped(Quantity.O2)) {
            return finder.isMapped(Quantity.OXYGEN);
        }
        if (finder.format == Format.PYROSCIENCE || finder.format == Format.PRESENS) {
            return true;
        }
        boolean leaf = Stream.of(Quantity.A, Quantity.PPFD, Quantity.CA).anyMatch(finder::has);
        return finder.find(Quantity.OXYGEN)
                .filter(found -> found.unit().isEmpty()
                        ? !leaf
                        : Unit.parse(found.unit()).filter(Quantity.O2::accepts).isEmpty())
                .isPresent();
    }
}
