package org.noticedesk.agreement;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noticedesk.Example;
import org.noticedesk.model.Notice;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Words;

/** Short ways to write plain RJ81 stations. */
public final class Stations {
    private Stations() {}

    /** One quarter-wave tower, with the same power by day and by night. */
    public static String station(String area, String name, int kilohertz, double north, double east, double kilowatts) {
        String operations = Stream.of("HJ", "HN")
                .map(period -> "<OPERATION>\nt_op_prd_cde = " + period + "\nt_pwr_kw = "
                        + Words.plain(BigDecimal.valueOf(kilowatts)) + "\nt_e_rms = "
                        + Words.decimal(309.57 * Math.sqrt(kilowatts), 2)
                        + "\nt_bdwidth = 10\nt_emi_cls = A3E\nt_ant_type = A\nt_hgt_elec = 90\n</OPERATION>\n")
                .collect(Collectors.joining());
        return "<NOTICE>\nt_notice_type = T04\nt_fragment = RJ81\nt_action = ADD\nt_ctry = " + area + "\nt_site_name = "
                + name
                + "\nt_freq_assgn = " + BigDecimal.valueOf(kilohertz, 3) + "\nt_long = "
                + CoordinateType.LONGITUDE.format(Math.round(3600 * east))
                + "\nt_lat = " + CoordinateType.LATITUDE.format(Math.round(3600 * north)) + "\nt_rj81_cls = B\n"
                + operations + "</NOTICE>\n";
    }

    public static Example file(String sender, String... notices) {
        return new Example("<HEAD>\nt_adm = " + sender + "\n</HEAD>\n" + String.join("", notices)
                + "<TAIL>\nt_num_notices = " + notices.length + "\n</TAIL>\n");
    }

    /** In Saskatchewan, 22 km from the border. */
    public static Example ours(double kilowatts) {
        return file("CAN", station("CAN", "OURS", 1000, 49.2, -105, kilowatts));
    }

    /** Due south of ours. */
    public static String theirs(String name, int kilohertz, double north) {
        return station("USA", name, kilohertz, north, -105, 1);
    }

    static Answer answer(Example ours, Example entry, KnownStations known, Conditions conditions) {
        return new Answer(
                new Question(
                        (Notice.Station) ours.file().notice(0),
                        ours.file().sender(),
                        entry == null ? null : entry.file().notice(0),
                        known,
                        conditions),
                Progress.UNWATCHED);
    }
}
