package org.leafsim.core.read.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.text.Rows;

/** A unit that a file uses. The common ones are known by the many ways in which people mangle them, and any other by its grammar. */
final class Unit {
    /** A multiple of a product of base dimensions. A scale that is no such product has a dimension of its own. */
    record Size(double factor, Map<String, Integer> dimensions) {}

    private static final Map<Unit, Pattern> SPELLINGS = new LinkedHashMap<>();

    /** Of a plain number. */
    private static final Unit NONE = new Unit("", new Size(1, Map.of()));

    static final Unit MICROMOL_FLUX =
            known("µmol m⁻² s⁻¹", "umolm2s|umolsm2|umolms|umolm2sec|uem2s|ue|umol|ueinsteins?(m2s)?");
    static final Unit MILLIMOL_FLUX = known("mmol m⁻² s⁻¹", "mmolm2s|mmolsm2|mmolms|mmol");
    static final Unit MOL_FLUX = known("mol m⁻² s⁻¹", "molm2s|molsm2|molms|mol");
    static final Unit MOL_A_DAY = known("mol m⁻² d⁻¹", "molm2d(ay)?");
    static final Unit WATT = known("W m⁻²", "wm2|wm|wattsm2|wattsmeter2");
    static final Unit KILOWATT = known("kW m⁻²", "kwm2");
    static final Unit MEGAJOULE_A_DAY = known("MJ m⁻² d⁻¹", "mjm2d(ay)?");
    static final Unit MEGAJOULE_AN_HOUR = known("MJ m⁻² h⁻¹", "mj(m2)?hr?");
    static final Unit MEGAJOULE = known("MJ m⁻²", "mjm2");
    static final Unit KILOJOULE_A_DAY = known("kJ m⁻² d⁻¹", "kjm2d(ay)?");
    static final Unit JOULE_A_DAY = known("J m⁻² d⁻¹", "jm2d(ay)?");
    static final Unit PPM = known("µmol mol⁻¹", "umolmol|ppm|ppmv|vpm|ubar|ull");
    static final Unit PER_MILLE = known("mmol mol⁻¹", "mmolmol|pakpa|mbarbar|ppth|ppt");
    static final Unit PASCAL = known("Pa", "pa");
    static final Unit HECTOPASCAL = known("hPa", "hpa|mbar|mb|millibars?");
    static final Unit KILOPASCAL = known("kPa", "kpa");
    static final Unit MEGAPASCAL = known("MPa", "mpa");
    static final Unit BAR = known("bar", "bar");
    static final Unit TORR = known("torr", "torr|mmhg");
    static final Unit MICROMOLAR = known("µM", "um|umoll|nmolml");
    static final Unit MILLIGRAM_PER_LITRE = known("mg L⁻¹", "mgl(ppm)?");
    static final Unit METRE_PER_SECOND = known("m s⁻¹", "mps|met(er|re)s?sec(ond)?");
    static final Unit KILOMETRE_PER_HOUR = known("km h⁻¹", "kmh|kmhr|kph");
    static final Unit MILLISECOND = known("ms", "(rel|abs)?ms|msec");
    static final Unit SECOND = known("s", "s|sec|secs|seconds?");
    static final Unit MINUTE = known("min", "min|mins|minutes?");
    static final Unit HOUR = known("h", "h|hr|hrs|hours?");
    static final Unit DAY = known("d", "d|days?");

    static final Unit FRACTION = spelled(new Unit("fraction", new Size(1, Map.of())), "fraction|molmol|frac");
    static final Unit PERCENT = spelled(new Unit("%", new Size(0.01, Map.of())), "%|percent|pct|%rh|%o2");
    static final Unit CELSIUS = apart("°C", "c|deg(rees?)?c|oc|(degrees?)?celsius");
    static final Unit KELVIN = apart("K", "k|kelvin|degk");
    static final Unit FAHRENHEIT = apart("°F", "f|deg(rees?)?f|fahrenheit");
    static final Unit DEGREE = apart("°", "deg(rees?)?");
    static final Unit AIR_SATURATION = apart("% air saturation", "%(as|sat(ur(ation)?)?)");

    /** A µ that an encoding has lost. */
    private static final Pattern LOST_MICRO = Pattern.compile("(?iu)^[?\\uFFFD]+(?=mol|m$)|âμ|μ|micro");

