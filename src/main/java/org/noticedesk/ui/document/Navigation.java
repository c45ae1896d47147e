package org.noticedesk.ui.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Finding;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.Key;

/** What the user is looking at. It outlives the panes, which are built anew for another language or theme. */
public final class Navigation {
    /** The ways of showing the document. */
    public enum View {
        FORM,
        SOURCE,
        TABLE
    }

    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.FORM);
    private final BooleanProperty problemsOpen = new SimpleBooleanProperty();
    private final List<NoticeFile> stationFiles = new ArrayList<>();
    private boolean showsReach;
    private boolean showsEveryPattern;
    private Step step = Step.PURPOSE;
    private final List<Runnable> unwatchers = new ArrayList<>();
    private @Nullable Consumer<Finding> findingShower;
    private @Nullable IntConsumer lineShower;
    private @Nullable Runnable listImporter;
    private @Nullable BiConsumer<Spot, @Nullable Key> fieldShower;

    public ObjectProperty<View> view() {
        return view;
    }

    public BooleanProperty problemsOpen() {
        return problemsOpen;
    }

    /** @deprecated the window keeps added stations in {@link Abroad}, and does not read this list */
    @Deprecated
    public List<NoticeFile> stationFiles() {
        return stationFiles;
    }

    /** Whether an operation's picture is its reach, rather than its pattern. */
    public boolean showsReach() {
        return showsReach;
    }

    public void showReach(boolean shown) {
        showsReach = shown;
    }

    /** Whether the pattern of a single mast is drawn too. */
    public boolean showsEveryPattern() {
        return showsEveryPattern;
    }

    public void showEveryPattern(boolean shown) {
        showsEveryPattern = shown;
    }

    public Step step() {
        return step;
    }

    public void setStep(Step newStep) {
        step = newStep;
    }

    public void serveWith(Consumer<Finding> findings, IntConsumer lines) {
        findingShower = findings;
        lineShower = lines;
    }

    public void serveListsWith(Runnable importer) {
        listImporter = importer;
    }

    /** Takes a spreadsheet of other administrations' stations through the import. */
    public void importKnownStations() {
        requireNonNull(listImporter).run();
    }

    public void serveFieldsWith(BiConsumer<Spot, @Nullable Key> fields) {
        fieldShower = fields;
    }

    /** Goes to an item of the selected notice, or without one to its section. */
    public void showField(Spot spot, @Nullable Key key) {
        requireNonNull(fieldShower).accept(spot, key);
    }

    /** Whether there are panes to go to, which a scratch document lacks. */
    public boolean isServed() {
        return lineShower != null;
    }

    /** Goes to a finding's notice, step and field, or else to its line. */
    public void reveal(Finding finding) {
        requireNonNull(findingShower).accept(finding);
    }

    public void showLine(int line) {
        requireNonNull(lineShower).accept(line);
    }

    public <T> void watch(ObservableValue<T> property, Runnable listener) {
        ChangeListener<T> onChange = (changed, old, value) -> listener.run();
        property.addListener(onChange);
        unwatchers.add(() -> property.removeListener(onChange));
    }

    /** Lets go of the panes, when the window builds new ones. */
    public void forgetListeners() {
        unwatchers.forEach(Runnable::run);
        unwatchers.clear();
    }
}
