package org.noticedesk.exchange;

import java.io.StringWriter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Refusal;

/** Writes exported lines in ITU's XML form. */
final class XmlWriter {
    static final String ROOT = "ENOTICE";

    private static final Pattern KEY = Pattern.compile("([A-Za-z_][\\w.-]*)(?:@([a-z]+)(\\d+))?");

    private XmlWriter() {}

    static String write(List<Line> lines) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument(Codes.CHAR_SET, "1.0");
            xml.writeCharacters(Line.CRLF);
            xml.writeStartElement(ROOT);
            int depth = 1;
            for (Line line : lines) {
                depth -= line.kind() == Line.Kind.CLOSING ? 1 : 0;
                if (!line.name().equals(Key.CHAR_SET.name())) {
                    xml.writeCharacters(Line.CRLF + "  ".repeat(depth));
                    write(line, xml);
                }
                depth += line.kind() == Line.Kind.OPENING ? 1 : 0;
            }
            xml.writeCharacters(Line.CRLF);
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + Line.CRLF;
    }

    private static void write(Line line, XMLStreamWriter xml) throws XMLStreamException {
        if (line.kind() == Line.Kind.OPENING) {
            xml.writeStartElement(line.name());
            return;
        }
        if (line.kind() == Line.Kind.ENTRY) {
            Matcher key = KEY.matcher(line.writtenName());
            if (!key.matches()) {
                throw new Refusal("xml.key", line.writtenName());
            }
            xml.writeStartElement(key.group(1));
            if (key.group(2) != null) {
                Key gain = Key.of(line.name());
                xml.writeAttribute(key.group(2), gain == null ? key.group(3) : Integer.toString(gain.azimuth()));
            }
            xml.writeCharacters(line.value());
        }
        xml.writeEndElement();
    }
}
