package org.noticedesk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsConsoleTest {
    @Test
    void wildcardsAreExpandedExceptForTheOutput(@TempDir Path folder) throws IOException {
        for (String name : List.of("b.txt", "A[1].TXT", "c.xml")) {
            Files.createFile(folder.resolve(name));
        }
        String in = folder + File.separator;
        assertThat(Wildcards.expanded(List.of(in + "*.txt", in + "?.xml", in + "*.csv", "-o", in + "*.xml")))
                .containsExactly(in + "A[1].TXT", in + "b.txt", in + "c.xml", in + "*.csv", "-o", in + "*.xml");
    }

    @ParameterizedTest
    @CsvSource({"Cp1252,false,UTF-8", "cp850,true,UTF-8", "cp850,false,cp850", "IBM850,true,IBM850"})
    void outputIsUtf8UnlessAConsoleOrTheUserWantsAnother(String claimed, boolean isSwitched, String used) {
        assertThat(StandardStreams.onWindows(claimed, "Cp1252", isSwitched)).isEqualTo(used);
    }

    @Test
    void fromADesktopTheWindowOpensWhateverTheName() {
        PrintStream unseen = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        List<String> events = new ArrayList<>();
        Commands commands =
                new Commands(new Console(unseen, unseen), (file, languageChosen) -> events.add("window " + file));
        commands.open("gone.txt", message -> events.add("told"));
        commands.open("a\0b", message -> events.add("told"));
        assertThat(events).containsExactly("window gone.txt", "told", "window null");
    }
}
