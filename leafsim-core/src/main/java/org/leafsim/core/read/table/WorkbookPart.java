package org.leafsim.core.read.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One XML part of a workbook, read once from start to end. It uses the JDK's own parser, whatever the host has installed. */
final class WorkbookPart implements AutoCloseable {
    /** Excel's own limit on a cell. */
    private static final int LONGEST_TEXT = 32_767;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream in;
    private final XMLStreamReader xml;

    WorkbookPart(ZipFile zip, String name) throws IOException {
        ZipEntry entry = find(zip, name).orElseThrow(() -> damaged("it has no part " + name, null));
        in = zip.getInputStream(entry);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // With no DTD, these would only count every &amp; and &lt; of a large sheet.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        try {
            xml = factory.createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            in.close();
            throw damaged(String.valueOf(e.getMessage()), e);
        }
    }

    /** Part names ignore case, and some writers put backslashes in them. */
    static Optional<? extends ZipEntry> find(ZipFile zip, String name) {
        return zip.stream()
                .filter(entry -> entry.getName()
                        .replace('\\', '/')
                        .replaceFirst("^/", "")
                        .equalsIgnoreCase(name))
                .findFirst();
    }

    static IllegalArgumentException damaged(String why, @Nullable Throwable cause) {
        return new IllegalArgumentException("this is a damaged workbook, or an archive and no workbook: " + why, cause);
    }

    /** Moves to the next element that opens; false once the element of this name closes, or the part ends. */
    boolean nextWithin(String parent) {
        for (int event = next(); event != XMLStreamConstants.END_DOCUMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
                return false;
            }
        }
        return false;
    }

    boolean is(String element) {
        return xml.getLocalName().equals(element);
    }

    /** In any namespace; empty if it is absent. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The text of the element that has just opened. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (int event = next();
                event != XMLStreamConstants.END_ELEMENT && event != XMLStreamConstants.END_DOCUMENT;
                event = next()) {
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                checked(text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength()));
            }
        }
        return text.toString();
    }

    /** The runs of text within the element that has just opened, without their phonetic readings. */
    String richText() {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        while (nextWithin(element)) {
            if (is("rPh")) {
                richText();
            } else if (is("t")) {
                checked(text.append(text()));
            }
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private int next() {
        try {
            return xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
        } catch (XMLStreamException e) {
            throw damaged(String.valueOf(e.getMessage()), e);
        }
    }

    private static void checked(StringBuilder text) {
        if (text.length() > LONGEST_TEXT) {
            throw new IllegalArgumentException("a cell has more than the limit of " + LONGEST_TEXT + " characters.");
        }
    }
}
