package org.noticedesk.ui.kit;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** Runs slow work off the UI thread. If it takes a noticeable time, a sheet shows its progress and offers Cancel. */
public final class Jobs {
    private static final int PATIENCE_MILLIS = 250;

    private final Sheets sheets;
    private final Consumer<Throwable> onFault;
    private int running;

    public Jobs(Sheets sheets, Consumer<Throwable> onFault) {
        this.sheets = sheets;
        this.onFault = onFault;
        // Until the sheet is up, input must not change the document under the job.
        sheets.addEventFilter(InputEvent.ANY, event -> {
            boolean acts = event instanceof KeyEvent || event.getEventType().equals(MouseEvent.MOUSE_PRESSED);
            if (acts && running > 0 && !sheets.isOpen()) {
                event.consume();
            }
        });
    }

    public boolean isBusy() {
        return running > 0;
    }

    /** The work can be cancelled wherever it reports progress. What it does after its last report, it finishes. */
    public <T> void run(String title, Function<Progress, T> work, Consumer<T> then) {
        AtomicBoolean cancelled = new AtomicBoolean();
        AtomicInteger percent = new AtomicInteger(-1);
        ProgressBar bar = Ui.growing(new ProgressBar(ProgressIndicator.INDETERMINATE_PROGRESS));
        bar.setAccessibleText(title);
        Sheet sheet = new Sheet(title, bar);
        sheet.aside(Ui.button("stop", () -> cancelled.set(true)));
        sheet.addEventHandler(
                KeyEvent.KEY_PRESSED, event -> cancelled.compareAndSet(false, event.getCode() == KeyCode.ESCAPE));
        PauseTransition patience = new PauseTransition(Duration.millis(PATIENCE_MILLIS));
        patience.setOnFinished(event -> sheets.show(sheet));
        Progress progress = (done, total) -> {
            if (cancelled.get()) {
                throw new CancellationException();
            }
            int now = total == 0 ? -1 : (int) (100 * done / total);
            if (percent.getAndSet(now) != now) {
                Platform.runLater(
                        () -> bar.setProgress(now < 0 ? ProgressIndicator.INDETERMINATE_PROGRESS : now / 100.0));
            }
        };
        running++;
        patience.play();
        Thread worker = Daemons.named("job").newThread(() -> {
            Runnable outcome = attempt(title, () -> work.apply(progress), then);
            Platform.runLater(() -> {
                patience.stop();
                sheet.close();
                running--;
                outcome.run();
            });
        });
        worker.start();
    }

    private <T> Runnable attempt(String title, Supplier<T> work, Consumer<T> then) {
        try {
            T result = work.get();
            return () -> then.accept(result);
        } catch (CancellationException e) {
            return () -> sheets.toast(Ui.text("cancelled"));
        } catch (Refusal refusal) {
            return () -> sheets.tell(Ui.text("failed", title), refusal.getMessage());
        } catch (OutOfMemoryError e) {
            return () -> sheets.tell(
                    Ui.text("failed", title), Message.of("file.memory").text());
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            return () -> onFault.accept(fault);
        }
    }
}
