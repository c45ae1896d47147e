package org.noticedesk.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.noticedesk.Example;
import org.noticedesk.model.Draft;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.NoticeListEdits;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Words;

/** Makes up one administration's file: all six types, a tenth with night patterns or arrays. */
public final class Plans {
    private static final List<String> GE75 = List.of("F 2 47", "F 0 45", "F 4 44", "F 1 48");
    private static final List<String> RJ81 = List.of("GUF -54 3");
    private static final List<String> POINTERS =
            List.of("tb6-new-identifier", "tb7-register", "tb8-part-b", "tb9-suppress");

    private Plans() {}

    public static byte[] of(int count) {
        Random random = new Random(count);
        Map<String, String> samples = Example.VALID.stream()
                .collect(Collectors.toMap(name -> name, name -> Example.of(name).noticeText()));
        StringBuilder text = new StringBuilder("<HEAD>\nt_char_set = ISO-8859-1\nt_adm = F\n</HEAD>\n");
        for (int index = 0; index < count; index++) {
            int kind = index % 20;
            String sample = kind == 0
                    ? "t04-augmented"
                    : kind == 1
                            ? "t03-directional"
                            : kind < 6 ? POINTERS.get(kind - 2) : kind < 14 ? "t03-single-tower" : "t04-augmented";
            String notice = samples.get(sample);
            if (kind >= 14) {
                notice = notice.replaceFirst(
                        "(?s)(<OPERATION>\nt_op_prd_cde = HJ(.*?</OPERATION>\n)).*</OPERATION>\n",
                        "$1<OPERATION>\nt_op_prd_cde = HN$2");
            }
            text.append(vary(notice, notice.contains("RJ81"), index, random));
        }
        return (text + "<TAIL>\nt_num_notices = " + count + "\n</TAIL>\n")
                .replace("\n", "\r\n")
                .getBytes(ISO_8859_1);
    }

    /** The same notices as files of ten, sent on successive days. */
    public static Path records(Path folder, int count) throws IOException {
        return records(folder, count, 10);
    }

    static Path records(Path folder, int count, int each) throws IOException {
        Files.createDirectories(folder);
        List<List<Line>> notices = NoticeListEdits.allOf(NoticeFile.read(of(count)));
        for (int file = 0; file < count / each; file++) {
            List<Line> head = new Draft(SectionKind.HEAD)
                    .put(Key.DATE_SENT, LocalDate.of(2005, 1, 1).plusDays(file).toString())
                    .put(Key.ADMINISTRATION, "F")
                    .lines();
            Files.write(
                    folder.resolve(file + ".txt"),
                    NoticeFile.of(head, notices.subList(each * file, each * file + each))
                            .tree()
                            .bytes());
        }
        return folder;
    }

    /** A list of stations with the headings of the sample sheet, as CSV or as a workbook. */
    public static byte[] list(int count, String extension) throws IOException {
        Random random = new Random(count);
        List<String> rows = new ArrayList<>(
                List.of(
                        "Administration;Plan;Action;Country;Site name;Frequency (kHz);Latitude;Longitude;Conductivity (mS/m);Day power kW;Night power kW;Day e.m.r.p.;Night e.m.r.p.;Bandwidth (kHz);Emission;Antenna height (m);Protection ratio"));
        for (int index = 0; index < count; index++) {
            rows.add(String.format(
                    Locale.ROOT,
                    "F;GE75;ADD;F;STATION %d;%d;%.4f;%.4f;10;10;1;10.2;0.2;9;A3E;%d;9",
                    index,
                    531 + 9 * random.nextInt(100),
                    45 + 3 * random.nextDouble(),
                    1 + 3 * random.nextDouble(),
                    40 + random.nextInt(20)));
        }
        if (extension.equals("csv")) {
            return String.join("\r\n", rows).getBytes(ISO_8859_1);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Benchmark", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("List");
            for (int row = 0; row < rows.size(); row++) {
                String[] cells = rows.get(row).split(";", -1);
                for (int column = 0; column < cells.length; column++) {
                    if (Character.isDigit(cells[column].charAt(0))) {
                        sheet.value(row, column, new BigDecimal(cells[column]));
                    } else {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    private static String vary(String notice, boolean americas, int index, Random random) {
        List<String> areas = americas ? RJ81 : GE75;
        String[] area = areas.get(random.nextInt(areas.size())).split(" ", -1);
        int kilohertz = americas ? 540 + 10 * random.nextInt(107) : 531 + 9 * random.nextInt(100);
        Map<String, String> values = Map.of(
                "t_ctry", area[0],
                "t_site_name", "STATION " + index,
                "t_adm_ref_id", "ID" + index,
                "t_freq_assgn", BigDecimal.valueOf(kilohertz, 3).toPlainString(),
                "t_long", CoordinateType.LONGITUDE.format(3600L * Integer.parseInt(area[1]) + random.nextInt(5000)),
                "t_lat", CoordinateType.LATITUDE.format(3600L * Integer.parseInt(area[2]) + random.nextInt(5000)),
                "t_hgt_elec", Words.decimal(100 + 15 * random.nextDouble(), 1));
        return notice.lines()
                .map(line -> {
                    String key = line.split(" = ", -1)[0];
                    String value = key.startsWith("t_gain")
                            ? Words.decimal(
                                    Double.parseDouble(line.substring(key.length() + 3)) - random.nextDouble(), 1)
                            : values.get(key.replaceFirst("^t_(trg|plan)_", "t_"));
                    return (value == null ? line : key + " = " + value) + "\n";
                })
                .collect(Collectors.joining());
    }
}
