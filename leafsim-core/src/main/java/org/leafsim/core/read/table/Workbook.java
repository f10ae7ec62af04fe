package org.leafsim.core.read.table;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** What the sheets of an xlsx workbook (ECMA-376) share: their names, the table of texts, and the number formats. */
final class Workbook {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[(?![hmsHMS]+])[^]]*]|\\\\.");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dyhs]|\\[m+]");
    private static final int BYTES_PER_TEXT = 64;

    private final ZipFile zip;
    private final Map<String, String> sheets = new LinkedHashMap<>();
    private final List<String> hidden = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<CellStyle> styles = new ArrayList<>();
    private boolean date1904;

    Workbook(ZipFile zip) throws IOException {
        this.zip = zip;
        String main =
                related("", "officeDocument").values().stream().findFirst().orElse("xl/workbook.xml");
        Map<String, String> parts = related(main, "");
        try (WorkbookPart part = new WorkbookPart(zip, main)) {
            while (part.nextWithin("workbook")) {
                if (part.is("workbookPr")) {
                    date1904 |= part.attribute("date1904").matches("1|true");
                } else if (part.is("sheet") && parts.containsKey(part.attribute("id"))) {
                    sheets.put(part.attribute("name"), parts.get(part.attribute("id")));
                    if (part.attribute("state").matches("hidden|veryHidden")) {
                        hidden.add(part.attribute("name"));
                    }
                }
            }
        }
        for (String name : present(main, "sharedStrings")) {
            readTexts(name);
        }
        for (String name : present(main, "styles")) {
            readStyles(name);
        }
    }

    List<String> sheetNames() {
        return List.copyOf(sheets.keySet());
    }

    boolean isHidden(String sheet) {
        return hidden.contains(sheet) && hidden.size() < sheets.size();
    }

    WorkbookPart open(String sheet) throws IOException {
        return new WorkbookPart(zip, Objects.requireNonNull(sheets.get(sheet)));
    }

    /** The day whose number is 0. */
    LocalDateTime epoch() {
        return date1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    }

    String text(int index) {
        return texts.get(index);
    }

    CellStyle style(int index) {
        return index < styles.size() ? styles.get(index) : CellStyle.NUMBER;
    }

    /** The parts that this one refers to whose type ends so, by id. */
    private Map<String, String> related(String source, String type) throws IOException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + source.substring(folder.length()) + ".rels";
        Map<String, String> targets = new LinkedHashMap<>();
        if (WorkbookPart.find(zip, name).isPresent()) {
            try (WorkbookPart part = new WorkbookPart(zip, name)) {
                while (part.nextWithin("Relationships")) {
                    String target = part.attribute("Target");
                    if (part.is("Relationship") && part.attribute("Type").endsWith(type)) {
                        String whole = target.startsWith("/") ? target.substring(1) : folder + target;
                        targets.put(part.attribute("Id"), whole.replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", ""));
                    }
                }
            }
        }
        return targets;
    }

    /** The part of this type, under its usual name if the workbook does not list it. */
    private List<String> present(String main, String type) throws IOException {
        return Stream.concat(related(main, "/" + type).values().stream(), Stream.of("xl/" + type + ".xml"))
                .filter(name -> WorkbookPart.find(zip, name).isPresent())
                .limit(1)
                .toList();
    }

    private void readTexts(String name) throws IOException {
        long bytes = 0;
        try (WorkbookPart part = new WorkbookPart(zip, name)) {
            while (part.nextWithin("sst")) {
                if (part.is("si")) {
                    String text = part.richText();
                    texts.add(text);
                    bytes += BYTES_PER_TEXT + 2L * text.length();
                    Limits.checkMemory(bytes, 1);
                }
            }
        }
    }

    private void readStyles(String name) throws IOException {
        Map<String, String> codes = new HashMap<>();
        try (WorkbookPart part = new WorkbookPart(zip, name)) {
            while (part.nextWithin("styleSheet")) {
                if (part.is("numFmt")) {
                    codes.putIfAbsent(part.attribute("numFmtId"), part.attribute("formatCode"));
                } else if (part.is("cellXfs")) {
                    while (part.nextWithin("cellXfs")) {
                        if (part.is("xf")) {
                            styles.add(style(part.attribute("numFmtId"), codes));
                        }
                    }
                }
            }
        }
    }

    private static CellStyle style(String id, Map<String, String> codes) {
        String code = codes.get(id);
        String marks = code == null ? "" : LITERALS.matcher(code).replaceAll("");
        // The built-in formats of dates and times, those of East Asian locales among them (ECMA-376, 18.8.30).
        boolean date = code == null
                ? id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]")
                : DATE_CODES.matcher(marks).find();
        boolean percent = code == null ? id.matches("9|10") : marks.contains("%");
        return date ? CellStyle.DATE : percent ? CellStyle.PERCENT : CellStyle.NUMBER;
    }
}
