package org.noticedesk.exchange.sheet.workbook;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.noticedesk.syntax.Limits;
import org.noticedesk.text.Refusal;

/**
 * The XML files in a zipped workbook, which are read as streams: an object model of 10,000 rows would fill the
 * memory.
 */
final class XmlParts {
    interface Visitor {
        void visit(XMLStreamReader xml) throws XMLStreamException;
    }

    private final Map<String, byte[]> parts = new HashMap<>();

    private XmlParts() {}

    static XmlParts only(String name, byte[] part) {
        XmlParts alone = new XmlParts();
        alone.parts.put(name, part);
        return alone;
    }

    /** Counts what really unpacks, since the sizes that an archive declares may lie. */
    static XmlParts unpack(byte[] bytes) throws IOException {
        XmlParts unpacked = new XmlParts();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            int room = Limits.FILE_BYTES;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] part = in.readNBytes(room + 1);
                    room -= part.length;
                    if (room < 0) {
                        throw new Refusal("sheet.unpacksTooLarge", Limits.FILE_MEGABYTES);
                    }
                    unpacked.parts.put(entry.getName().toLowerCase(Locale.ROOT), part);
                }
            }
        }
        return unpacked;
    }

    boolean has(String name) {
        return parts.containsKey(name.toLowerCase(Locale.ROOT));
    }

    /** Shows the visitor the start of each element, of which it may read on to the end. A missing part has none. */
    void eachElement(String name, Visitor visitor) throws XMLStreamException {
        byte[] part = parts.get(name.toLowerCase(Locale.ROOT));
        if (part == null) {
            return;
        }
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(part));
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                visitor.visit(xml);
            }
        }
    }

    /** The same for the elements within the current one. */
    static void eachWithin(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                visitor.visit(xml);
                depth += xml.isEndElement() ? 0 : 1;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
        }
    }

    static void skip(XMLStreamReader xml) throws XMLStreamException {
        eachWithin(xml, inner -> {});
    }

    static String attribute(XMLStreamReader xml, String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static int number(XMLStreamReader xml, String name, int otherwise) {
        String given = attribute(xml, name);
        return given.isEmpty() ? otherwise : Integer.parseInt(given);
    }

    static boolean isSet(XMLStreamReader xml, String name) {
        return attribute(xml, name).equals("1") || attribute(xml, name).equals("true");
    }
}
