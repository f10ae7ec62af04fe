package org.leafsim.core.read.measure;

import static org.leafsim.core.read.measure.Quantity.BEAM;
import static org.leafsim.core.read.measure.Quantity.CA;
import static org.leafsim.core.read.measure.Quantity.DATE;
import static org.leafsim.core.read.measure.Quantity.DEW_POINT;
import static org.leafsim.core.read.measure.Quantity.DIFFUSE;
import static org.leafsim.core.read.measure.Quantity.DOY;
import static org.leafsim.core.read.measure.Quantity.GSW;
import static org.leafsim.core.read.measure.Quantity.LONGWAVE;
import static org.leafsim.core.read.measure.Quantity.MONTH;
import static org.leafsim.core.read.measure.Quantity.O2;
import static org.leafsim.core.read.measure.Quantity.OXYGEN;
import static org.leafsim.core.read.measure.Quantity.PHI_PS2;
import static org.leafsim.core.read.measure.Quantity.PPFD;
import static org.leafsim.core.read.measure.Quantity.PRESSURE;
import static org.leafsim.core.read.measure.Quantity.REFLECTED;
import static org.leafsim.core.read.measure.Quantity.RH;
import static org.leafsim.core.read.measure.Quantity.SHORTWAVE;
import static org.leafsim.core.read.measure.Quantity.TIME;
import static org.leafsim.core.read.measure.Quantity.T_AIR;
import static org.leafsim.core.read.measure.Quantity.T_MAX;
import static org.leafsim.core.read.measure.Quantity.T_MIN;
import static org.leafsim.core.read.measure.Quantity.VAPOUR_PRESSURE;
import static org.leafsim.core.read.measure.Quantity.VPD;
import static org.leafsim.core.read.measure.Quantity.WIND;
import static org.leafsim.core.read.measure.Quantity.YEAR;
import static org.leafsim.core.read.measure.Stamping.END;
import static org.leafsim.core.read.measure.Stamping.MIDDLE;
import static org.leafsim.core.read.measure.Stamping.START;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.read.table.TextLayout;

