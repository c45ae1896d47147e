package org.noticedesk.ui;

import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The benchmark's yardstick: a window of the editor's size with one label, which ends once it has been drawn. */
public final class BareWindow {
    private BareWindow() {}

    public static final class App extends Application {
        @Override
        public void start(Stage stage) {
            stage.setScene(new Scene(new StackPane(new Label("Hello"))));
            NoticeDeskApp.size(stage);
            stage.show();
            NoticeDeskApp.exitWhenShown();
        }
    }

    public static void main(String[] arguments) {
        Application.launch(App.class);
        System.exit(0);
    }
}
