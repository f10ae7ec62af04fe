package org.leafsim.core.read.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.leafsim.core.text.Suggestions;

/** Reads the sheet of an xlsx workbook that holds the data. */
record WorkbookFile(Workbook book, Hints hints, Set<String> notes) {
    static RawTable read(Path path, Hints hints, Set<String> notes) throws IOException {
        if (!path.getFileSystem().equals(FileSystems.getDefault())) { // Such as a jar's, which ZipFile cannot open.
            Path copy = Files.createTempFile("leafsim", ".xlsx");
            try {
                try (OutputStream out = Files.newOutputStream(copy)) {
                    Files.copy(path, out);
                }
                return read(copy, hints, notes);
            } finally {
                Files.delete(copy);
            }
        }
        try (ZipFile zip = new ZipFile(path.toFile())) {
            checkInflatedSize(zip);
            WorkbookFile file = new WorkbookFile(new Workbook(zip), hints, notes);
            return file.read(file.choose());
        } catch (ZipException | IndexOutOfBoundsException | NumberFormatException e) {
            throw WorkbookPart.damaged(String.valueOf(e.getMessage()), e);
        }
    }

    /** Inflates everything, as the sizes that an archive declares can be false. */
    private static void checkInflatedSize(ZipFile zip) throws IOException {
        Limits.checkBytes(zip.stream().mapToLong(ZipEntry::getSize).sum(), "the workbook inflates to");
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = 0; count >= 0; count = in.read(buffer)) {
                    total += count;
                    Limits.checkBytes(total, "the workbook inflates to");
                }
            }
        }
    }

    private String choose() throws IOException {
        List<String> sheets = book.sheetNames();
        String asked = hints.sheet();
        if (asked != null && !sheets.contains(asked)) {
            throw Suggestions.unknown("sheet", asked, sheets);
        }
        if (sheets.isEmpty()) {
            throw WorkbookPart.damaged("it has no sheets", null);
        }
        if (asked != null || sheets.size() == 1) {
            return asked != null ? asked : sheets.get(0);
        }
        List<Integer> scores = new ArrayList<>();
        for (String sheet : sheets) {
            scores.add(book.isHidden(sheet) ? -1 : score(sheet));
        }
        String best = sheets.get(scores.indexOf(Collections.max(scores)));
        notes.add("Of " + sheets.size() + " sheets, \"" + best + "\" was read; reader().sheet(...) names another.");
        return best;
    }

    private int score(String sheet) throws IOException {
        try (SheetCells cells = new SheetCells(book, sheet)) {
            List<Row> head = cells.rows().limit(100).toList();
            boolean hasValues = head.stream().anyMatch(row -> row.count(Cells::isNumber) > 0);
            return hasValues ? 1 + head.stream().mapToInt(hints::score).max().orElse(0) : 0;
        }
    }

    private RawTable read(String sheet) throws IOException {
        TableBuilder table = new TableBuilder(hints, '\t', notes);
        SheetFormulas formulas = new SheetFormulas(book.epoch());
        try (SheetCells scan = new SheetCells(book, sheet);
                SheetCells cells = new SheetCells(book, sheet)) {
            scan.rows(formulas::found).forEach(row -> {});
            formulas.evaluate(cells.rows(), notes).forEach(table::add);
        }
        return table.finish();
    }
}