/** The kinds of file that have conventions of their own, in the order in which they are tried. Any other is a plain table. */
@SuppressWarnings("ImmutableEnumChecker") // A source is not changed once it is filled in.
enum Format {
    TOA5(
            "Campbell TOA5",
            new Source()
                    .opening("(?i)\\A\\W*TOA5")
                    .column(SHORTWAVE, "slrmj", "MJ m-2")
                    .means(END)),
    LI_6800(
            "LI-6800",
            new Source()
                    .opening("(?i)\\A\\W*Header]")
                    .having("obs elapsed gsw")
                    .inUsualUnits()
                    .unit(GSW, "mol m-2 s-1")
                    .unit(O2, "%")),
    LI_600("LI-600", new Source().having("gsw qamb").inUsualUnits()),
    LI_6400(
            "LI-6400",
            new Source()
                    .having("photo cond")
                    .inUsualUnits()
                    .unit(GSW, "mol m-2 s-1")
                    .column(O2, "Oxygen%", "%")
                    .unit(O2, "%")),
    GASANALYZER("gasanalyzer", new Source().having("gasexa").inUsualUnits().unit(O2, "%")),
    WALZ(
            "Walz GFS-3000",
            new Source()
                    .having("gh2o")
                    .inUsualUnits()
                    .column(PHI_PS2, "yield", "")
                    .unit(GSW, "mmol m-2 s-1")),
    CIRAS("CIRAS", new Source().having("co2r pari gs").inUsualUnits().unit(GSW, "mmol m-2 s-1")),
    PAM(
            "Walz PAM",
            new Source()
                    .having("par yield etr")
                    .having("par yii")
                    .inUsualUnits()
                    .column(PHI_PS2, "yield", "")),
    REDDYPROC(
            "REddyProc",
            new Source()
                    .having("year doy hour rg")
                    .having("datetime rg tair")
                    .inUsualUnits()
                    .unit(SHORTWAVE, "W m-2")
                    .unit(VPD, "hPa")
                    .means(END)),
    FLUXNET(
            "FLUXNET, AmeriFlux or ICOS",
            new Source()
                    .having("timestampstart")
                    .having("timestampend")
                    .having("vpdf")
                    .inUsualUnits()
                    .unit(VPD, "hPa")
                    .unit(SHORTWAVE, "W m-2")),
    NEON(
            "NEON",
            new Source()
                    .having("startdatetime enddatetime")
                    .inUsualUnits()
                    .column(T_AIR, "tempsingle temptriple temprh", "°C")
                    .column(PRESSURE, "stapres", "kPa")
                    .column(SHORTWAVE, "insw shortrad glorad", "W m-2")
                    .column(LONGWAVE, "inlw", "W m-2")),
    PVGIS(
            "PVGIS",
            new Source()
                    .opening("(?m)^\"?time\\S{0,6}[,;\\t].*(T2m|G[bd]?\\([hi]\\)).*\\R+\"?\\d{8}:")
                    .having("time gh")
                    .having("time gi")
                    .having("gbi gdi")
                    .laidOut(TextLayout.under("time\\b", "\\d{8}:", '\0'))
                    .column(SHORTWAVE, "gh gi", "W m-2")
                    .column(BEAM, "gbi", "W m-2")
                    .column(DIFFUSE, "gdi gdh", "W m-2")
                    .column(REFLECTED, "gri", "W m-2")
                    .column(LONGWAVE, "irh", "W m-2")
                    .column(T_AIR, "t2m", "°C")
                    .column(PRESSURE, "sp", "Pa")
                    .column(WIND, "ws10m", "m s-1")
                    .unit(RH, "%")
                    .radiationMeans(MIDDLE)
                    .ofTypicalYears()),
    NASA_POWER(
            "NASA POWER",
            new Source()
                    .opening("\\A\\W*BEGIN HEADER")
                    .having("allskysfcswdwn")
                    .having("t2m rh2m")
                    .column(SHORTWAVE, "allskysfcswdwn", "")
                    .column(PPFD, "allskysfcpartot", "W m-2")
                    .column(LONGWAVE, "allskysfclwdwn", "")
                    .column(T_AIR, "t2m", "°C")
                    .column(T_MIN, "t2mmin", "°C")
                    .column(T_MAX, "t2mmax", "°C")
                    .column(DEW_POINT, "t2mdew", "°C")
                    .column(RH, "rh2m", "%")
                    .column(PRESSURE, "ps", "kPa")
                    .column(WIND, "ws2m ws10m", "m s-1")
                    .column(MONTH, "mm", "")
                    .means(START)),
    OPEN_METEO(
            "Open-Meteo",
            new Source()
                    .opening("\\A.{0,15}latitude\\W+longitude\\W+elevation\\W+utc_offset")
                    .laidOut(TextLayout.under("(location_id\\W)?time\\b", "\\d", '\0'))
                    .having("temperature2m")
                    .having("temperature2mmax")
                    .column(T_MIN, "temperature2mmin", "")
                    .column(T_MAX, "temperature2mmax", "")
                    .unit(WIND, "km h-1")
                    .radiationMeans(END)),
    NSRDB(
            "NSRDB",
            new Source()
                    .opening("(?im)^\\W*Source\\W+Location.?ID")
                    .inUsualUnits()
                    .column(T_AIR, "tdry", "°C")
                    .radiationMeans(MIDDLE)
                    .ofTypicalYears()),
    TMY3(
            "TMY3",
            new Source()
                    .having("ghi drybulb rhum")
                    .site("\\A(?:[^\\t]*\\t){3}(?<zone>\\S+)\\t(?<lat>\\S+)\\t(?<lon>\\S+)\\t(?<height>\\S+)")
                    .radiationMeans(END)
                    .ofTypicalYears()),
    EPW(
            "EPW",
            new Source()
                    .opening("\\A\\W*LOCATION,.*\\R+DESIGN CONDITIONS")
                    .laidOut(TextLayout.nameless(
                            "year|month|day|hour|minute|flags|dry bulb (C)|dew point (C)|relative humidity (%)|pressure (Pa)"
                                    + "|extraterrestrial horizontal|extraterrestrial normal|longwave (W m-2)|global horizontal radiation (W m-2)|direct normal|diffuse horizontal (W m-2)|global illuminance|direct illuminance"
                                    + "|diffuse illuminance|zenith luminance|wind direction|wind speed (m s-1)|sky cover|opaque sky cover|visibility|ceiling|weather observed|weather codes|precipitable water"
                                    + "|aerosol depth|snow depth|days since snow|albedo|precipitation (mm)|precipitation hours",
                            "\\d{1,4},\\d+,\\d+,", ','))
                    .site("\\A(?:[^\\t]*\\t){6}(?<lat>\\S+)\\t(?<lon>\\S+)\\t(?<zone>\\S+)\\t(?<height>\\S+)")
                    .radiationMeans(END)
                    .ofTypicalYears()),
    ICASA(
            "NASA POWER, for DSSAT",
            dssat("\\bWTHLAT\\b(?s:.*)")
                    .unit(WIND, "m s-1")
                    .column(RH, "rh2m", "%")
                    .column(T_AIR, "t2m", "°C")
                    .column(YEAR, "weyr", "")
                    .column(DOY, "weday", "")),
    DSSAT("DSSAT", dssat("").unit(WIND, "km d-1")),
    APSIM(
            "APSIM",
            new Source()
                    .opening("(?im)\\[weather\\.met\\.weather]|^ *tav *=")
                    .laidOut(TextLayout.under("(?i)(?=[^!=]*\\bradn\\b)[^!=]*\\bmaxt\\b", "[^!]", '\0'))
                    .unit(SHORTWAVE, "MJ m-2 d-1")
                    .unit(VAPOUR_PRESSURE, "hPa")),
    CABO(
            "CABO",
            new Source()
                    .opening(
                            "(?m)^ *(?:[-\\d.]+ +){4}[-\\d.]+ *\\R(?:\\*.*\\R){0,50} *-?\\d+ +\\d{4} +\\d{1,3}(?: +[-\\d.]+){6} *$")
                    .laidOut(TextLayout.nameless(
                            "station|year|doy|irradiation (kJ m-2 d-1)|tmin (C)|tmax (C)|vapour pressure (kPa)|wind (m s-1)|precipitation (mm)",
                            "\\d+ \\d{4} \\d+( \\S+){6}",
                            ' '))
                    .site("(?m)^[-\\d.]+\\t(?<lat>[-\\d.]+)\\t(?<height>[-\\d.]+)\\t\\S+\\t\\S+$")
                    .refusing(
                            "(?m)^(?:[-\\d.]+\\t){3}0?\\.0*[1-9]\\d*\\t0?\\.\\d+$",
                            "its Ångström coefficients are positive, so its fourth column has hours of sunshine. Convert those to irradiation first.")),
    PCSE(
            "PCSE",
            new Source()
                    .opening("(?i)\\bHasSunshine\\b")
                    .inUsualUnits()
                    .unit(SHORTWAVE, "kJ m-2 d-1")
                    .unit(VAPOUR_PRESSURE, "kPa")
                    .refusing(
                            "(?i)HasSunshine\\W+True|HasSunshine\\s*\\n.*\\t(true|1(e0)?)\\s*\\n",
                            "it says HasSunshine, so IRRAD has hours of sunshine. Convert those to irradiation first.")),
    DAYMET(
            "Daymet",
            new Source()
                    .opening("(?i)\\bDaymet Software")
                    .having("yday srad dayl")
                    .unit(SHORTWAVE, "W m-2")
                    .unit(VAPOUR_PRESSURE, "Pa")),
    BIOCRO("BioCro", new Source().having("doy hour solar temp rh").column(PPFD, "solar", "umol m-2 s-1")),
    PLANTMETEO(
            "PlantMeteo",
            new Source()
                    .having("hourstart")
                    .having("riparf")
                    .having("riswf")
                    .having("reswf")
                    .column(PPFD, "riparf reparf", "W m-2")
                    .column(SHORTWAVE, "riswf reswf", "W m-2")
                    .column(T_AIR, "t", "°C")
                    .column(PRESSURE, "p", "")
                    .means(START)),
    HOBO("HOBO", new Source().opening("\\A\\W*Plot Title")),
    OROBOROS(
            "Oroboros",
            new Source()
                    .having("o2concentration")
                    .having("o2concentrationa")
                    .having("1ao2concentration")
                    .having("ao2concentration")
                    .unit(OXYGEN, "uM")),
    PYROSCIENCE(
            "PyroScience",
            new Source()
                    .opening("(?m)^Date\\tTime \\(HH:MM:SS\\)\\t|^Date \\[\\w+ Ch")
                    .laidOut(TextLayout.under("Date(\\tTime| \\[)", "\\d+[-/.]\\d+[-/.]\\d", '\t'))
                    .column(OXYGEN, "ch1 ch2 ch3 ch4", "")
                    .column(PRESSURE, "mbar", "mbar")
                    .column(TIME, "dt", "s")),
    PRESENS(
            "PreSens",
            new Source().having("logtime").having("deltat value phase").column(OXYGEN, "value", "")),
    LEAFSIM("leafsim", new Source().having("seconds psisoil").inUsualUnits().unit(O2, "mmol mol-1")),
    TABLE("table", new Source());