    private static final Pattern SUBSTANCE = Pattern.compile("(?i)co2|h2o|photons?|quanta|air| or hours");
    private static final Pattern MARKS = Pattern.compile("per(?!cent)|-1|[^a-z0-9%]");
    private static final int LONGEST = 48;

    final String symbol;
    private final Size size;

    private Unit(String symbol, Size size) {
        this.symbol = symbol;
        this.size = size;
    }

    /** A common one, exactly as we write it. */
    static Unit withSymbol(String symbol) {
        for (Unit unit : SPELLINGS.keySet()) {
            if (unit.symbol.equals(symbol)) {
                return unit;
            }
        }
        if (!symbol.isEmpty()) {
            throw new IllegalStateException(symbol + " is no common unit.");
        }
        return NONE;
    }

    /** Any spelling of a common unit gives that one object. */
    static Optional<Unit> parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Optional.empty();
        }
        String folded = SUBSTANCE
                .matcher(LOST_MICRO.matcher(Cells.fold(text)).replaceAll("u"))
                .replaceAll("")
                .replaceAll("(?<=[a-z])[?\\uFFFD](?=\\d)", "-") // A raised minus that an encoding has lost.
                .strip();
        String lower = folded.toLowerCase(Locale.ROOT);
        if (lower.matches(
                "\\(?(m[ ./·]+s(ec)?(\\^?-1)?|ms\\^?-1)\\)?")) { // Without its marks it would be a millisecond.
            return Optional.of(METRE_PER_SECOND);
        }
        String plain =
                lower.equals("°") ? "deg" : MARKS.matcher(lower).replaceAll("").replaceFirst("(s|mol)1$", "$1");
        for (Map.Entry<Unit, Pattern> spelling : SPELLINGS.entrySet()) {
            if (spelling.getValue().matcher(plain).matches()) {
                return Optional.of(spelling.getKey());
            }
        }
        return UnitGrammar.parse(folded)
                .map(size -> common().stream()
                        .filter(unit -> Math.abs(new Unit(text, size).in(unit).orElse(0) - 1) < 1e-9)
                        .findFirst()
                        .orElse(new Unit(text, size)));
    }

    /** Empty if both units are stated, and do not measure the same. */
    static Optional<double[]> convert(double[] values, String from, String to) {
        if (from.isEmpty() || from.equals(to)) {
            return Optional.of(values);
        }
        Optional<Unit> stated = parse(from);
        Optional<Unit> wanted = to.isEmpty() ? Optional.of(NONE) : parse(to);
        OptionalDouble factor =
                stated.isPresent() && wanted.isPresent() ? stated.get().in(wanted.get()) : OptionalDouble.empty();
        return factor.isEmpty() ? Optional.empty() : Optional.of(Rows.map(values, x -> factor.getAsDouble() * x));
    }

    static List<Unit> common() {
        return List.copyOf(SPELLINGS.keySet());
    }

    /** How many of the other make one of this, if they measure the same. */
    OptionalDouble in(Unit other) {
        // Rounded, so that a power of ten stays exact.
        return size.dimensions.equals(other.size.dimensions) && Double.isFinite(size.factor)
                ? OptionalDouble.of(new BigDecimal(size.factor / other.size.factor)
                        .round(new MathContext(15))
                        .doubleValue())
                : OptionalDouble.empty();
    }

    /** The rate that gives one of this in so many seconds. */
    Unit per(double seconds) {
        Map<String, Integer> rate = new TreeMap<>(size.dimensions);
        rate.merge("s", -1, Integer::sum);
        return new Unit(symbol, new Size(size.factor / seconds, rate));
    }

    private static Unit known(String symbol, String spellings) {
        return spelled(
                new Unit(
                        symbol,
                        UnitGrammar.parse(Cells.fold(symbol).replace('μ', 'u')).orElseThrow()),
                spellings);
    }

    private static Unit apart(String symbol, String spellings) {
        return spelled(new Unit(symbol, new Size(1, Map.of(symbol, 1))), spellings);
    }

    private static Unit spelled(Unit unit, String spellings) {
        SPELLINGS.put(unit, Pattern.compile(spellings));
        return unit;
    }
}
