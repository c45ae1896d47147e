package org.noticedesk.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Report;
import org.noticedesk.check.StationNames;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Part;
import org.noticedesk.model.Spot;
import org.noticedesk.model.Spots;
import org.noticedesk.spec.Period;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Tree;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** The one document that every pane shows and changes. Undo is a list of checked files. */
public final class Document {
    /** The selection that means the file header. */
    public static final int HEADER = -1;

    private final History history = new History();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Memos memos = new Memos(this::report);
    private final Consumer<Refusal> onRefusal;

    private int selection = HEADER;
    private List<Integer> selected = List.of();

    private @Nullable Object batch;
    private @Nullable Tree saved;
    private @Nullable Focus focus;
    private int visit;
    private final StationNames names = new StationNames();
    private int namesVisit = -1;
    private boolean quiet;
    private @Nullable Runnable unsettled;
    private @Nullable Runnable onRefusedChange;

    /** The selected header or notice, read once for all the panes. */
    private record Focus(
            Map<Spot, Part> spots,
            List<Finding> findings,
            @Nullable Recorded recorded) {}

    /** It has no file until one is loaded, so that the welcome view need not wait for the specification. */
    public Document(Consumer<Refusal> onRefusal) {
        this.onRefusal = onRefusal;
    }

    /** Starts on another file, with no history. */
    public void load(Report report, boolean isSaved) {
        if (!history.isEmpty()) {
            names.learn(report());
        }
        unsettled = null;
        onRefusedChange = null;
        memos.clear();
        int first = report.file().size() > 0 ? 0 : HEADER;
        history.start(report, first);
        saved = isSaved ? report.file().tree() : null;
        showAnew(first);
    }

    public Report report() {
        return history.report();
    }

    public NoticeFile file() {
        return report().file();
    }

    /** Notes how to finish what is being typed, for whoever needs the file before the field is left. */
    public void settleWith(Runnable finish) {
        unsettled = finish;
    }

    /** Finishes what is being typed, as leaving its field would. */
    public void settle() {
        Runnable finish = unsettled;
        unsettled = null;
        if (finish != null) {
            finish.run();
        }
    }

    /** Makes it read-only, and says what a change is to do instead. Null ends that. */
    void lock(@Nullable Runnable instead) {
        onRefusedChange = instead;
    }

    public boolean isLocked() {
        return onRefusedChange != null;
    }

    public boolean isUnsaved() {
        return saved == null || !saved.hasSameBytes(file().tree());
    }

    /** Notes what is on disk; null if that is none of this document's versions. */
    public void markSaved(@Nullable Tree tree) {
        saved = tree;
        history.endStep();
        announce();
    }

    public int selection() {
        return selection;
    }

    /** All the selected notices, in the order of the file. */
    public List<Integer> selected() {
        return selected;
    }

    /** Changes whenever the forms come to show something other than what was being typed in them. */
    public int visit() {
        return visit;
    }

    public void select(int index) {
        select(index, index == HEADER ? List.of() : List.of(index));
    }

    public void select(int shown, List<Integer> all) {
        List<Integer> notices =
                all.stream().filter(index -> index != HEADER).sorted().toList();
        if (shown != selection || !notices.equals(selected)) {
            visit += shown == selection ? 0 : 1;
            selection = shown;
            selected = notices;
            history.endStep();
            changed();
        }
    }

    /** The selected notice or the header; null where the file has no header. */
    public @Nullable Part root() {
        return part(selection == HEADER ? Spot.HEAD : Spot.NOTICE);
    }

    public @Nullable Notice notice() {
        Part part = part(Spot.NOTICE);
        return part == null ? null : Notice.of(part);
    }

    public @Nullable Operation operation(Period period) {
        Part part = part(Spot.of(period));
        return part == null ? null : new Operation(part);
    }

    public @Nullable Part part(Spot spot) {
        return focus().spots.get(spot);
    }

    /** The findings of the selected notice, or all those outside the notices. */
    public List<Finding> findings() {
        return focus().findings;
    }

    /** What the user's records hold of the selected notice's assignment, if anything. */
    public @Nullable Recorded recorded() {
        return focus().recorded;
    }

    /** Takes other findings for the same file, which is no step to undo. */
    void rechecked(Report report) {
        if (report.file().equals(file())) {
            history.recheck(report);
            names.expect(report);
            changed();
        }
    }

    /** The selected notice's frequency, or 0. */
    public int kilohertz() {
        return selection == HEADER ? 0 : report().summary(selection).kilohertz();
    }

    public Memo memo() {
        return memos.of(selection);
    }

    public Memos memos() {
        return memos;
    }

    /** The names of stations outlast their file, so that a follow-up in a new one is still called by its station. */
    public StationNames names() {
        if (namesVisit != visit) {
            namesVisit = visit;
            names.expect(report());
        }
        return names;
    }

    public String titleOf(int index) {
        return names().title(report().summary(index), index);
    }

    private int node() {
        return selection == HEADER ? file().headNode() : file().nodeOf(selection);
    }