    private static final int OPENING_CHARS = 20_000;

    final String title;
    final Source source;

    Format(String title, Source source) {
        this.title = title;
        this.source = source;
    }

    /** The first number under the station's heading is its latitude, unless it is a code, which has no point. */
    private static Source dssat(String before) {
        return new Source()
                .opening("(?im)" + before + "^\\W{0,9}@ *(DATE|YRDAY|WEYR)\\b.*\\b(SRAD|TMAX|TMIN)\\b")
                .laidOut(TextLayout.under("(?i)@\\s*(DATE|YRDAY|WEYR)\\b", "\\d", ' ')
                        .inColumns())
                .inUsualUnits()
                .unit(SHORTWAVE, "MJ m-2 d-1")
                .unit(PPFD, "mol m-2 d-1")
                .column(DATE, "yrday", "")
                .column(VAPOUR_PRESSURE, "vapr", "kPa")
                .column(CA, "dco2", "ppm")
                .site(
                        "(?i)(?:INSI\\t\\w*LAT.*\\n(?:!.*\\n)*+(?:(?!-|\\d*\\.\\d)[^\\s]+\\t)?+(?:[a-z]\\S*\\t)*|@\\t?Latitude.*\\n)"
                                + "(?<lat>-?[\\d.]+)(?:\\t?(?<lon>-?[\\d.]+)(?:\\t(?<height>-?[\\d.]+))?)?");
    }

