package org.noticedesk.ui.task;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Report;
import org.noticedesk.check.Rule;
import org.noticedesk.letters.CodePages;
import org.noticedesk.ui.kit.Ui;

/** Offers a workbook's other sheets, or for scrambled letters other encodings. */
final class ImportSource extends FlowPane {
    private final Consumer<String> onSheet;
    private final Consumer<Charset> onEncoding;

    ImportSource(Consumer<String> onSheet, Consumer<Charset> onEncoding) {
        this.onSheet = onSheet;
        this.onEncoding = onEncoding;
        Ui.show(this, false);
    }

    /** What has been offered stays, so that a choice can be taken back. */
    void offer(List<String> sheetNames, @Nullable Report report) {
        if (isVisible()) {
            return;
        }
        if (sheetNames.size() > 1) {
            add("import.sheet", sheetNames, Function.identity(), onSheet);
        } else if (report != null
                && report.listing().stream().anyMatch(finding -> finding.rule() == Rule.SCRAMBLED_LETTERS)) {
            add(
                    "import.encoding",
                    Stream.concat(Stream.of(ISO_8859_1), CodePages.common().stream())
                            .toList(),
                    Charset::name,
                    onEncoding);
        }
    }

    private <T> void add(String key, List<T> values, Function<T, String> wording, Consumer<T> chosen) {
        ComboBox<T> list = Ui.choice(key, values, wording);
        list.setOnAction(event -> chosen.accept(list.getValue()));
        getChildren().add(Ui.row(Ui.word(Ui.text(key)), list));
        Ui.show(this, true);
    }
}
