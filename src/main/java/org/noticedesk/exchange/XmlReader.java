package org.noticedesk.exchange;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.spec.Key;
import org.noticedesk.syntax.Limits;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** Turns ITU's XML form into key = value lines, each at its element's line number where the layout allows. */
final class XmlReader {
    /** An element that has started. It is an entry unless another starts within it. */
    private record Pending(String name, String attributes, int line) {}

    private final List<Line> lines = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final Line blank = Line.of("");
    private @Nullable Pending pending;
    private int depth;

    private XmlReader() {}

    static NoticeFile read(String document) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XmlReader reader = new XmlReader();
        try {
            String body = document.stripLeading();
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(body));
            while (xml.hasNext()) {
                reader.take(xml.next(), xml);
            }
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new Refusal(
                    "xml.malformed",
                    e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
                    cause);
        }
        return NoticeFile.of(reader.lines);
    }

    private void take(int event, XMLStreamReader xml) {
        switch (event) {
            case XMLStreamConstants.DTD -> throw new Refusal("xml.doctype");
            case XMLStreamConstants.START_ELEMENT -> start(xml);
            case XMLStreamConstants.END_ELEMENT ->
                end(xml.getLocalName(), xml.getLocation().getLineNumber());
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
            default -> {}
        }
    }

    private void start(XMLStreamReader xml) {
        int line = xml.getLocation().getLineNumber();
        if (depth == 0 && !xml.getLocalName().equalsIgnoreCase(XmlWriter.ROOT)) {
            throw new Refusal("xml.root", Words.quote(xml.getLocalName()));
        }
        if (depth > Limits.NESTING + 1) {
            throw new Refusal("file.tooDeep", line, Limits.NESTING);
        }
        openPending();
        if (depth++ > 0) {
            StringBuilder attributes = new StringBuilder();
            for (int i = 0; i < xml.getAttributeCount(); i++) {
                attributes.append('@').append(xml.getAttributeLocalName(i)).append(xml.getAttributeValue(i));
            }
            pending = new Pending(xml.getLocalName(), attributes.toString(), line);
        }
    }

    private void end(String name, int line) {
        depth--;
        Pending element = pending;
        boolean emptySection =
                text.toString().isBlank() && name.equals(name.toUpperCase(Locale.ROOT)) && !name.startsWith("T_");
        if (element != null && !emptySection) {
            String written = name + element.attributes;
            Key key = Key.of(written);
            add(Line.entry(key != null && key.isGain() ? key.name() : written, takeText()), element.line);
            pending = null;
        } else {
            openPending();
            if (depth > 0) {
                add(Line.closing(name), line);
            }
        }
    }

    /** What has no place in a tag stays as a line of text, which the check then shows. */
    private void openPending() {
        Pending element = pending;
        String leftOver = takeText();
        if (element != null) {
            add(Line.opening(element.name), element.line);
            leftOver = element.attributes + leftOver;
        }
        if (!leftOver.isEmpty()) {
            lines.add(Line.of(leftOver));
        }
        pending = null;
    }

    private String takeText() {
        String taken = text.toString().strip();
        text.setLength(0);
        return taken;
    }

    private void add(Line line, int number) {
        while (lines.size() < number - 1) {
            lines.add(blank);
        }
        lines.add(line);
    }
}
