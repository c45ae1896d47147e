package org.noticedesk.agreement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.noticedesk.Jvm;
import org.noticedesk.exchange.Opened;
import org.noticedesk.geo.Areas;
import org.noticedesk.geo.Borders;
import org.noticedesk.geo.Extent;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.Town;
import org.noticedesk.geo.Towns;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.storage.Disk;
import org.noticedesk.text.Progress;

/** Generated stations of the USA, a third of them on the crowded local channels. -Dstations=FILE takes real ones instead. */
public class AgreementBenchmark {
    private static final int STATIONS = 2800;
    private static final int[] LOCAL_CHANNELS = {1230, 1240, 1340, 1400, 1450, 1490};
    private static final Conditions USUAL = new Conditions(3, true, UsableFields.RECALLED);

    @Test
    void answers() throws Exception {
        String file = System.getProperty("stations", "");
        for (int count : file.isEmpty() ? new int[] {STATIONS, 10 * STATIONS} : new int[] {0}) {
            // A process of its own, compiled as the window's is, so that the first answer finds nothing loaded.
            Process process = Jvm.command(
                            List.of("-Xmx1g", "-XX:TieredStopAtLevel=1"),
                            AgreementBenchmark.class,
                            Integer.toString(count),
                            file)
                    .redirectErrorStream(true)
                    .start();
            System.out.print(new String(Jvm.read(process.getInputStream()), UTF_8));
            assertThat(process.waitFor()).isZero();
        }
    }

    public static void main(String[] arguments) {
        NoticeFile file = arguments[1].isEmpty()
                ? generated(Integer.parseInt(arguments[0]))
                : Opened.of(Disk.read(Path.of(arguments[1])), Progress.UNWATCHED)
                        .file();
        long start = System.nanoTime();
        KnownStations known = new KnownStations(List.of(file));
        int trials = answer(known, 0).trials().size();
        double first = (System.nanoTime() - start) / 1e6;
        double[] later = IntStream.rangeClosed(1, 21)
                .mapToDouble(round -> {
                    long begun = System.nanoTime();
                    assertThat(answer(known, round).trials()).hasSize(trials);
                    return (System.nanoTime() - begun) / 1e6;
                })
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "agreement among %d stations, %d tests: first answer %.0f ms (aim: 2000); later ones %.0f ms, at most %.0f (aim: 200)%n",
                file.size(),
                trials,
                first,
                later[later.length / 2],
                later[later.length - 1]);
    }

    /** Each round has another site and power, so that none of our paths is met twice. */
    private static Answer answer(KnownStations known, int round) {
        return Stations.answer(
                Stations.file("CAN", Stations.station("CAN", "OURS", 1230, 45.2 + 0.01 * round, -73, 1 + round)),
                null,
                known,
                USUAL);
    }

    public static NoticeFile generated(int count) {
        Random random = new Random(21);
        List<Town> towns = Towns.within(new Extent(-124, 25, -67, 49), 5000).stream()
                .filter(town -> Borders.of(Areas.of("USA")).orElseThrow().contains(town.position()))
                .toList();
        return Stations.file(
                        "USA",
                        IntStream.range(0, count)
                                .mapToObj(number -> {
                                    Position town = towns.get(random.nextInt(towns.size()))
                                            .position();
                                    int kilohertz = number % 3 == 0
                                            ? LOCAL_CHANNELS[random.nextInt(LOCAL_CHANNELS.length)]
                                            : 540 + 10 * random.nextInt(107);
                                    return Stations.station(
                                                    "USA",
                                                    "S" + number,
                                                    kilohertz,
                                                    town.latitude() + random.nextDouble(0.02),
                                                    town.longitude(),
                                                    number % 3 == 0 ? 1 : 5)
                                            .replaceFirst("(?s)(HN.*t_e_rms = )[\\d.]+", "$1200");
                                })
                                .toArray(String[]::new))
                .file();
    }
}
