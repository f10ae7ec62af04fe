package org.leafsim.core.read.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.read.table.Row;
import org.leafsim.core.text.Rows;

/** The common units, known by their spellings in {@code units.txt}; any other is known by its grammar. */
public final class Units {
    private static final Map<Unit, Pattern> SPELLINGS = new LinkedHashMap<>();

    static {
        for (Row row : Listing.UNITS.section("common")) {
            String symbol = row.cell(0);
            Unit unit = row.cell(2).isEmpty()
                    ? UnitGrammar.parse(Cells.fold(symbol).replace('μ', 'u'), symbol)
                            .orElse(new Unit(symbol, 1, Map.of(symbol, 1)))
                    : new Unit(symbol, Double.parseDouble(row.cell(2)), Map.of());
            SPELLINGS.put(unit, Pattern.compile(row.cell(1)));
        }
    }

    static final List<Unit> COMMON = List.copyOf(SPELLINGS.keySet());
    static final Unit WATT = of("W m⁻²");
    static final Unit KILOPASCAL = of("kPa");
    static final Unit PERCENT = of("%");
    static final Unit CELSIUS = of("°C");
    static final Unit FAHRENHEIT = of("°F");
    static final Unit AIR_SATURATION = of("% air saturation");

    /** A µ that an encoding has lost. */
    private static final Pattern LOST_MICRO = Pattern.compile("(?iu)^[?\\uFFFD]+(?=mol|m$)|âμ|μ|micro");

    private static final Pattern SUBSTANCE = Pattern.compile("(?i)co2|h2o|photons?|quanta|air| or hours");
    private static final Pattern MARKS = Pattern.compile("per(?!cent)|-1|[^a-z0-9%]");

    /** Without its marks it would be a millisecond. */
    private static final Pattern SPEED = Pattern.compile("\\(?(m[ ./·]+s(ec)?(\\^?-1)?|ms\\^?-1)\\)?");

    private static final int LONGEST = 48;

    private Units() {}

    /** A common one, exactly as we write it. A plain number has no symbol. */
    static Unit of(String symbol) {
        return symbol.isEmpty()
                ? new Unit("", 1, Map.of())
                : COMMON.stream()
                        .filter(unit -> unit.symbol.equals(symbol))
                        .findFirst()
                        .orElseThrow();
    }

    /** Any spelling of a common unit gives that one object. */
    static Optional<Unit> parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Optional.empty();
        }
        if (text.startsWith(Unit.TENTH)) {
            return parse(text.substring(Unit.TENTH.length())).map(Unit::tenth);
        }
        String folded = SUBSTANCE
                .matcher(LOST_MICRO.matcher(Cells.fold(text)).replaceAll("u"))
                .replaceAll("")
                .replaceAll("(?<=[a-z])[?\\uFFFD](?=\\d)", "-") // A raised minus that an encoding has lost.
                .strip();
        String lower = folded.toLowerCase(Locale.ROOT);
        String marked = lower.equals("°") ? "deg" : SPEED.matcher(lower).matches() ? "mps" : lower;
        String plain = MARKS.matcher(marked).replaceAll("").replaceFirst("(s|mol)1$", "$1");
        for (Map.Entry<Unit, Pattern> spelling : SPELLINGS.entrySet()) {
            if (spelling.getValue().matcher(plain).matches()) {
                return Optional.of(spelling.getKey());
            }
        }
        return UnitGrammar.parse(folded, text)
                .map(built -> COMMON.stream()
                        .filter(unit -> Math.abs(built.in(unit) - 1) < 1e-9)
                        .findFirst()
                        .orElse(built));
    }

    /** Empty if both units are stated, and do not measure the same. */
    public static Optional<double[]> convert(double[] values, String from, String to) {
        Optional<Unit> wanted = to.isEmpty() ? Optional.of(of("")) : parse(to);
        return from.isEmpty() || from.equals(to)
                ? Optional.of(values)
                : parse(from)
                        .flatMap(stated -> wanted.map(stated::in))
                        .filter(Double::isFinite)
                        .map(factor -> Rows.map(values, x -> factor * x));
    }

    /** Whether it is one of a partial pressure. */
    static boolean isTension(Unit unit) {
        return unit.equals(AIR_SATURATION) || unit.equals(PERCENT) || unit.in(KILOPASCAL) > 0;
    }
}
