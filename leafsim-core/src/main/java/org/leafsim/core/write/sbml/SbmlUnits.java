package org.leafsim.core.write.sbml;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leafsim.core.write.Xml;

/** SBML's definitions of the units that a model uses. It has no Celsius, so that is a kelvin under another name; a unit that it cannot spell is a named number. */
final class SbmlUnits {
    static final String NONE = "dimensionless";

    private static final String PER = "per ";
    private static final Pattern FACTOR =
            Pattern.compile("([nμmkM]??)(mol|min|m|s|M|L|g|Pa|J|W|V|K|°C|%)\\^?(-?[\\d.]+)?");
    private static final Map<String, Integer> SCALES = Map.of("", 0, "n", -9, "μ", -6, "m", -3, "k", 3, "M", 6);
    private static final Map<String, String> KINDS = Map.ofEntries(
            Map.entry("mol", "mole"),
            Map.entry("M", "mole"),
            Map.entry("min", "second"),
            Map.entry("s", "second"),
            Map.entry("m", "metre"),
            Map.entry("L", "litre"),
            Map.entry("g", "gram"),
            Map.entry("Pa", "pascal"),
            Map.entry("J", "joule"),
            Map.entry("W", "watt"),
            Map.entry("V", "volt"),
            Map.entry("K", "kelvin"),
            Map.entry("°C", "kelvin"),
            Map.entry("%", NONE));

    private final List<String> units;

    SbmlUnits(Stream<String> used) {
        units = used.filter(unit -> !unit.isEmpty()).distinct().toList();
    }

    static String inverse(String unit) {
        return unit.isEmpty() ? unit : PER + unit;
    }

    String id(String unit) {
        return unit.isEmpty() ? NONE : "unit" + (units.indexOf(unit) + 1);
    }

    void define(Xml xml) {
        for (String unit : units) {
            List<Matcher> factors = Stream.of(Normalizer.normalize(
                                    unit.startsWith(PER) ? unit.substring(PER.length()) : unit, Normalizer.Form.NFKC)
                            .replace('−', '-')
                            .split(" ", -1))
                    .map(FACTOR::matcher)
                    .toList();
            xml.open("unitDefinition", "id", id(unit), "name", unit);
            xml.open("listOfUnits");
            if (factors.stream().allMatch(Matcher::matches)) {
                factors.forEach(factor -> factor(xml, factor, unit.startsWith(PER) ? -1 : 1));
            } else {
                unit(xml, NONE, 1, 0, 1);
            }
            xml.close();
            xml.close();
        }
    }

    private static void factor(Xml xml, Matcher factor, int sign) {
        String symbol = factor.group(2);
        double exponent = sign * (factor.group(3) == null ? 1 : Double.parseDouble(factor.group(3)));
        unit(
                xml,
                KINDS.getOrDefault(symbol, NONE),
                exponent,
                symbol.equals("%") ? -2 : SCALES.getOrDefault(factor.group(1), 0),
                symbol.equals("min") ? 60 : 1);
        if (symbol.equals("M")) {
            unit(xml, "litre", -exponent, 0, 1);
        }
    }

    private static void unit(Xml xml, String kind, double exponent, int scale, int multiplier) {
        xml.empty("unit", "kind", kind, "exponent", exponent, "scale", scale, "multiplier", multiplier);
    }
}
