package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.leafsim.core.text.Suggestions;

/**
 * What a column can stand for, and the names that instruments and people give it, best first. Names are compared in
 * lower case, without punctuation.
 */
enum Quantity {
    A("A", Scale.FLUX, "a photo anet an pn assimilation netassimilation photosynthesis netphotosynthesis uptake"),
    GSW("gsw", Scale.CONDUCTANCE, "gsw cond gh2o gsh2o gs gst stomatalconductance conductance"),
    GSC("gsc", Scale.CONDUCTANCE, "gsc gsco2 gco2"),
    CI("ci", Scale.CO2, "ci intercellularco2"),
    CA("ca", Scale.CO2, "ca co2s co2a co2fmds co2f co2 ambientco2 catm co2air co2r"),
    PPFD("ppfd", Scale.LIGHT, "qin pari partop ppfd ppfdin ppfdinf par parin parden pfd light lightintensity q solarr"),
    SHORTWAVE(
            "shortwave",
            Scale.SHORTWAVE,
            "shortwave swinf swin swinfmds swdown rg slrw slrkw srad ghi solarradiation globalradiation"),
    DS("ds", Scale.MOLE_FRACTION, "ds"),
    VPD("vpd", Scale.VAPOUR, "vpdleaf vpdl vpdf vpdfmds vpdpi vpd vpdair vpda"),
    RH("rh", Scale.HUMIDITY, "rh rhs rhcham relativehumidity humidity relhum rhair"),
    PRESSURE("pressure", Scale.PRESSURE, "pressure paf pa press patm pamb airpressure pair bp baro"),
    T_LEAF("tLeaf", Scale.TEMPERATURE, "tleafcnd ctleaf tleaf leaftemperature leaftemp"),
    T_AIR("tAir", Scale.TEMPERATURE, "tair taf tafmds ta airtc airtemperature airtemp airt temp temperature tcuv"),
    GBW("gbw", Scale.BOUNDARY_LAYER, "gbw blcond"),
    VAPOUR_PRESSURE("vapourPressure", Scale.VAPOUR, "vapourpressure vaporpressure eair ea"),
    DEW_POINT("dewPoint", Scale.TEMPERATURE, "dewpoint tdew dewpointtemperature dewpt"),
    WIND("wind", Scale.SPEED, "wind wsf ws windspeed wspd wsms"),
    LONGWAVE("longwave", Scale.SHORTWAVE, "longwave lwinf lwin lwinfmds lwdown"),
    O2("o2", Scale.AIR_OXYGEN, "o2 oxygen"),
    OXYGEN(
            "oxygen",
            Scale.DISSOLVED_OXYGEN,
            "oxygen o2concentration o2concentrationa 1ao2concentration ao2concentration o2concentrationb"
                    + " 1bo2concentration bo2concentration oxygenconcentration o2"),
    PSI_SOIL("psiSoil", Scale.WATER_POTENTIAL, "psisoil soilwaterpotential"),
    TIME(
            "seconds",
            Scale.TIME,
            "seconds timestampstart timestamp epoch unixtime time datetime exceltime hhmmss clock timeofday elapsed"
                    + " elapsedtime ftime timestampend t sec secs minutes"),
    DATE("date", Scale.COUNT, "date"),
    YEAR("year", Scale.COUNT, "year yr yyyy"),
    MONTH("month", Scale.COUNT, "month mo"),
    DAY("day", Scale.COUNT, "day dd"),
    DOY("doy", Scale.COUNT, "doy dayofyear jday julianday"),
    HOUR("hour", Scale.COUNT, "hour hr hh hhmm hours"),
    MINUTE("minute", Scale.COUNT, "minute min"),
    SECOND("second", Scale.COUNT, "second");

    /** A Campbell logger's processing, and AmeriFlux's sensor positions. */
    private static final Pattern QUALIFIER = Pattern.compile("(?i)(_(avg|mean|smp)|(_PI_F)?_\\d_\\d_[\\dA]|_PI_F)$");

    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");

    final String key;
    final Scale scale;
    private final String names;

    Quantity(String key, Scale scale, String names) {
        this.key = key;
        this.scale = scale;
        this.names = " " + names + " ";
    }

    static Quantity withKey(String key) {
        return Arrays.stream(values())
                .filter(quantity -> quantity.key.equals(key))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown(
                        "key", key, Arrays.stream(values()).map(q -> q.key).toList()));
    }

    static List<Quantity> named(String name) {
        String word = " " + simplify(name) + " ";
        return Arrays.stream(values())
                .filter(quantity -> quantity.names.contains(word))
                .toList();
    }

    static String simplify(String name) {
        // A repeated name or a difference, as in ΔCO2, is not the quantity itself.
        if (name.contains("#") || name.startsWith("Δ") || name.startsWith("?") || name.endsWith("%")) {
            return name;
        }
        return PUNCTUATION
                .matcher(QUALIFIER.matcher(name).replaceFirst("").toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    /** Lower is better; negative if the name is none of this quantity's. */
    int rank(String name) {
        return names.indexOf(" " + simplify(name) + " ");
    }

    boolean accepts(Unit unit) {
        return scale.converter(unit).isPresent();
    }
}
