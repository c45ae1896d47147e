package org.noticedesk.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Fix;
import org.noticedesk.check.Report;
import org.noticedesk.text.Refusal;

/** The JSON of {@code check}, in UTF-8. Its field names never change. */
final class JsonFindings {
    private interface Writing {
        void run() throws IOException;
    }

    private final JsonGenerator json;

    JsonFindings(OutputStream out) {
        try {
            json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
            json.writeStartObject();
            json.writeArrayFieldStart("files");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void file(String path, Report report, List<Finding> findings) {
        entry(path, report.file().size(), findings, () -> {
            json.writeNumberField("errors", report.errors());
            json.writeNumberField("warnings", report.warnings());
        });
    }

    void unreadable(String path, Refusal refusal) {
        entry(path, 0, List.of(), () -> json.writeStringField("unreadable", refusal.getMessage()));
    }

    void finish() {
        write(() -> {
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
            json.flush();
        });
    }

    private void entry(String path, int notices, List<Finding> findings, Writing totals) {
        write(() -> {
            json.writeStartObject();
            json.writeStringField("path", path);
            json.writeNumberField("notices", notices);
            totals.run();
            json.writeArrayFieldStart("findings");
            for (Finding finding : findings) {
                finding(finding);
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private void finding(Finding finding) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", finding.rule().id());
        json.writeStringField("severity", finding.severity().id());
        json.writeNumberField("line", finding.line());
        json.writeObjectField("notice", finding.notice() == 0 ? null : finding.notice());
        json.writeStringField("key", finding.key());
        json.writeStringField("message", finding.fullText());
        json.writeArrayFieldStart("fixes");
        for (Fix fix : finding.fixes()) {
            json.writeStartObject();
            json.writeStringField("label", fix.label().text());
            json.writeBooleanField("safe", fix.safe());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(Writing writing) {
        try {
            writing.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
