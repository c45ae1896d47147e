package org.noticedesk.ui.picture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.agreement.Trial;
import org.noticedesk.geo.Position;

/** The known stations that the answer is about, and the one that the user has chosen, for the map to show. */
public final class AgreementFocus {
    private List<Position> stations = List.of();
    private @Nullable Trial chosen;
    private Runnable listener = () -> {};

    public void show(List<Trial> trials, @Nullable Trial one) {
        stations = trials.stream()
                .map(trial -> trial.subject().station().place().position())
                .distinct()
                .toList();
        choose(one);
    }

    public void choose(@Nullable Trial one) {
        chosen = one;
        listener.run();
    }

    public @Nullable Trial chosen() {
        return chosen;
    }

    List<Position> stations() {
        return stations;
    }

    void listen(Runnable onChange) {
        listener = onChange;
    }
}
