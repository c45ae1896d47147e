package org.noticedesk.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noticedesk.Jvm;

class StorageTest {
    private static final byte[] NEW = "new content".getBytes(UTF_8);

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeOldFile() throws IOException {
        file = Files.writeString(folder.resolve("a.txt"), "old");
    }

    private static SafeWriter denyingRename(int times) {
        return new SafeWriter() {
            private int denied;

            @Override
            void rename(Path from, Path to) throws IOException {
                if (denied++ < times) {
                    throw new AccessDeniedException(to.toString());
                }
                super.rename(from, to);
            }
        };
    }

    @Test
    void aFullDiskLeavesTheOldFileWhole() {
        SafeWriter full = new SafeWriter() {
            @Override
            void fill(FileChannel channel, ByteBuffer bytes) throws IOException {
                super.fill(channel, bytes.limit(3));
                throw new IOException("No space left on device");
            }
        };
        assertThatThrownBy(() -> full.write(file, NEW))
                .hasMessageContaining("a.txt")
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }

    @Test
    void aRenameThatIsBrieflyDeniedIsTriedAgainAndALastingLockIsSaid() {
        assertThatThrownBy(() -> denyingRename(99).write(file, NEW)).hasMessageContaining("locked");
        assertThat(file).hasContent("old");
        denyingRename(2).write(file, NEW);
        assertThat(file).hasBinaryContent(NEW);
    }

    @Test
    void noFileOfASetIsReplacedUnlessAllCanBeWritten() {
        Map<Path, byte[]> files = new TreeMap<>(Map.of(file, NEW, folder.resolve("gone/b.txt"), NEW));
        assertThatThrownBy(() -> new SafeWriter().write(files)).hasMessageContaining("b.txt");
        assertThat(file).hasContent("old");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsALinkAndThePermissions() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        new SafeWriter().write(link, NEW);
        assertThat(link).isSymbolicLink();
        assertThat(file).hasBinaryContent(NEW);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aChangeIsToldByContentNotByTime() throws IOException {
        DiskState state = new DiskState(file, Files.readAllBytes(file));
        FileTime time = FileTime.fromMillis(1_000_000);
        Files.setLastModifiedTime(file, time);
        assertThat(state.seemsChanged()).isFalse();
        Files.setLastModifiedTime(Files.writeString(file, "odd"), time);
        assertThat(state.hasChanged()).isTrue();
    }

    /** Keeps a recovery copy, starts a save that never ends, and waits to be killed. */
    static final class Victim {
        public static void main(String[] arguments) {
            Path folder = Path.of(arguments[0]);
            new Recovery(AppFolders.under(folder)).keep("a.txt", NEW);
            new SafeWriter() {
                @Override
                void fill(FileChannel channel, ByteBuffer bytes) throws IOException {
                    super.fill(channel, arguments[1].equals("saving") ? bytes.limit(3) : bytes);
                    if (arguments[1].equals("saving")) {
                        waitForDeath();
                    }
                }
            }.write(folder.resolve("a.txt"), "saved".getBytes(UTF_8));
            waitForDeath();
        }

        private static void waitForDeath() {
            System.out.println("ready");
            new Scanner(System.in, UTF_8).nextLine();
        }
    }

    @ParameterizedTest
    @CsvSource({"saving,old", "editing,saved"})
    void aKilledProcessLosesNoSavedByteAndLeavesItsWork(String moment, String onDisk) throws Exception {
        Process editor =
                Jvm.command(List.of(), Victim.class, folder.toString(), moment).start();
        try (Recovery other = new Recovery(AppFolders.under(folder))) {
            assertThat(editor.inputReader(UTF_8).readLine()).isEqualTo("ready");
            assertThat(other.orphans()).as("a running editor is not disturbed").isEmpty();
            editor.toHandle().destroyForcibly();
            editor.waitFor();
            assertThat(file).hasContent(onDisk);
            assertThat(other.orphans())
                    .singleElement()
                    .satisfies(orphan -> assertThat(orphan.content()).isEqualTo(NEW));
        } finally {
            editor.destroyForcibly();
        }
    }

    @Test
    void versionOneOfARecoveryCopyStaysReadable() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("recovery")).resolve("1.copy"),
                "NOTICE-DESK-RECOVERY 1\nété.txt\nnew content");
        Recovery.Orphan orphan =
                new Recovery(AppFolders.under(folder)).orphans().get(0);
        assertThat(orphan.name()).isEqualTo("été.txt");
        assertThat(orphan.content()).isEqualTo(NEW);
    }

    @Test
    void damagedSettingsNeverStopTheStartAndTwoEditorsKeepEachOthers() throws IOException {
        Files.writeString(
                folder.resolve("settings.properties"),
                "settings.format=1\ntheme=DARK\nrecent.0=\\u0000\nlanguage=\\uZZ");
        Settings one = new Settings(AppFolders.under(folder));
        Settings other = new Settings(AppFolders.under(folder));
        assertThat(one.get(Settings.Name.THEME)).isEqualTo("DARK");
        one.addRecent(file);
        other.set(Settings.Name.SENDER, "ALG");
        assertThat(new Settings(AppFolders.under(folder)).recentFiles()).containsExactly(file);
    }

    @ParameterizedTest
    @CsvSource({
        "Linux,.config/noticedesk,.local/state/noticedesk",
        "Mac OS X,Library/Application Support/Notice Desk,Library/Application Support/Notice Desk",
        "Windows 11,AppData/Roaming/Notice Desk,AppData/Local/Notice Desk"
    })
    void filesLiveWhereEachSystemExpectsThem(String system, String settings, String state) {
        assertThat(AppFolders.of(system, folder, Map.of()))
                .isEqualTo(new AppFolders(folder.resolve(settings), folder.resolve(state)));
    }

    @Test
    void aSettingHoldsAtOnceAndIsStoredByItsWriter() {
        List<Runnable> waiting = new ArrayList<>();
        AppFolders folders = AppFolders.under(folder);
        Settings settings = new Settings(folders, waiting::add);
        settings.set(Settings.Name.THEME, "DARK");
        assertThat(settings.get(Settings.Name.THEME)).isEqualTo("DARK");
        assertThat(folder.resolve("settings.properties")).doesNotExist();
        new Settings(folders).set(Settings.Name.SENDER, "ALG");
        waiting.forEach(Runnable::run);
        assertThat(Stream.of(Settings.Name.THEME, Settings.Name.SENDER).map(new Settings(folders)::get))
                .containsExactly("DARK", "ALG");
    }
}
