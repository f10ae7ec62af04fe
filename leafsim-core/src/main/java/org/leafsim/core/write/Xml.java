package org.leafsim.core.write;

import java.io.StringWriter;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Builds an XML document, an element a line. Attributes are names and values in turn; all text is escaped. */
public final class Xml {
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter writer;

    @FunctionalInterface
    private interface Output {
        void write() throws XMLStreamException;
    }

    public Xml() {
        try {
            writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            writer.writeStartDocument("UTF-8", "1.0");
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    public void open(String element, Object... attributes) {
        write(() -> {
            writer.writeCharacters("\n");
            writer.writeStartElement(element);
            for (int i = 0; i < attributes.length; i += 2) {
                writer.writeAttribute(
                        attributes[i].toString(),
                        NOT_XML.matcher(attributes[i + 1].toString()).replaceAll(" "));
            }
        });
    }

    public void close() {
        write(writer::writeEndElement);
    }

    public void element(String element, Runnable content, Object... attributes) {
        open(element, attributes);
        content.run();
        close();
    }

    public void empty(String element, Object... attributes) {
        element(element, () -> {}, attributes);
    }

    public void text(String element, String content, Object... attributes) {
        element(element, () -> characters(content), attributes);
    }

    public void characters(String content) {
        write(() -> writer.writeCharacters(NOT_XML.matcher(content).replaceAll(" ")));
    }

    @Override
    public String toString() {
        write(writer::flush);
        return text + "\n";
    }

    private static void write(Output output) {
        try {
            output.write();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }
}
