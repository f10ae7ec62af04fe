package org.leafsim.core.read.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leafsim.core.text.Suggestions;

/**
 * What a column can stand for: its scale, the values that are physically possible, and the names that people give it, best
 * first. A name with a question mark counts only where the column's unit settles it. {@link Format} has each source's own names.
 */
enum Quantity {
    A(
            "A",
            Scale.FLUX,
            -90,
            2000,
            "a photo anet an pn assimilation netassimilation photosynthesis netphotosynthesis uptake"),
    GSW("gsw", Scale.CONDUCTANCE, -2, 20, "gsw cond gh2o gsh2o gs gst stomatalconductance conductance"),
    GSC("gsc", Scale.CONDUCTANCE, -2, 20, "gsc gsco2 gco2"),
    CI("ci", Scale.CO2, -90, 50_000, "ci intercellularco2"),
    E("E", Scale.TRANSPIRATION, -20, 100, "e trmmol transpiration emm eapparent"),
    LATENT_HEAT("latentHeat", Scale.SHORTWAVE, -500, 1500, "latentheat le latentheatflux qle"),
    PHI_PS2(
            "phiPS2",
            Scale.RATIO,
            -0.1,
            1,
            "phips2 phipsii phi2 phiii yii psii ps2 fqfm deltaffm effectivequantumyield"),
    ETR("etr", Scale.FLUX, -10, 2000, "etr etrii lef electrontransportrate"),
    NPQ("npq", Scale.RATIO, -0.5, 30, "npq"),
    ABSORPTANCE("absorptance", Scale.RATIO, 0.05, 1, "absorptance leafabsorptance leafabs alpha etrfac etrf abs"),
    CA("ca", Scale.CO2, -20, 50_000, "ca co2s co2a co2 ambientco2 catm co2air atmosphereco2 co2r"),
    PPFD(
            "ppfd",
            Scale.LIGHT,
            -60,
            6000,
            "qin pari partop ppfd ppfdin par parin parden pfd light lightintensity q solarr qamb photonflux ?solar ?radiation ?irradiance ?rad ?quantum"),
    SHORTWAVE(
            "shortwave",
            Scale.SHORTWAVE,
            -60,
            2000,
            "shortwave swin swdown rg slrw slrkw slrmj srad radn ghi solarradiation globalradiation shortwaveradiation solarrad solrad"
                    + " globalhorizontalradiation rsds irrad ssrd ?solar ?radiation ?irradiance ?irradiation ?rad ?rs ?sw"),
    DS("ds", Scale.MOLE_FRACTION, -20, 300, "ds"),
    VPD("vpd", Scale.VAPOUR, -2, 32, "vpdleaf vpdl vpd vpdair vpda vapourpressuredeficit vaporpressuredeficit"),
    RH(
            "rh",
            Scale.HUMIDITY,
            0,
            1.2,
            "rh rhs rhcham relativehumidity humidity relhum relhumidity rhum rhair airrh airhumidity"),
    PRESSURE(
            "pressure",
            Scale.PRESSURE,
            20,
            150,
            "pressure pa press patm pamb airpressure pair bp baro surfacepressure barometricpressure atmosphericpressure"),
    T_LEAF("tLeaf", Scale.TEMPERATURE, -90, 70, "tleafcnd ctleaf tleaf leaftemperature leaftemp "),
    T_AIR(
            "tAir",
            Scale.TEMPERATURE,
            -90,
            70,
            "tair ta airtc airtemperature airtemp airt drybulb drybulbtemperature temp temperature tmean tavg tcuv ?t"),
    T_MIN(
            "tMin",
            Scale.TEMPERATURE,
            -90,
            70,
            "tmin mint mintemp tempmin mintemperature minimumtemperature temperaturemin tasmin airtcmin"),
    T_MAX(
            "tMax",
            Scale.TEMPERATURE,
            -90,
            70,
            "tmax maxt maxtemp tempmax maxtemperature maximumtemperature temperaturemax tasmax airtcmax"),
    T_SAMPLE(
            "tSample",
            Scale.TEMPERATURE,
            -5,
            70,
            "sampletemp sampletemperature watertemp watertemperature sensortemperature opticaltemp fixedtemp blocktemp"),
    GBW("gbw", Scale.BOUNDARY_LAYER, 0, 1e4, "gbw blcond"),
    VAPOUR_PRESSURE("vapourPressure", Scale.VAPOUR, 0, 32, "vapourpressure vaporpressure eair ea vp vap"),
    DEW_POINT("dewPoint", Scale.TEMPERATURE, -90, 70, "dewpoint tdew dewpointtemperature dewpt dewp dewtemp"),
    WIND("wind", Scale.SPEED, 0, 90, "wind ws windspeed wspd wsms"),
    LONGWAVE("longwave", Scale.SHORTWAVE, 0, 1500, "longwave lwin lwdown"),
    BEAM("beam", Scale.SHORTWAVE, -60, 2000, "directradiation gbi"),
    REFLECTED("reflected", Scale.SHORTWAVE, -60, 2000, "gri"),
    DIFFUSE(
            "diffuse",
            Scale.SHORTWAVE,
            -60,
            2000,
            "swdif dhi gdi gdh allskysfcswdiff diffuseradiation diffusehorizontal swdiffuse rgdif ?diffuse"),
    DIFFUSE_PPFD("diffusePpfd", Scale.LIGHT, -60, 6000, "ppfddif pardif ppfddiffuse pardiffuse diffuseppfd diffusepar"),
    DIFFUSE_SHARE("diffuseShare", Scale.HUMIDITY, 0, 1.2, "diffuseshare diffusefraction fdiff fdif"),
    SUN_HEIGHT("sunHeight", Scale.ANGLE, -90, 90, "sunheight solarelevation sunelevation"),
    LAI("lai", Scale.RATIO, 0, 15, "lai leafareaindex laid"),
    DAY_LENGTH("dayLength", Scale.TIME, "dayl"),
    O2("o2", Scale.AIR_OXYGEN, 0, 1000, "o2 oxygen"),
    OXYGEN(
            "oxygen",
            Scale.DISSOLVED_OXYGEN,
            -50,
            2500,
            "oxygen o2concentration o2concentrationa 1ao2concentration ao2concentration o2concentrationb"
                    + " 1bo2concentration bo2concentration oxygenconcentration o2 oxy dissolvedoxygen"),
    PSI_SOIL("psiSoil", Scale.WATER_POTENTIAL, -20, 20, "psisoil soilwaterpotential"),
    TIME(
            "seconds",
            Scale.TIME,
            "seconds timestampstart startdatetime timestamp epoch unixtime time datetime exceltime hhmmss clock timeofday elapsed"
                    + " elapsedtime ftime logtime timestampend t sec secs minutes"),
    DATE("date", Scale.COUNT, "date"),
    YEAR("year", Scale.COUNT, "year yr yyyy"),
    MONTH("month", Scale.COUNT, "month mo mon"),
    DAY("day", Scale.COUNT, "day dd dy"),
    DOY("doy", Scale.COUNT, "doy dayofyear jday julianday yday"),
    HOUR("hour", Scale.COUNT, "hour hr hh hhmm hours hourstart hourend"),
    MINUTE("minute", Scale.COUNT, "minute min"),
    SECOND("second", Scale.COUNT, "second");

