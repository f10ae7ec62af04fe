package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.leafsim.core.read.table.Cells;

/** The units that files use, by the many ways they spell them. */
enum Unit {
    MICROMOL_FLUX("µmol m⁻² s⁻¹", "umolm2s|umolsm2|umolms|umolm2sec|uem2s|ue|umol"),
    MILLIMOL_FLUX("mmol m⁻² s⁻¹", "mmolm2s|mmolsm2|mmolms|mmol"),
    MOL_FLUX("mol m⁻² s⁻¹", "molm2s|molsm2|molms|mol"),
    WATT("W m⁻²", "wm2|wm|wattsm2|wattsmeter2"),
    KILOWATT("kW m⁻²", "kwm2"),
    PPM("µmol mol⁻¹", "umolmol|ppm|ppmv|vpm|ubar|ull"),
    PER_MILLE("mmol mol⁻¹", "mmolmol|pakpa|mbarbar|ppth|ppt"),
    FRACTION("fraction", "fraction|molmol|frac"),
    PERCENT("%", "%|percent|pct|%rh"),
    PASCAL("Pa", "pa"),
    HECTOPASCAL("hPa", "hpa|mbar|mb|millibar"),
    KILOPASCAL("kPa", "kpa"),
    MEGAPASCAL("MPa", "mpa"),
    BAR("bar", "bar"),
    CELSIUS("°C", "c|degc|degreesc|oc|celsius|degreescelsius"),
    KELVIN("K", "k|kelvin|degk"),
    FAHRENHEIT("°F", "f|degf|fahrenheit"),
    MICROMOLAR("µM", "um|umoll|nmolml"),
    MILLIGRAM_PER_LITRE("mg L⁻¹", "mgl"),
    METRE_PER_SECOND("m s⁻¹", "mps|met(er|re)s?sec(ond)?"),
    KILOMETRE_PER_HOUR("km h⁻¹", "kmh|kmhr|kph"),
    MILLISECOND("ms", "ms|msec"),
    SECOND("s", "s|sec|secs|seconds?"),
    MINUTE("min", "min|mins|minutes?"),
    HOUR("h", "h|hr|hrs|hours?"),
    DAY("d", "d|days?");

    /** A µ that an encoding has lost. */
    private static final Pattern LOST_MICRO = Pattern.compile("^[?\\uFFFD]+(?=mol|m$)|âμ|μ|micro");

    private static final Pattern NOISE = Pattern.compile("co2|h2o|photons?|quanta|air|per(?!cent)|-1|[^a-z0-9%]");
    private static final int LONGEST = 48;

    final String symbol;

    private final Pattern spellings;

    Unit(String symbol, String spellings) {
        this.symbol = symbol;
        this.spellings = Pattern.compile(spellings);
    }

    static Optional<Unit> parse(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String folded =
                LOST_MICRO.matcher(Cells.fold(text).toLowerCase(Locale.ROOT)).replaceAll("u");
        if (folded.matches("m[ ./·]+s(ec)?(\\^?-1)?|ms\\^?-1")) {
            return Optional.of(METRE_PER_SECOND);
        } // Without its marks it would be a millisecond.
        String plain = NOISE.matcher(folded).replaceAll("").replaceFirst("s1$", "s");
        return Arrays.stream(values())
                .filter(unit -> unit.spellings.matcher(plain).matches())
                .findFirst();
    }
}
