package org.noticedesk.ui.kit;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import org.controlsfx.control.textfield.AutoCompletionBinding;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.geo.Locality;

/** Lets a country be typed by its name or its symbol, and leaves the symbol in the field. */
public final class AreaSearch {
    private static final int MOST_OFFERED = 8;

    private AreaSearch() {}

    public static void attach(TextField field, Predicate<Area> accepted) {
        field.setPromptText(Ui.text("areaPrompt"));
        offer(
                field,
                typed -> Areas.of(typed) != null
                        ? List.of()
                        : Areas.search(typed).stream()
                                .filter(accepted)
                                .map(area -> new Locality(area, ""))
                                .toList());
    }

    /** Takes a town too. A list is offered only where the text means several places. */
    public static void attachWithTowns(TextField field) {
        field.setPromptText(Ui.text("placePrompt"));
        // Any lookup loads the names of towns and countries, for which the first keystrokes would otherwise wait.
        Daemons.named("towns").newThread(() -> Locality.meant("Genève")).start();
        offer(field, typed -> {
            List<Locality> meant = Locality.meant(typed);
            return meant.size() > 1 ? meant : List.of();
        });
    }

    private static void offer(TextField field, Function<String, List<Locality>> search) {
        AutoCompletionBinding<Locality> binding = new Search(field, search, new AtomicReference<>());
        binding.setDelay(40);
        binding.setPrefWidth(360);
        // A click beside the list is meant for what it hits. Escape is meant for the list alone.
        PopupWindow list = binding.getAutoCompletionPopup();
        list.setConsumeAutoHidingEvents(false);
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                list.hide();
            }
        });
    }

    /** Unlike the stock binding, it shows the name but completes to the symbol. */
    private static final class Search extends AutoCompletionBinding<Locality> {
        private final TextField field;

        private final AtomicReference<String> answered;

        Search(TextField field, Function<String, List<Locality>> search, AtomicReference<String> answered) {
            super(
                    field,
                    request -> {
                        List<Locality> offers = search.apply(request.getUserText()).stream()
                                .limit(MOST_OFFERED)
                                .toList();
                        answered.set(offers.isEmpty() ? null : request.getUserText());
                        return offers;
                    },
                    Ui.wording(Locality::toString));
            this.answered = answered;
            this.field = field;
            field.textProperty().addListener((property, old, typed) -> {
                hidePopup();
                if (field.isFocused()) {
                    setUserInput(typed);
                }
            });
            field.focusedProperty().addListener((property, old, now) -> hidePopup());
        }

        @Override
        protected void completeUserInput(Locality offer) {
            field.setText(offer.text());
            field.end();
        }

        @Override
        protected void showPopup() {
            // An answer to an earlier keystroke would take the user's Enter or Tab for a choice.
            if (field.isFocused() && field.getScene() != null && field.getText().equals(answered.get())) {
                super.showPopup();
            }
        }

        @Override
        public void dispose() {
            hidePopup();
        }
    }
}
