package org.noticedesk.ui.kit;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.FileNames;

/** The system's own file dialogs, which start where the last one ended. */
public final class SystemFilePicker implements FilePicker {
    private final Window owner;
    private @Nullable Path folder;
    private @Nullable Path avoided;

    public SystemFilePicker(Window owner, @Nullable Path nearFile) {
        this.owner = owner;
        this.folder = nearFile == null ? null : nearFile.toAbsolutePath().getParent();
    }

    @Override
    public Optional<Path> open(String title, String... extensions) {
        FileChooser chooser = chooser(title);
        List<String> patterns = Stream.of(extensions)
                .flatMap(extension -> Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                .toList();
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(String.join(", ", extensions), patterns));
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(Ui.text("allFiles"), "*"));
        return chosen(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> save(String title, String suggestedName) {
        leaveAvoided();
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(FileNames.portable(suggestedName));
        String pattern = "*" + suggestedName.substring(Disk.stem(suggestedName).length());
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(pattern, pattern));
        return chosen(chooser.showSaveDialog(owner));
    }

    @Override
    public Optional<Path> folder(String title) {
        leaveAvoided();
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    @Override
    public void startNear(Path file) {
        folder = file.toAbsolutePath().getParent();
    }

    @Override
    public void avoid(@Nullable Path records) {
        avoided = records == null ? null : records.toAbsolutePath().normalize();
    }

    private void leaveAvoided() {
        if (avoided != null && (folder == null || folder.normalize().startsWith(avoided))) {
            folder = folder == null || avoided.getParent() == null
                    ? Path.of(System.getProperty("user.home", "."))
                    : avoided.getParent();
        }
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        return chooser;
    }

    /** The last folder may be on a drive that has stalled, which must not take the window with it. */
    private @Nullable File start() {
        Path last = folder;
        boolean answers = last != null
                && CompletableFuture.supplyAsync(
                                () -> Files.isDirectory(last),
                                work -> Daemons.named("folder").newThread(work).start())
                        .completeOnTimeout(false, 1, TimeUnit.SECONDS)
                        .join();
        return last != null && answers ? last.toFile() : null;
    }

    private Optional<Path> chosen(@Nullable File file) {
        if (file != null) {
            folder = file.toPath().getParent();
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
