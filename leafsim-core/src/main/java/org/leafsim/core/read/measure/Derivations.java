package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.read.measure.Finder.Found;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.read.table.Row;

/** Works out the model's quantities from whichever columns a file has, and notes each assumption. */
final class Derivations {
    /** The quantities that a user can ask for by key. */
    static final List<Quantity> OFFERED = List.of(
            Quantity.A,
            Quantity.GSW,
            Quantity.CI,
            Quantity.PPFD,
            Quantity.CA,
            Quantity.DS,
            Quantity.T_LEAF,
            Quantity.O2,
            Quantity.PSI_SOIL,
            Quantity.OXYGEN);

    /** Drivers that only refine a run, so that trouble with one must not stop it. A file's own column keeps its name before them. */
    static final List<Quantity> AIR = List.of(
            Quantity.PRESSURE,
            Quantity.GBW,
            Quantity.T_AIR,
            Quantity.RH,
            Quantity.WIND,
            Quantity.SHORTWAVE,
            Quantity.LONGWAVE);

    /** µmol of photons per joule of shortwave, of which 46 % is PAR. */
    private static final double PHOTONS_PER_SHORTWAVE = 2.1;

    /** A light sensor's offset at night goes no lower. µmol m⁻² s⁻¹. */
    private static final double NIGHT_OFFSET = -50;

    /** A hygrometer in fog reads up to this share of saturation. */
    private static final double FOG = 1.2;

    private static final double SEA_LEVEL_KPA = 101.325;
    private static final Pattern OXYGEN_SETTING =
            Pattern.compile("(?i)(?:SysConst:Oxygen|<oxygen>)\\W*(\\d+(?:[.,]\\d+)?)");

    private final Finder finder;
    private final Set<String> notes;

    Derivations(Finder finder) {
        this.finder = finder;
        notes = finder.notes;
    }

    Optional<double[]> derive(Quantity quantity) {
        if (finder.options.ignored.contains(quantity)) {
            return Optional.empty();
        }
        return switch (quantity) {
            case GSW -> conductance();
            case PPFD -> light().map(values -> raiseToZero(values, NIGHT_OFFSET, "light"));
            case DS -> finder.read(quantity).or(this::vapourDifference).map(values -> raiseToZero(values, -20, "ds"));
            case T_LEAF ->
                finder.read(quantity)
                        .or(() -> noted(finder.read(Quantity.T_AIR), "Air temperature stands in for the leaf's."));
            case O2 ->
                hasDissolvedOxygen() ? Optional.empty() : finder.read(quantity).or(this::licorOxygen);
            case GBW -> boundaryLayer();
            case T_AIR, WIND, LONGWAVE -> outdoors() ? finder.read(quantity) : Optional.empty();
            case SHORTWAVE ->
                outdoors()
                        ? finder.read(quantity).map(values -> raiseToZero(values, NIGHT_OFFSET, "short-wave"))
                        : Optional.empty();
            case RH ->
                outdoors()
                        ? humidity()
                                .map(values -> Arrays.stream(values)
                                        .map(x -> x > 1 && x < FOG ? 100 : 100 * x)
                                        .toArray())
                        : Optional.empty();
            case OXYGEN -> hasDissolvedOxygen() ? dissolvedOxygen() : Optional.empty();
            default -> finder.read(quantity);
        };
    }

    private Optional<double[]> conductance() {
        Optional<Found> water = finder.find(Quantity.GSW);
        boolean bare = water.filter(found -> Quantity.simplify(found.name()).equals("gs"))
                        .isPresent()
                && !finder.isMapped(Quantity.GSW);
        boolean toCo2 = water.filter(found -> Cells.fold(found.unit())
                                .toLowerCase(Locale.ROOT)
                                .contains("co2"))
                        .isPresent()
                || (bare && finder.format == Format.LEAFSIM);
        if (water.isEmpty() || toCo2 || finder.isMapped(Quantity.GSC)) {
            Optional<double[]> co2 = finder.read(toCo2 && !finder.isMapped(Quantity.GSC) ? Quantity.GSW : Quantity.GSC);
            return noted(co2, "gsw is 1.6 times the conductance to CO2.").map(values -> times(values, 1.6));
        }
        if (bare && finder.format != Format.CIRAS) {
            notes.add(
                    "\"gs\" was taken to be the conductance to water; reader().column(\"gsc\", \"gs\") says it is to CO2.");
        }
        return finder.read(Quantity.GSW);
    }

