package org.noticedesk.ui.picture;

import java.util.function.IntConsumer;

/** The tower, augmentation or gain that the user is at, for the pictures to mark. -1 means none. */
public final class AntennaFocus {
    private int tower = -1;
    private int augmentation = -1;
    private int azimuth = -1;
    private IntConsumer listener = elevation -> {};

    public void onTower(int index) {
        tower = index;
        augmentation = -1;
        listener.accept(-1);
    }

    public void onAugmentation(int index) {
        tower = -1;
        augmentation = index;
        listener.accept(-1);
    }

    public void onGain(int atAzimuth, int elevation) {
        azimuth = atAzimuth;
        listener.accept(elevation);
    }

    /** The listener hears the elevation to turn to, or -1. */
    void listen(IntConsumer onMove) {
        listener = onMove;
    }

    int tower() {
        return tower;
    }

    int augmentation() {
        return augmentation;
    }

    int azimuth() {
        return azimuth;
    }
}
