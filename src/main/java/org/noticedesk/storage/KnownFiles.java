package org.noticedesk.storage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.noticedesk.agreement.KnownStations;
import org.noticedesk.exchange.Opened;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** The stations of other administrations that the user has added, kept as notice files beside the settings. */
public final class KnownFiles {
    /** The files as they were last read. */
    public record Contents(
            List<String> names, List<NoticeFile> files, KnownStations stations, List<Message> problems) {}

    private final Path folder;
    private List<String> stamps = List.of();
    private Contents contents = new Contents(List.of(), List.of(), KnownStations.NONE, List.of());

    public KnownFiles(Settings settings) {
        this.folder = settings.folder().resolve("known-stations");
    }

    /** Keeps a copy, in place of an earlier one of the same name and sender. Gives the number of its stations. */
    public long add(String name, NoticeFile file) {
        long stations = IntStream.range(0, file.size())
                .filter(index -> file.notice(index) instanceof Notice.Station)
                .count();
        if (stations == 0) {
            throw new Refusal("file.named", name, Message.of("cli.noStation"));
        }
        Disk.makeFolder(folder);
        new SafeWriter()
                .write(
                        folder.resolve(FileNames.portable((file.sender() + " " + Disk.stem(name)).strip() + ".txt")),
                        file.tree().bytes());
        return stations;
    }

    public void forget(String name) {
        SafeWriter.discard(folder.resolve(name));
    }

    /** Reads again only what has changed, so that the stations keep their contours. It asks the disk. */
    public synchronized Contents read(Progress progress) {
        List<Message> problems = new ArrayList<>();
        List<FolderListing.Entry> entries = Files.isDirectory(folder) ? FolderListing.of(folder, problems) : List.of();
        List<String> now = entries.stream().map(Object::toString).toList();
        if (!now.equals(stamps)) {
            List<NoticeFile> files = new ArrayList<>();
            for (FolderListing.Entry entry : entries) {
                try {
                    files.add(Opened.of(Disk.read(entry.path()), progress).file());
                } catch (Refusal refusal) {
                    problems.add(Message.of("file.named", Disk.name(entry.path()), refusal.reason()));
                }
            }
            contents = new Contents(
                    entries.stream().map(entry -> Disk.name(entry.path())).toList(),
                    files,
                    new KnownStations(files),
                    problems);
            stamps = now;
        }
        return contents;
    }
}
