package org.noticedesk.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.noticedesk.check.Checker;
import org.noticedesk.check.Repair;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.text.Progress;

class XmlPatchTest {
    private static final String XML = """
            <?xml version="1.0" encoding="%s"?>
            <!-- as agreed, <t_adm>é</t_adm> -->
            <ENOTICE><HEAD>
            \t<t_adm>GRD</t_adm><t_email_addr/></HEAD>
              <NOTICE><t_notice_type>TB8</t_notice_type><t_plan>RJ81</t_plan><t_action><!-- sic -->partb</t_action>
            <t_trg_adm_ref_id><![CDATA[A<B>é]]></t_trg_adm_ref_id><COORD><t_adm>VEN, TRD</t_adm></COORD></NOTICE>
            <TAIL><t_num_notices>2</t_num_notices></TAIL></ENOTICE>
            """;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16"})
    void onlyTheFixedElementsChange(String encoding) {
        Charset charset = Charset.forName(encoding);
        byte[] bytes = XML.formatted(encoding).getBytes(charset);
        XmlPatch patch =
                new XmlPatch(bytes, Opened.of(bytes, Progress.UNWATCHED).file());
        NoticeFile fixed = Repair.of(Checker.STANDARD.check(patch.file()), Progress.UNWATCHED)
                .result()
                .file();
        assertThat(new String(patch.with(fixed, null), charset))
                .isEqualTo(XML.formatted(encoding)
                        .replace("<t_email_addr/>", "")
                        .replace("<t_action><!-- sic -->partb", "<!-- sic --><t_action>PARTB")
                        .replace("VEN, TRD", "VEN</t_adm><t_adm>TRD")
                        .replace(">2<", ">1<"));
    }
}