    private static final Map<String, List<Quantity>> BY_WORD = new HashMap<>();

    static {
        for (Quantity quantity : values()) {
            for (String word : quantity.names.replace("?", "").strip().split(" ", -1)) {
                BY_WORD.computeIfAbsent(word, key -> new ArrayList<>()).add(quantity);
            }
        }
    }

    final String key;
    final Scale scale;
    private final double least;
    private final double most;
    private final String names;

    Quantity(String key, Scale scale, String names) {
        this(key, scale, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, names);
    }

    Quantity(String key, Scale scale, double least, double most, String names) {
        this.key = key;
        this.scale = scale;
        this.least = least;
        this.most = most;
        this.names = " " + names + " ";
    }

    static Quantity withKey(String key) {
        return Arrays.stream(values())
                .filter(quantity -> quantity.key.equals(key))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown(
                        "key", key, Arrays.stream(values()).map(q -> q.key).toList()));
    }

    /** Those that a name can stand for, with the right unit. */
    static List<Quantity> named(List<ColumnName> readings) {
        return readings.stream()
                .flatMap(reading -> BY_WORD.getOrDefault(reading.word(), List.of()).stream())
                .sorted()
                .distinct()
                .toList();
    }

    static List<Quantity> named(String name) {
        return named(ColumnName.readings(name));
    }

    /** Lower is better; negative if the name is none of this quantity's. */
    int rank(List<ColumnName> readings, String unit) {
        for (ColumnName reading : readings) {
            int rank = names.indexOf(" " + reading.word() + " ");
            int vague = names.indexOf(" ?" + reading.word() + " ");
            // Radiation in watts is all of the sun's, unless its name says that it is PAR.
            if (rank >= 0
                    || (vague >= 0
                            && Unit.parse(unit)
                                    .filter(one -> accepts(one) && (this != PPFD || !SHORTWAVE.accepts(one)))
                                    .isPresent())) {
                return Math.max(rank, vague);
            }
        }
        return -1;
    }

    /** Whether it is a day's least or greatest temperature. */
    boolean isExtreme() {
        return this == T_MIN || this == T_MAX;
    }

    boolean accepts(Unit unit) {
        return scale.converter(unit).isPresent()
                || scale.isTotal(unit)
                || (this == OXYGEN && unit.equals(Unit.AIR_SATURATION));
    }

    /** In the scale's own unit. */
    boolean isPossible(double value) {
        return value >= least && value <= most;
    }

    /** Of a column's larger values. No air has only a trace of CO2 or of water. */
    boolean isPlausible(double large) {
        return isPossible(large)
                && !(this == CA && large > 0 && large < 1)
                && !(this == RH && large > 0 && large < 0.012);
    }
}
