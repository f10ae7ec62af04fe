package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.leafsim.core.read.table.Row;
import org.leafsim.core.text.Suggestions;

/** What a column can stand for. Its unit, its range and its names are in {@code quantities.txt}. */
@SuppressWarnings("ImmutableEnumChecker") // A unit is never changed.
public enum Quantity {
    A("A"),
    GSW("gsw"),
    GSC("gsc"),
    CI("ci"),
    E("E"),
    LATENT_HEAT("latentHeat"),
    GPP("gpp"),
    PHI_PS2("phiPS2"),
    ETR("etr"),
    NPQ("npq"),
    ABSORPTANCE("absorptance"),
    CA("ca"),
    PPFD("ppfd"),
    SHORTWAVE("shortwave"),
    DS("ds"),
    VPD("vpd"),
    RH("rh"),
    PRESSURE("pressure"),
    T_LEAF("tLeaf"),
    T_AIR("tAir"),
    T_MIN("tMin"),
    T_MAX("tMax"),
    T_SAMPLE("tSample"),
    GBW("gbw"),
    VAPOUR_PRESSURE("vapourPressure"),
    DEW_POINT("dewPoint"),
    SPECIFIC_HUMIDITY("specificHumidity"),
    WIND("wind"),
    LONGWAVE("longwave"),
    BEAM("beam"),
    REFLECTED("reflected"),
    DIFFUSE("diffuse"),
    DIFFUSE_PPFD("diffusePpfd"),
    DIFFUSE_SHARE("diffuseShare"),
    SUN_HEIGHT("sunHeight"),
    LAI("lai"),
    DAY_LENGTH("dayLength"),
    O2("o2"),
    OXYGEN("oxygen"),
    PSI_SOIL("psiSoil"),
    TIME("seconds"),
    DATE("date"),
    YEAR("year"),
    MONTH("month"),
    DAY("day"),
    DOY("doy"),
    HOUR("hour"),
    MINUTE("minute"),
    SECOND("second");

    /** µmol of photons per joule of daylight between 400 and 700 nm. */
    private static final double PHOTONS_PER_JOULE = 4.6;

    /** What loggers write for "no value". One counts as that only where it cannot be a measurement. */
    static final Set<Double> CODES = Set.of(
            -99.0, -99.9, -99.99, -888.0, -888.88, -999.0, -999.9, -999.99, -8888.0, -9900.0, -32768.0, -999999.0, 99.9,
            999.0, 999.9, 6999.0, 7999.0, 9999.0, 9999.9, 32767.0, 65535.0, 99999.0, 999999.0);

    public static final List<Quantity> OFFERED = under("offered");
    static final List<Quantity> LESSER = under("lesser");
    public static final List<Quantity> FLUXES = under("flux");

    public final String key;
    final Unit unit;
    private final double least;
    private final double most;

    Quantity(String key) {
        Row row = Listing.QUANTITIES.row(key);
        this.key = key;
        unit = Units.of(row.cell(1));
        least = row.cell(2).isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(row.cell(2));
        most = row.cell(3).isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(row.cell(3));
    }

    static Quantity withKey(String key) {
        return among(List.of(values()), key)
                .orElseThrow(() -> Suggestions.unknown(
                        "key", key, Arrays.stream(values()).map(q -> q.key).toList()));
    }

    public static Optional<Quantity> among(Collection<Quantity> some, String key) {
        return some.stream().filter(quantity -> quantity.key.equals(key)).findFirst();
    }

    private static List<Quantity> under(String section) {
        return Listing.QUANTITIES.section(section).stream()
                .map(row -> withKey(row.cell(0)))
                .toList();
    }

    /** Whether it is a day's least or greatest temperature. */
    public boolean isExtreme() {
        return this == T_MIN || this == T_MAX;
    }

    /** Whether trouble with it stops a run. */
    public boolean isNeeded() {
        return isExtreme() || OFFERED.contains(this);
    }

    /** The unit of its values once they are read. */
    public String symbol() {
        return this == RH ? "%" : unit.symbol;
    }

    /** The note for a lesser driver that had to be left at its default. */
    public String notTaken(String problem) {
        return "The driver " + key + " is not taken from the file: " + problem;
    }

    boolean accepts(Unit other) {
        return converter(other).isPresent() || isTotal(other) || (this == OXYGEN && Units.isTension(other));
    }

    boolean accepts(String spelling) {
        return Units.parse(spelling).filter(this::accepts).isPresent();
    }

    /** Whether this is radiation, and the unit that of its total over a row's interval. */
    boolean isTotal(Unit other) {
        return (this == PPFD || this == DIFFUSE_PPFD || unit.equals(Units.WATT))
                && converter(other.per(1)).isPresent();
    }

    /** To its own unit. Some of another dimension still convert. */
    Optional<DoubleUnaryOperator> converter(Unit other) {
        if (unit.equals(Units.CELSIUS) && (other.symbol.equals("K") || other.equals(Units.FAHRENHEIT))) {
            return Optional.of(other.equals(Units.FAHRENHEIT) ? x -> (x - 32) / 1.8 : x -> x - 273.15);
        }
        double across =
                switch (this) {
                    case CA, CI -> 10 * other.in(Units.of("Pa")); // At 1 bar.
                    case VPD -> other.equals(DS.unit) ? 0.1 : Double.NaN;
                    case O2 -> 10 * other.in(Units.KILOPASCAL);
                    case PPFD, DIFFUSE_PPFD -> PHOTONS_PER_JOULE * other.in(Units.WATT);
                    case OXYGEN -> 1000 / 31.998 * other.in(Units.of("mg L⁻¹"));
                    default -> Double.NaN;
                };
        double factor = Double.isNaN(across) ? other.in(unit) : across;
        return Double.isNaN(factor) ? Optional.empty() : Optional.of(x -> factor * x);
    }

    /** In its own unit. */
    boolean isPossible(double value) {
        return value >= least && value <= most;
    }

    /** Whether a number stands for a missing one, in whatever unit the column is. */
    public boolean isCode(double written) {
        return written <= -99 && this != PSI_SOIL && !isPossible(written) && CODES.contains(written);
    }

    /** Of a column's larger values. No air has only a trace of CO2 or of water, and no weather only a trace of wind. */
    boolean isPlausible(double large) {
        return isPossible(large)
                && !(this == CA && large > 0 && large < 1)
                && !(this == RH && large > 0 && large < 0.012)
                && !(this == WIND && large > 0 && large < 0.1);
    }
}
