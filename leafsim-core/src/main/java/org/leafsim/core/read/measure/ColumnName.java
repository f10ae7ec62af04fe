package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's name without what loggers and networks add to it: {@code TA_PI_F_1_2_1} is {@code ta}, gap-filled, at level 2.
 *
 * @param words in lower case, without punctuation: the whole name, and then with one ending after another taken off
 * @param filled 0 if it is raw, 1 if it is gap-filled, and 2 for FLUXNET's {@code _F}, in which the gaps of {@code _F_MDS} are filled too
 * @param level the vertical position, counted from the top; or the height in metres
 */
record ColumnName(List<String> words, int filled, int level) implements Serializable {
    private static final Pattern GROUP = Pattern.compile(
            "^(?:GasEx|Meas|LeafQ|FLR|SysObs|SysConst|Const)\\.|^Ch: ?\\d+ - |^1: ?|^Latest: |^.*CH ?\\d+ ?(?=O2$)");
    private static final Pattern QUALIFIER = Pattern.compile(
            "(?<=\\w\\w)(?:(?i:[_ .](?:avg|average|mean|smp|sum|tot|pi|era|(?<filled>f|f_mds|fill(?:ed)?|gf)"
                    + "|[a-z]?\\d{1,2}_(?<level>\\d{1,2})_[\\da]|(?<layer>\\d{1,2})|(?<height>\\d{1,3}) ?m))|Mean)$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");

    static ColumnName of(String name) {
        String rest = GROUP.matcher(name).replaceFirst("");
        List<String> words = new ArrayList<>(List.of(plain(rest)));
        int filled = 0;
        int level = 1;
        for (Matcher last = QUALIFIER.matcher(rest); words.size() < 6 && last.find(); last.reset(rest)) {
            for (String group : List.of("level", "layer", "height")) {
                level = last.group(group) == null ? level : Integer.parseInt(last.group(group));
            }
            String filling = last.group("filled");
            filled = Math.max(filled, filling == null ? 0 : filling.equalsIgnoreCase("f") ? 2 : 1);
            rest = rest.substring(0, last.start());
            words.add(plain(rest));
        }
        return new ColumnName(words, filled, level);
    }

    /** Without any of its endings. */
    String word() {
        return words.get(words.size() - 1);
    }

    static String plain(String name) {
        // A repeated name or a difference, as in ΔCO2, is not the quantity itself.
        // A mark at the start only hides the line of headings from programs that want numbers.
        return name.lastIndexOf('#') > 0
                        || name.equals("#")
                        || name.startsWith("Δ")
                        || name.startsWith("?")
                        || name.endsWith("%")
                ? name
                : PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