    static Optional<Format> ofText(String sample) {
        String start = sample.substring(0, Math.min(sample.length(), OPENING_CHARS));
        return Stream.of(values())
                .filter(format -> format.source.opening != null
                        && format.source.opening.matcher(start).find())
                .findFirst();
    }

    /** The opening is the file's first text; for a workbook, its remarks. */
    static Format of(RawTable table, String opening) {
        Set<String> names = table.columns().stream()
                .flatMap(
                        column -> Stream.of(column.heading(), Heading.of(column).name()))
                .flatMap(name -> Stream.concat(
                        Stream.of(ColumnName.plain(name)),
                        ColumnName.readings(name).stream().map(ColumnName::word)))
                .collect(Collectors.toSet());
        boolean ours = table.columns().get(0).heading().equals("seconds [s]");
        return ofText(opening)
                .or(() -> Stream.of(values())
                        .filter(format -> format.source.telltales.stream().anyMatch(names::containsAll))
                        .findFirst())
                .orElse(ours ? LEAFSIM : TABLE);
    }

    /** What any source means by a heading. */
    static Optional<Quantity> anyMeaning(String heading) {
        List<ColumnName> readings = ColumnName.readings(heading);
        return Stream.of(values())
                .flatMap(format -> format.aliases(readings))
                .filter(alias -> alias.word().length() > 2)
                .map(Source.Alias::quantity)
                .findFirst();
    }

    /** This source's own entries for a name. */
    Stream<Source.Alias> aliases(List<ColumnName> readings) {
        return source.aliases.stream()
                .filter(alias -> !alias.word().isEmpty()
                        && readings.stream().anyMatch(reading -> reading.word().equals(alias.word())));
    }

    /** The unit that a name stands for in this format, where the file itself gives none. */
    Optional<Unit> convention(Quantity quantity, String name) {
        String word = ColumnName.plain(name);
        return Stream.concat(
                        aliases(ColumnName.readings(name)),
                        source.aliases.stream().filter(alias -> alias.word().isEmpty()))
                .filter(alias -> alias.quantity() == quantity)
                .findFirst()
                .flatMap(alias -> Unit.parse(alias.unit()))
                .or(() -> Optional.ofNullable(
                        switch (quantity) {
                            case VPD -> word.startsWith("vpdl") ? Unit.KILOPASCAL : null;
                            case SHORTWAVE -> word.startsWith("slrkw") ? Unit.KILOWATT : null;
                            case TIME ->
                                word.equals("minutes")
                                        ? Unit.MINUTE
                                        : word.equals("time") || word.equals("t") ? null : Unit.SECOND;
                            case LAI, SUN_HEIGHT -> quantity.scale.own;
                            case A, CI, CA, PPFD, T_LEAF, T_AIR, T_MIN, T_MAX ->
                                source.modelUnits ? quantity.scale.own : null;
                            default -> null;
                        }));
    }

    boolean isLicor() {
        return this == LI_6800 || this == LI_6400;
    }

    /** Whether its many columns of a kind are known to be different things, and not a choice of sensors. */
    boolean isInstrument() {
        return isLicor()
                || EnumSet.of(LI_600, GASANALYZER, WALZ, CIRAS, OROBOROS, PYROSCIENCE, LEAFSIM)
                        .contains(this);
    }
}
