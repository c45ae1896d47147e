package org.noticedesk.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.input.KeyCode;
import org.noticedesk.Example;
import org.noticedesk.agreement.Stations;

/** Visits every kind of screen. */
final class Tour {
    private Tour() {}

    static void take(Pilot user, Consumer<String> atScreen) throws IOException {
        Consumer<String> look = name -> {
            user.settle();
            atScreen.accept(name);
        };
        look.accept("welcome");
        user.click("welcome-new").type("ALG");
        look.accept("new-notice");
        user.click("cancel").click("sample-t04-augmented");
        look.accept("station");
        user.click("step-NIGHT").click("AUGMENTATION-5-t_aug_e");
        look.accept("towers");
        for (String step : List.of("PURPOSE", "DAY", "COORDINATION", "REVIEW")) {
            user.click("step-" + step);
            look.accept(step.toLowerCase(Locale.ROOT));
        }
        user.click("export");
        look.accept("export");
        user.answer("sent.txt");
        user.click("export-write");
        look.accept("exported");
        user.click("close").menu("do-followUp-PART_B");
        look.accept("follow-up");
        user.click("followUp-newFile").fill("partB-date", "2013-01-15");
        look.accept("part-b");
        user.menu("do-closeFile")
                .click("unsaved-discard")
                .click("sample-t03-directional")
                .click("step-NIGHT")
                .click("gain-20-30");
        look.accept("gains");
        user.click("gains-fromTowers");
        look.accept("fill-from-towers");
        user.click("cancel").click("step-COORDINATION");
        look.accept("reach");
        user.menu("do-closeFile").open(Stations.file("CAN", Stations.station("CAN", "MAGOG", 1340, 45.27, -72.15, 10)));
        Files.writeString(
                user.answer("abroad.txt"),
                Stations.file(
                                "USA",
                                Stations.station("USA", "MADE-UP FALLS", 1340, 44.2, -71.2, 1),
                                Stations.station("USA", "SAMPLE LAKE", 1330, 44.8, -72.9, 5))
                        .text());
        user.click("step-COORDINATION").click("known-addFile");
        look.accept("agreement");
        user.click("agreement-fields");
        look.accept("protected-fields");
        user.click("cancel")
                .menuOf("known-files", "known-forget-0")
                .menu("do-closeFile")
                .click("sample-rejected");
        look.accept("rejected");
        user.click("fixSafely");
        look.accept("fix-safely");
        user.click("cancel").click("view-SOURCE").press(KeyCode.F8);
        look.accept("source");
        user.click("view-FORM");
        look.accept("header");
        user.menu("do-closeFile").click("sample-national-list").fill("value-t_ctry", "POR");
        look.accept("import");
        user.click("cancel")
                .click("unsaved-discard")
                .click("sample-stations")
                .confirmAssumed()
                .click("import-run")
                .click("view-TABLE");
        look.accept("table");
        Files.write(user.answer("earlier.txt"), Example.sampleBytes("rejected"));
        user.menu("do-compare");
        look.accept("compare");
        user.click("close").menu("do-shortcuts");
        look.accept("shortcuts");
        user.click("close").menu("do-about");
        look.accept("about");
        user.click("close")
                .menu("do-closeFile")
                .click("unsaved-discard")
                .click("sample-records")
                .type("faro");
        look.accept("stations");
        user.click("records-files");
        look.accept("sent-files");
        user.click("close").menuOf("stations-more", "stations-answers").fill("answers-listed", "E F");
        look.accept("answers");
        user.click("cancel").menuOf("stations-more", "stations-do-RECORD_AS_PLANNED");
        look.accept("register");
        user.click("cancel").click("close");
        look.accept("reminders");
        user.menu("do-stations")
                .type("porto")
                .click("stations-change")
                .click("followUp-newFile")
                .click("step-DAY")
                .fill("t_pwr_kw", "9.9");
        user.menu("do-show-reach");
        look.accept("modify");
        user.click("step-REVIEW");
        look.accept("changes");
    }
}