    private Focus focus() {
        if (focus == null) {
            Part root = file().partAt(node());
            focus = new Focus(
                    root == null ? Map.of() : Spots.of(root),
                    selection == HEADER ? report().outsideNotices() : report().findingsOf(selection),
                    Recorded.of(report().precedent(), root == null || selection == HEADER ? null : Notice.of(root)));
        }
        return focus;
    }

    /**
     * A form's edit to the selected notice or header. What stops applying is set aside, and what applies again returns.
     *
     * @param group edits that follow each other with the same group are one undo step
     */
    public void edit(List<Edit> edits, @Nullable Object group) {
        if (root() != null && !edits.isEmpty()) {
            boolean startsStep = !history.merges(batch == null ? group : batch);
            change(
                    () -> FormChange.of(file(), node(), startsStep, file -> SetAside.apply(file, node(), edits)),
                    selection,
                    group);
        }
    }

    void mirror(Period from) {
        change(() -> AlikePeriods.mirror(file(), node(), from), selection, null);
    }

    /** A fix that the user has chosen, which holds for both periods if they are alike. */
    public void fix(List<Edit> edits) {
        change(() -> FormChange.of(file(), nodeOf(edits), true, file -> applied(file, edits)), selection, null);
    }

    /** An edit whose lines count through the whole file. Nothing follows from it, but what it outdates is pointed out. */
    public void apply(List<Edit> edits, @Nullable Object group) {
        change(
                () -> applied(history.merges(group) ? file() : FormChange.pinned(file(), nodeOf(edits)), edits),
                selection,
                group);
    }

    private static NoticeFile applied(NoticeFile file, List<Edit> edits) {
        return file.apply(SetAside.withForgetting(file.tree(), edits));
    }

    /** Where edits to the whole file begin, or -1. */
    private int nodeOf(List<Edit> edits) {
        Edit first = edits.isEmpty() ? null : edits.get(0);
        int line = first instanceof Edit.Rewrite rewrite
                ? rewrite.line()
                : first instanceof Edit.Splice splice ? splice.line() : 0;
        return line == 0 ? -1 : file().tree().nodeAt(line);
    }

    public void replace(NoticeFile file, int newSelection) {
        visit++;
        change(() -> file, newSelection, null);
    }

    /** Takes a version that was checked off the UI thread. */
    public void replace(Report report, int newSelection) {
        visit++;
        commit(report, newSelection, null);
    }

    /** Makes several edits as one undo step, and tells the panes once. */
    public void together(Runnable edits) {
        batch = new Object();
        try {
            edits.run();
        } finally {
            batch = null;
            announce();
        }
    }

    /** Makes edits that the panes will show with the next change or announcement. */
    public void quietly(Runnable edits) {
        quiet = true;
        try {
            edits.run();
        } finally {
            quiet = false;
        }
    }

    private void change(Supplier<NoticeFile> changed, int newSelection, @Nullable Object group) {
        Report report;
        try {
            report = report().after(changed.get(), Progress.UNWATCHED);
        } catch (Refusal refusal) {
            announce();
            onRefusal.accept(refusal);
            return;
        }
        commit(report, newSelection, batch == null ? group : batch);
    }

    private void commit(Report report, int newSelection, @Nullable Object group) {
        if (report.equals(report())) {
            return;
        }
        if (onRefusedChange != null) {
            visit++;
            announce();
            onRefusedChange.run();
            return;
        }
        // In a file of the same size, the notice that is shown next is the one that was edited or moved.
        Memo memo = report.file().size() == file().size() ? memo() : null;
        int shown = Math.min(newSelection, report.file().size() - 1);
        history.add(report, shown, group);
        if (memo == null || shown != selection) {
            selected = shown == HEADER ? List.of() : List.of(shown);
        }
        selection = shown;
        if (memo != null) {
            memos.put(selection, memo);
        }
        changed();
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    public boolean canRedo() {
        return history.canRedo();
    }

    /** Undo and redo show the notice that they change. */
    public void undo() {
        if (canUndo()) {
            showAnew(history.undo());
        }
    }

    public void redo() {
        if (canRedo()) {
            showAnew(history.redo());
        }
    }

    private void showAnew(int shown) {
        selection = Math.min(shown, file().size() - 1);
        selected = selection == HEADER ? List.of() : List.of(selection);
        visit++;
        changed();
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Lets go of the panes, when the window builds new ones. */
    public void forgetListeners() {
        listeners.clear();
    }

    private void changed() {
        focus = null;
        announce();
    }

    /** Has the panes show the document again. */
    public void announce() {
        if (batch == null && !quiet) {
            List.copyOf(listeners).forEach(Runnable::run);
        }
    }

    /** The selected station's area. A notice that only points at one takes its record's, or else its sender's. */
    public @Nullable Area area() {
        Notice notice = notice();
        Recorded recorded = recorded();
        if (notice instanceof Notice.Station station) {
            return station.area();
        }
        if (recorded != null && recorded.assignment().notice() instanceof Notice.Station station) {
            return station.area();
        }
        return Areas.notifiedBy(
                file().sender(), notice == null ? null : notice.subject().position());
    }
}
