package org.noticedesk.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.noticedesk.storage.AppFolders;
import org.noticedesk.text.Resources;

class JarContentsTest {
    @Test
    void aSystemWithoutNativesIsToldSo() {
        assertThat(Natives.failure("Linux", "riscv64"))
                .hasMessageContaining("lacks JavaFX's libraries for Linux on riscv64");
        assertThat(Natives.failure("Linux", "amd64")).hasMessageContaining("GTK");
        assertThat(Natives.failure("Windows 11", "amd64")).hasMessageNotContaining("GTK");
    }

    @Test
    void anyFailureAtTheStartIsSaidAndLogged(@TempDir Path home) {
        assertThat(Start.failure(new UnsatisfiedLinkError("glass.dll"), AppFolders.under(home)))
                .hasMessageContainingAll("cannot be opened", "noticedesk.log");
        assertThat(home.resolve("noticedesk.log")).content().contains("glass.dll");
    }

    @Test
    void theNoticesNameTheLibrariesAndHoldTheirLicences() {
        assertThat(Resources.text("LIBRARIES.txt"))
                .contains("javafx-graphics", "poi", "icu4j")
                .doesNotContain("junit");
        assertThat(Resources.text("THIRD-PARTY.txt")).contains("\"CLASSPATH\" EXCEPTION", "vcruntime140");
    }
}
