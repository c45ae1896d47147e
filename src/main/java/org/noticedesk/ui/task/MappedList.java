package org.noticedesk.ui.task;

import org.noticedesk.check.Checker;
import org.noticedesk.check.Report;
import org.noticedesk.exchange.sheet.ImportFindings;
import org.noticedesk.exchange.sheet.Importer;
import org.noticedesk.exchange.sheet.Mapping;
import org.noticedesk.exchange.sheet.StationSheet;
import org.noticedesk.exchange.sheet.TextTable;
import org.noticedesk.storage.RememberedMappings;
import org.noticedesk.storage.Settings;
import org.noticedesk.text.Progress;

/** A list with the mapping that the user has made for it, and what can be done with the two. All of it is for a job. */
record MappedList(StationSheet sheet, Mapping mapping) {
    Importer.Result run(Progress progress) {
        return new Importer(sheet, mapping).run(Integer.MAX_VALUE, progress);
    }

    Report checked(boolean onlyTheReady, Progress progress) {
        Importer.Result result = run(progress);
        Report all = Checker.STANDARD.check(result.file(), null, progress);
        return onlyTheReady ? all.after(new ImportFindings(result, all).ready(), progress) : all;
    }

    TextTable faultyRows(Progress progress) {
        Importer.Result result = run(progress);
        return new ImportFindings(result, Checker.STANDARD.check(result.file(), null, progress)).leftOutRows(sheet);
    }

    /** For the next list with these headings. */
    void remember(Settings settings) {
        new RememberedMappings(settings).remember(sheet.headings(), sheet.spelledOut(mapping));
    }
}