    private Optional<double[]> light() {
        Optional<double[]> photons = finder.read(Quantity.PPFD);
        if (photons.isPresent()
                && (finder.find(Quantity.SHORTWAVE).isEmpty()
                        || Arrays.stream(photons.get()).noneMatch(Double::isNaN))) {
            return photons;
        }
        Optional<double[]> converted =
                finder.read(Quantity.SHORTWAVE).map(values -> times(values, PHOTONS_PER_SHORTWAVE));
        return noted(converted, "Where there is no PPFD, ppfd is shortwave at 2.1 µmol J⁻¹.")
                .map(backup -> photons.map(main -> combine(main, backup, (a, b) -> Double.isNaN(a) ? b : a))
                        .orElse(backup));
    }

    private Optional<double[]> vapourDifference() {
        Optional<Found> column = finder.find(Quantity.VPD);
        if (column.flatMap(found -> Unit.parse(found.unit())).orElse(Unit.KILOPASCAL) == Unit.PER_MILLE) {
            return column.map(found -> finder.convert(Quantity.DS, found, Unit.PER_MILLE));
        }
        Optional<double[]> deficit = column.map(found -> finder.convert(
                        Quantity.VPD,
                        found,
                        finder.unit(Quantity.VPD, found, large -> deficitUnit(finder.numbers(found)))))
                .or(this::deficitFromHumidity);
        return deficit.map(kilopascals -> combine(kilopascals, pressure(), (vpd, air) -> 1000 * vpd / air));
    }

    /** The one unit in which the deficit matches the humidity, or else in which the driest air is neither fog nor drier than dry. */
    private Optional<Unit> deficitUnit(double[] deficit) {
        Optional<double[]> temperature = derive(Quantity.T_LEAF);
        if (temperature.isEmpty()) {
            return Scale.VAPOUR.likelyUnit(largest(deficit));
        }
        double[] saturation =
                Arrays.stream(temperature.get()).map(Derivations::saturation).toArray();
        double driest = largest(combine(deficit, saturation, (vpd, full) -> vpd / full));
        double expected = finder.read(Quantity.RH)
                .map(rh -> largest(Arrays.stream(rh).map(x -> 1 - x).toArray()))
                .orElse(0.4);
        return Stream.of(Unit.KILOPASCAL, Unit.HECTOPASCAL, Unit.PASCAL)
                .filter(unit -> {
                    double share = Scale.VAPOUR.converter(unit).orElseThrow().applyAsDouble(driest);
                    return driest == 0 || (share > expected / 2.7 && share < expected * 2.7);
                })
                .findFirst();
    }

    private Optional<double[]> deficitFromHumidity() {
        Optional<double[]> humidity = finder.read(Quantity.RH).or(this::humidityFromVapour);
        Optional<double[]> leaf = humidity.flatMap(rh -> derive(Quantity.T_LEAF));
        if (humidity.isEmpty() || leaf.isEmpty()) {
            return Optional.empty();
        }
        notes.add("The vapour pressure deficit is from relative humidity and temperature (Buck 1981).");
        double[] vapour = combine(
                humidity.get(), finder.read(Quantity.T_AIR).orElse(leaf.get()), (rh, air) -> rh * saturation(air));
        return Optional.of(combine(leaf.get(), vapour, (temperature, actual) -> saturation(temperature) - actual));
    }

    /** The air in a chamber is no weather. */
    private boolean outdoors() {
        return finder.format == Format.LEAFSIM
                || Stream.of(Quantity.A, Quantity.GSW)
                        .allMatch(measured -> finder.find(measured).isEmpty());
    }

    /** As a fraction, from whichever measure of the air's humidity the file has. */
    private Optional<double[]> humidity() {
        boolean ofTheAir = finder.find(Quantity.VPD)
                .filter(found -> !Quantity.simplify(found.name()).startsWith("vpdl"))
                .isPresent();
        return finder.read(Quantity.RH)
                .or(this::humidityFromVapour)
                .or(() -> finder.read(Quantity.T_AIR)
                        .filter(air -> ofTheAir)
                        .flatMap(air -> derive(Quantity.DS)
                                .map(ds -> combine(
                                        combine(ds, pressure(), (share, total) -> share * total / 1000),
                                        air,
                                        (vpd, celsius) -> Math.max(0, 1 - vpd / saturation(celsius))))));
    }

