package org.noticedesk.ui.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.transform.Transform;
import javax.imageio.ImageIO;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Theme;
import org.noticedesk.ui.kit.Ui;

/** Saves a picture as it is on screen, at twice the resolution. */
public final class Png {
    private Png() {}

    static Button button(Desk desk, String name, Node picture) {
        return Ui.iconButton("savePicture", Feather.IMAGE, () -> {
            SnapshotParameters parameters = new SnapshotParameters();
            parameters.setTransform(Transform.scale(2, 2));
            parameters.setFill(desk.theme().colour(Theme.Ink.PAPER));
            Image image = picture.snapshot(parameters, null);
            desk.writeOut(Ui.text("savePicture"), name + ".png", (path, progress) -> bytes(image), () -> {});
        });
    }

    public static byte[] bytes(Image image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        copy.setRGB(0, 0, width, height, pixels, 0, width);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.setUseCache(false);
            ImageIO.write(copy, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
