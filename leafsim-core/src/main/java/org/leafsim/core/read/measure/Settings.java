package org.leafsim.core.read.measure;

import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.read.table.Row;
import org.leafsim.core.text.Rows;

/** What an instrument was set to in each row, whether it logs that as a column or among its remarks. */
record Settings(Columns columns) {
    /** The column of exactly this name, or else the {@link #constant}. */
    Optional<double[]> of(String name) {
        return columns.first(found -> found.name.equals(name) && found.column.hasNumbers())
                .map(found -> found.column.numbers())
                .or(() -> constant(name));
    }

    /** In each row, what a LI-COR last logged of it among the remarks: after its name, or in a workbook under that. True is 1. */
    Optional<double[]> constant(String name) {
        Matcher after = Pattern.compile("(?:Const:" + name + "\t|(?i:<" + name + ">)\\W*)([-\\w.,]+)")
                .matcher("");
        TreeMap<Integer, Double> byLine = new TreeMap<>();
        int under = -1;
        for (Row row : columns.table().remarks()) {
            String first = row.first();
            boolean labelled = first.startsWith("Const") || first.startsWith("SysConst") || first.contains("<");
            boolean inline =
                    labelled && after.reset(String.join("\t", row.cells())).find();
            String text = inline ? after.group(1) : under < 0 ? "" : row.cell(under);
            if (Cells.isNumber(text) || text.equalsIgnoreCase("true")) {
                byLine.put(byLine.isEmpty() ? 0 : row.line(), Cells.isNumber(text) ? Cells.number(text, false) : 1);
            }
            under = labelled ? row.cells().indexOf(name) : -1;
        }
        return Optional.of(byLine)
                .filter(all -> !all.isEmpty())
                .map(all -> Rows.of(
                        columns.table().size(),
                        row -> all.getOrDefault(all.floorKey(columns.table().line(row)), Double.NaN)));
    }
}
