package org.leafsim.core.read.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leafsim.core.read.table.Column;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.read.table.Row;
import org.leafsim.core.read.table.TextLayout;

/** The kinds of file, in the order in which they are tried. What is particular to each is in {@code formats.txt}. */
@SuppressWarnings("ImmutableEnumChecker") // Nothing is changed after the constructor.
enum Format {
    TOA5("Campbell TOA5"),
    LI_6800("LI-6800"),
    LI_600("LI-600"),
    LI_6400("LI-6400"),
    GASANALYZER("gasanalyzer"),
    WALZ("Walz GFS-3000"),
    CIRAS("CIRAS"),
    PAM("Walz PAM"),
    REDDYPROC("REddyProc"),
    FLUXNET("FLUXNET, AmeriFlux or ICOS"),
    NEON("NEON"),
    PVGIS("PVGIS"),
    NASA_POWER("NASA POWER"),
    OPEN_METEO("Open-Meteo"),
    NSRDB("NSRDB"),
    TMY3("TMY3"),
    EPW("EPW"),
    ICASA("NASA POWER, for DSSAT"),
    DSSAT("DSSAT"),
    APSIM("APSIM"),
    CABO("CABO"),
    PCSE("PCSE"),
    DAYMET("Daymet"),
    BIOCRO("BioCro"),
    PLANTMETEO("PlantMeteo"),
    HOBO("HOBO"),
    OROBOROS("Oroboros"),
    PYROSCIENCE("PyroScience"),
    PRESENS("PreSens"),
    LEAFSIM("leafsim"),
    TABLE("table");

    private static final int OPENING_CHARS = 20_000;

    final String title;
    final Stamping stamping;

    /** Its own names for quantities. */
    final Names names = new Names();

    private final Map<String, List<Row>> statements = new HashMap<>();

    Format(String title) {
        this.title = title;
        take(title);
        for (Row row : all("column")) {
            names.add(Quantity.withKey(row.cell(1)), row.cell(2), row.cell(3));
        }
        stamping = is("means") ? Stamping.valueOf(said("means", 1).toUpperCase(Locale.ROOT)) : Stamping.NONE;
    }

    private void take(String section) {
        for (Row row : Listing.FORMATS.section(section)) {
            if (section.equals(title) || !row.cell(0).equals("opening")) {
                statements
                        .computeIfAbsent(row.cell(0), word -> new ArrayList<>())
                        .add(row);
            }
            if (row.cell(0).equals("like")) {
                take(row.cell(1));
            }
        }
    }

    /** From a text file's first lines, or a workbook's remarks. A plain table if they show nothing. */
    static Format ofOpening(String text) {
        String start = text.substring(0, Math.min(text.length(), OPENING_CHARS));
        String lower = start.toLowerCase(Locale.ROOT);
        for (Format format : values()) {
            for (Row row : format.all("opening")) {
                if (lower.contains(row.cell(1))
                        && Pattern.compile(row.cell(2)).matcher(start).find()) {
                    return format;
                }
            }
        }
        return TABLE;
    }

    static Format ofColumns(RawTable table) {
        Set<String> words = new HashSet<>();
        for (Column column : table.columns()) {
            words.add(ColumnName.plain(column.heading()));
            words.addAll(ColumnName.of(column.heading()).words());
            String name = Heading.of(column).name();
            words.add(ColumnName.plain(name));
            words.addAll(ColumnName.of(name).words());
        }
        for (Format format : values()) {
            for (Row row : format.all("having")) {
                if (words.containsAll(List.of(row.cell(1).split(" ", -1)))) {
                    return format;
                }
            }
        }
        return table.columns().get(0).heading().equals("seconds [s]") ? LEAFSIM : TABLE;
    }

    /** Whether its section has this statement. */
    boolean is(String statement) {
        return statements.containsKey(statement);
    }

    /** A cell of the statement; empty if there is none. */
    String said(String statement, int cell) {
        return is(statement) ? all(statement).get(0).cell(cell) : "";
    }

    /** Where the statement's regex is in a file's remarks. */
    Optional<Matcher> find(String statement, String remarks) {
        return is(statement)
                ? Optional.of(Pattern.compile(said(statement, 1)).matcher(remarks))
                        .filter(Matcher::find)
                : Optional.empty();
    }

    Optional<TextLayout> layout() {
        if (!is("table")) {
            return Optional.empty();
        }
        return Optional.of(new TextLayout(
                Map.of("tab", '\t', "comma", ',', "space", ' ').getOrDefault(said("table", 1), '\0'),
                Pattern.compile(is("header") ? said("header", 1) : "(?!)"),
                all("headings").stream()
                        .flatMap(row -> Stream.of(row.cell(1).split("\\|", -1)))
                        .toList(),
                Pattern.compile(said("table", 2)),
                is("aligned")));
    }

    /** The unit that a name stands for in this format, where the file itself gives none. */
    Optional<Unit> convention(Quantity quantity, String name) {
        List<String> stated = new ArrayList<>();
        for (Names.Meaning meaning : names.of(ColumnName.of(name))) {
            if (meaning.quantity() == quantity) {
                stated.add(meaning.unit());
            }
        }
        for (Row row : all("unit")) {
            if (row.cell(1).equals(quantity.key)) {
                stated.add(row.cell(2));
            }
        }
        if (!stated.isEmpty() && !stated.get(0).isEmpty()) {
            return Unit.parse(stated.get(0));
        }
        String word = ColumnName.plain(name);
        return Optional.ofNullable(
                switch (quantity) {
                    case VPD -> word.startsWith("vpdl") ? Unit.KILOPASCAL : null;
                    case SHORTWAVE -> word.startsWith("slrkw") ? Unit.KILOWATT : null;
                    case TIME -> word.equals("minutes") ? Unit.MINUTE : word.matches("time|t") ? null : Unit.SECOND;
                    case LAI, SUN_HEIGHT -> quantity.unit;
                    case RH -> is("usual-units") ? Unit.PERCENT : null;
                    case A, CI, CA, PPFD, T_LEAF, T_AIR, T_MIN, T_MAX -> is("usual-units") ? quantity.unit : null;
                    default -> null;
                });
    }

    boolean isLicor() {
        return this == LI_6800 || this == LI_6400;
    }

    private List<Row> all(String statement) {
        return statements.getOrDefault(statement, List.of());
    }
}