    private Optional<double[]> humidityFromVapour() {
        if (finder.find(Quantity.VAPOUR_PRESSURE)
                .or(() -> finder.find(Quantity.DEW_POINT))
                .isEmpty()) {
            return Optional.empty();
        }
        return finder.read(Quantity.T_AIR)
                .flatMap(air -> finder.read(Quantity.VAPOUR_PRESSURE)
                        .or(() -> finder.read(Quantity.DEW_POINT)
                                .map(dew -> Arrays.stream(dew)
                                        .map(Derivations::saturation)
                                        .toArray()))
                        .map(vapour ->
                                combine(vapour, air, (actual, celsius) -> Math.min(1, actual / saturation(celsius)))));
    }

    /** An LI-6400 gives that of both sides. An LI-6800 gives one side's, and adds them by its stomatal ratio K. */
    private Optional<double[]> boundaryLayer() {
        Optional<double[]> given = finder.read(Quantity.GBW);
        if (given.isEmpty() || !Instrument.isLi6800(finder)) {
            return given;
        }
        double[] ratios = Instrument.setting(finder, "K").orElseGet(() -> constant(0.5));
        notes.add(
                "As a driver, gbw is the instrument's for one side, taken over both with its stomatal ratio (0.5 unless the file gives K).");
        return Optional.of(combine(given.get(), ratios, (side, k) -> side * (k + 1) * (k + 1) / (k * k + 1)));
    }

    private double[] pressure() {
        Optional<double[]> measured = finder.read(Quantity.PRESSURE);
        if (measured.isEmpty()) {
            notes.add("There is no air pressure, so ds is the deficit over 101.325 kPa.");
            return constant(SEA_LEVEL_KPA);
        }
        double mean = Arrays.stream(measured.get())
                .filter(x -> !Double.isNaN(x))
                .average()
                .orElse(SEA_LEVEL_KPA);
        if (Arrays.stream(measured.get()).anyMatch(Double::isNaN)) {
            notes.add("Where air pressure is missing, its mean was used.");
        }
        return Arrays.stream(measured.get())
                .map(x -> Double.isNaN(x) ? mean : x)
                .toArray();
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
        notes.add("o2 is the instrument's oxygen setting.");
        return Optional.of(IntStream.range(0, finder.table.size())
                .mapToDouble(row -> settings.getOrDefault(settings.floorKey(finder.table.line(row)), Double.NaN))
                .toArray());
    }

    /** "O2" and "oxygen" mean the water's in a respirometer and the air's beside a leaf. */
    private boolean hasDissolvedOxygen() {
        if (finder.isMapped(Quantity.OXYGEN) || finder.isMapped(Quantity.O2)) {
            return finder.isMapped(Quantity.OXYGEN);
        }
        boolean leaf = Stream.of(Quantity.A, Quantity.PPFD, Quantity.CA)
                .anyMatch(other -> finder.find(other).isPresent());
        return finder.find(Quantity.OXYGEN)
                .filter(found -> found.unit().isEmpty()
                        ? !leaf
                        : Unit.parse(found.unit()).filter(Quantity.O2::accepts).isEmpty())
                .isPresent();
    }

    private Optional<double[]> dissolvedOxygen() {
        List<Found> chambers = finder.candidates(Quantity.OXYGEN);
        if (chambers.size() > 1) {
            notes.add("There is a second chamber: reader().column(\"oxygen\", \""
                    + chambers.get(1).name() + "\") reads it.");
        }
        return finder.read(Quantity.OXYGEN);
    }

    private double[] raiseToZero(double[] values, double lowest, String what) {
        long count = Arrays.stream(values).filter(x -> x < 0 && x >= lowest).count();
        if (count > 0) {
            notes.add(count + " slightly negative values of " + what + " were raised to 0.");
        }
        return Arrays.stream(values).map(x -> x <= 0 && x >= lowest ? 0 : x).toArray();
    }

    private Optional<double[]> noted(Optional<double[]> values, String note) {
        values.ifPresent(present -> notes.add(note));
        return values;
    }

    private double[] constant(double value) {
        return DoubleStream.generate(() -> value).limit(finder.table.size()).toArray();
    }

    /** kPa over water, with the constants of Buck (1981) that LI-COR uses. */
    private static double saturation(double celsius) {
        return 0.61365 * Math.exp(17.502 * celsius / (240.97 + celsius));
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).filter(x -> !Double.isNaN(x)).max().orElse(0);
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(x -> factor * x).toArray();
    }

    private static double[] combine(double[] a, double[] b, DoubleBinaryOperator operator) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> operator.applyAsDouble(a[i], b[i]))
                .toArray();
    }
}
