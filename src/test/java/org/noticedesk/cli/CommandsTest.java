package org.noticedesk.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.noticedesk.Example;
import org.noticedesk.Jvm;
import org.noticedesk.Launcher;
import org.noticedesk.agreement.Stations;
import org.noticedesk.records.Sent;
import org.noticedesk.spec.Key;
import org.noticedesk.storage.Disk;
import org.noticedesk.text.Language;
import org.noticedesk.text.Message;
import org.noticedesk.tools.Plans;

class CommandsTest {
    private static final Example T04 = Example.of("t04-augmented");

    private record Outcome(int status, String out, String err) {}

    @TempDir
    Path folder;

    @AfterEach
    void speakEnglish() {
        Language.use(Language.ENGLISH);
    }

    private static Outcome run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
        int status =
                new Commands(console, (file, languageChosen) -> console.out().print("window " + file)).run(arguments);
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    private String write(Example example) throws IOException {
        return Files.write(
                        Files.createTempFile(folder, "n", ".txt"),
                        example.file().tree().bytes())
                .toString();
    }

    @Test
    void checkPrintsCompilerStyleLinesAndJson() throws IOException {
        String file = write(T04.with("t_pwr_kw", "60"));
        assertThat(run("check", file).out.strip())
                .isEqualTo(
                        file
                                + ":20: error: t_pwr_kw: Class B allows at most 50 kW by day; this is 60. (Guideline, Table 6) [power-above-class-limit]");
        Outcome json = run("check", "--format", "json", file);
        assertThat(json.status).isEqualTo(1);
        assertThat(json.out.replaceAll("\\s", ""))
                .contains(
                        "\"notices\":1",
                        "\"rule\":\"power-above-class-limit\",\"severity\":\"error\",\"line\":20,\"notice\":1,\"key\":\"t_pwr_kw\"",
                        "\"fixes\":[{\"label\":\"Use50\",\"safe\":false}]");
    }

    @Test
    void warningsFailOnlyWhenStrictAndAnUnreadableFileStopsNoOther() throws IOException {
        String file = write(T04.with("t_adm", "CAN"));
        assertThat(run("check", file).status).isZero();
        assertThat(run("check", "--strict", file).status).isEqualTo(1);
        Outcome outcome = run("check", "absent.txt", file);
        assertThat(outcome.status).isEqualTo(2);
        assertThat(outcome.err).contains("absent.txt: The file cannot be read");
        assertThat(outcome.out).contains("warning");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chek",
                "chek a",
                "--nope",
                "check",
                "check --format yaml samples/rejected.txt",
                "export samples/rejected.txt",
                "--lang de",
                "pattern samples/t04-augmented.txt --step 0",
                "pattern samples/t04-augmented.txt --notice 2",
                "pattern samples/tb7-register.txt",
                "table samples/tb7-register.txt -o a.pdf",
                "import samples/rejected.txt -o -",
                "check samples"
            })
    void wrongUsageGetsAMessageAndStatusTwo(String line) {
        Outcome outcome = run(line.split(" ", -1));
        assertThat(outcome.status).isEqualTo(2);
        assertThat(outcome.out).isEmpty();
        assertThat(outcome.err).isNotBlank().doesNotContain("Exception", "fault");
    }

    @Test
    void exportRefusesAtTheUsersOwnLinesWhileFixWritesAnyway() {
        Path out = folder.resolve("out.txt");
        Outcome export = run("export", "samples/rejected.txt", "-o", out.toString());
        assertThat(export.status).isEqualTo(1);
        assertThat(export.err).contains("rejected.txt:51: error: t_ctry");
        assertThat(out).doesNotExist();
        Outcome fix = run("fix", "samples/rejected.txt", "-o", out.toString());
        assertThat(fix.status).isEqualTo(1);
        assertThat(fix.err).contains("\"t_bdwidth = 9,00\" is now \"t_bdwidth = 9.00\"", "16 safe fixes", "4 errors");
        assertThat(out).content(ISO_8859_1).contains("BÉCHAR", "t_remaks");
    }

    @Test
    void splitWritesOneFileForEachType() throws IOException {
        String file = write(T04.plus(Example.of("tb9-suppress")));
        assertThat(run("export", file, "--split", "-o", folder.resolve("out").toString()).status)
                .isZero();
        String stem = Disk.stem(Disk.name(Path.of(file)));
        assertThat(folder.resolve("out/" + stem + "-T04.txt")).hasBinaryContent(Example.sampleBytes("t04-augmented"));
        assertThat(folder.resolve("out/" + stem + "-TB9.txt")).content().contains("SUPPRESS", "t_num_notices = 1");
    }

    @Test
    void patternLeavesEmptyWhatDoesNotApply() throws IOException {
        assertThat(run("pattern", "samples/t04-augmented.txt", "--step", "180").out)
                .isEqualTo("azimuth,theoretical,expanded,augmented\n0,712.52,,\n180,712.52,,\n");
        String published = write(Example.of("t04-three-towers").with("t_e_rms", "685"));
        assertThat(run("pattern", published, "--elevation", "30", "--step", "105").out)
                .contains("\n105,819.79,860.97,\n");
        assertThat(run("pattern", write(T04.without("t_hgt_elec"))).err).contains("Electrical height");
    }

    @Test
    void tableImportReportAndDiffWorkTogether() {
        String sheet = folder.resolve("a.xlsx").toString();
        String back = folder.resolve("back.txt").toString();
        assertThat(run("table", "samples/t04-augmented.txt", "-o", sheet).status)
                .isZero();
        assertThat(run("import", sheet, "--adm", "can", "-o", back).status).isZero();
        assertThat(run("diff", "samples/t04-augmented.txt", back).out.lines())
                .containsExactly("Changed: File header", "  t_adm: USA -> CAN");
        assertThat(run("report", back, "-o", "-").out).contains("EUGENE OR", "<svg");
    }

    @Test
    void helpVersionAndTheWindowAreOffered() {
        assertThat(run("--help").out).contains("Examples:", "noticedesk check");
        assertThat(run("import", "--help", "--lang", "fr").out)
                .contains("--mapping", Language.FRENCH.render(Message.of("cli.usage")));
        assertThat(run("--version").out).startsWith("Notice Desk ");
        assertThat(run("pom.xml").out).isEqualTo("window pom.xml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fr-FR", "tr-TR", "ar-EG"})
    void filesAndFieldNamesDoNotDependOnTheLocale(String tag) throws Exception {
        String file = write(Example.of("t03-directional")
                .swap("<NOTICE>", "<notice>")
                .swap("t_site_name", "T_SITE_NAME")
                .with("t_d_inuse", "1 APRIL 2011")
                .with("t_lat", "48 17 00 N"));
        Locale locale = Locale.forLanguageTag(tag);
        List<String> options =
                List.of("-Duser.language=" + locale.getLanguage(), "-Duser.country=" + locale.getCountry());
        for (String line : List.of(
                "export @ -o -",
                "table @ -o -",
                "pattern samples/t04-augmented.txt --period HN",
                "check @ --format json --lang en")) {
            String[] arguments = Stream.of(line.split(" ", -1))
                    .map(word -> word.equals("@") ? file : word)
                    .toArray(String[]::new);
            Process process = Jvm.command(options, Launcher.class, arguments)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            assertThat(new String(Jvm.read(process.getInputStream()), UTF_8))
                    .isNotEmpty()
                    .isEqualTo(run(arguments).out);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"t_x# = 1", "words #", " t_lat = #", "<TOWER>", "</TOWER>"})
    void aMillionFaultyLinesAreCountedInLittleMemory(String line) throws Exception {
        String flood = IntStream.range(0, 1_000_000)
                .mapToObj(n -> line.replace("#", Integer.toString(n)))
                .collect(Collectors.joining("\n"));
        String file = Files.writeString(
                        folder.resolve("flood.txt"),
                        T04.after("t_call_sign", flood).text())
                .toString();
        Process process = Jvm.command(List.of("-Xmx256m", "-Duser.language=en"), Launcher.class, "check", file)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(new String(Jvm.read(process.getErrorStream()), UTF_8)).contains("counted but not listed");
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void aCommandLoadsNoJavaFx() throws Exception {
        Process process = Jvm.command(List.of("-Xlog:class+load"), Launcher.class, "check", "samples/t04-augmented.txt")
                .start();
        assertThat(new String(Jvm.read(process.getInputStream()), UTF_8))
                .contains("org.noticedesk.check.Checker")
                .doesNotContain(" javafx.", " com.ibm.icu.");
    }

    @Test
    void aFileNamedXmlGetsXmlWithWhateverFaultsRemain() throws IOException {
        Path xml = folder.resolve("fixed.xml");
        assertThat(run("fix", write(T04.with("t_site_name", "ŁÓDŹ").with("t_action", "add")), "-o", xml.toString())
                        .status)
                .isEqualTo(1);
        assertThat(xml).content(UTF_8).contains("encoding=\"UTF-8\"", "<t_action>ADD</t_action>", "ŁÓDŹ");
        assertThat(run("export", write(T04), "-o", xml.toString()).status).isZero();
        assertThat(xml).content(UTF_8).startsWith("<?xml");
        assertThat(run("fix", write(T04.after("t_lat", "</TOWER>")), "-o", xml.toString()).err)
                .contains("XML cannot hold what stands at line");
    }

    @Test
    void anEncodingCanBeNamed() throws IOException {
        String file = Files.writeString(
                        folder.resolve("dos.txt"),
                        T04.with("t_site_name", "Bogotá").text(),
                        Charset.forName("IBM850"))
                .toString();
        assertThat(run("export", file, "-o", "-").status).isEqualTo(1);
        assertThat(run("report", file, "--encoding", "IBM850", "-o", "-").out).contains("Bogotá");
        assertThat(run("check", file, "--encoding", "klingon").err).contains("\"klingon\" is not a character set");
    }

    @Test
    void aReportLargerThanTheMemoryIsWritten() throws Exception {
        Path plan = Files.write(folder.resolve("plan.txt"), Plans.of(3600));
        Path page = folder.resolve("plan.html");
        assertThat(Jvm.command(List.of("-Xmx40m"), Launcher.class, "report", plan.toString(), "-o", page.toString())
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor())
                .isZero();
        assertThat(Files.size(page)).isGreaterThan(40_000_000);
    }

    @Test
    void aWrongCommandLineIsExplainedInTheUsersLanguage() {
        assertThat(run("export", "a.txt", "--lang", "fr").err).contains("Il manque", "-o OUT");
        assertThat(run("check", "--nope", "a.txt", "--lang", "es").err).contains("No es una opción", "--nope");
    }

    @Test
    void messagesAreInTheConsolesEncoding() throws Exception {
        Process process = Jvm.command(List.of("-Dstdout.encoding=IBM850"), Launcher.class, "--help", "--lang", "fr")
                .start();
        assertThat(new String(Jvm.read(process.getInputStream()), Charset.forName("IBM850")))
                .contains("fenêtre");
    }

    @Test
    void recordsAreListedAsTextAndServeCheckExportAndReport() throws IOException {
        Path records = Files.createDirectory(folder.resolve("sent"));
        Example sent = Sent.file("2010-01-01", Sent.add(954, "t_site_name = =1+1, EAST\n"));
        Path own = Files.writeString(records.resolve("a.txt"), sent.text());
        assertThat(run("records", records.toString()).out)
                .isEqualTo(
                        "list,administration,identifier,site,khz,latitude,longitude,periods,sent\nGE75,ALG,,\"'=1+1, EAST\",954,+340000,+0001512,HJ HN,2010-01-01\n");
        assertThat(run("check", own.toString(), "--records", records.toString()).out)
                .isEmpty();
        Example removal = Sent.file("2011-01-01", Sent.pointer("SUPPRESS", "GE75", Sent.place("trg_", 954, 0)));
        for (String command : List.of("export", "report")) {
            assertThat(run(command, write(removal), "-o", "-", "--records", records.toString()).err)
                    .contains("[target-in-process]");
        }
        assertThat(run("check", write(sent)).out).isEmpty();
        assertThat(run("check", write(sent), "--records", "nowhere"))
                .matches(outcome -> outcome.status == 2 && outcome.err.contains("nowhere"));
    }

    @Test
    void fieldLeavesACellEmptyWhereAMethodDoesNotApply() throws IOException {
        Outcome outcome = run(
                "field",
                write(T04),
                "--period",
                "HN",
                "--ground",
                "10",
                "--no-sea",
                "--at=44.051388889,-123.063333333",
                "--at",
                "-44,57");
        assertThat(outcome.out.lines())
                .hasSize(3)
                .first()
                .isEqualTo("latitude,longitude,km,azimuth,ground_wave,sky_wave");
        assertThat(outcome.out.lines().skip(1)).allMatch(row -> row.endsWith(",,"));
        assertThat(outcome.err).contains("10 mS/m", "not the Agreements' own examination");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--at=91,0",
                "--at=44,5,1,2",
                "--at=NaN,1",
                "--ground=0",
                "--notice=1.5",
                "--notice=2",
                "--period=dusk"
            })
    void aWrongArgumentIsNamed(String argument) throws IOException {
        Outcome outcome = run("field", write(T04), "--at=45,-123", argument);
        assertThat(outcome.status).isEqualTo(2);
        assertThat(outcome.err).contains(argument.substring(0, argument.indexOf('=')));
        assertThat(outcome.out).isEmpty();
    }

    @Test
    void aStationThatLacksSomethingGetsNoFigure() throws IOException {
        for (String command : List.of("field --at=45,-123", "coverage -o -", "neighbours")) {
            Outcome outcome = run((command + " " + write(T04.without("t_e_rms"))).split(" ", -1));
            assertThat(List.of(outcome.status, outcome.out)).containsExactly(1, "");
            assertThat(outcome.err).contains(Key.RMS.label().text());
        }
    }

    @Test
    void coverageNeighboursAndTheReportShowTheReach() throws IOException {
        assertThat(run("coverage", write(T04), "-o", "-", "--level", "60.5").out)
                .containsOnlyOnce("\"level\":60.5")
                .containsOnlyOnce("\"Feature\"");
        String other = write(
                T04.with("t_site_name", "NEXT DOOR").with("t_lat", "+450000").with("t_freq_assgn", "1.590"));
        assertThat(run("neighbours", write(T04), "--period", "HN", "--stations", other).out)
                .contains("\nadjacent,NEXT DOOR,USA,", "\narea,CAN,CAN,")
                .doesNotContain("area,USA");
        assertThat(run("report", write(T04), "-o", "-", "--reach").out)
                .contains("CAN · Canada", "class=\"level2\"", "own examination", "Is agreement needed?");
        assertThat(run("report", write(T04), "-o", "-").out).doesNotContain("CAN · Canada");
    }

    @Test
    void anImportSaysWhatItAssumedAndFilesWhatIsReady() throws IOException {
        String sheet = Files.writeString(folder.resolve("list.csv"), """
                Site,kHz,Latitude,Longitude,Day power
                Alderby,954,52.71,-1.72,5
                Brackwell,963,52.81,-1.82,many
                """).toString();
        String mapping = Files.writeString(folder.resolve("m.properties"), """
                mapping.format=2
                common.t_ctry=G
                common.t_fragment=GE75
                common.t_action=ADD
                common.t_gnd_cond=10
                common.t_bdwidth=9
                common.t_emi_cls=A3E
                common.t_adj_ratio=9
                common.t_ant_type=A
                common.t_ant_hgt_m=90
                """).toString();
        String[] command = {
            "import", sheet, "--adm", "G", "--mapping", mapping, "-o", "-", "--calculate", "--omit-faulty", "--strict"
        };
        Outcome all = run(Arrays.copyOf(command, command.length - 2));
        assertThat(all.status).isOne();
        assertThat(all.err)
                .contains("assumed: ", "unit.day\\ power=kW", "[missing-item]")
                .doesNotContain("add --calculate");
        Outcome ready = run(Arrays.copyOf(command, command.length - 1));
        assertThat(ready.status).as(ready.err).isZero();
        assertThat(ready.out).contains("Alderby").doesNotContain("Brackwell");
        assertThat(ready.err).containsPattern("3.*Brackwell");
        assertThat(run(command).status).isOne();
    }

    @Test
    void agreementPrintsTheExemptionAndThenTheAffected() throws IOException {
        String known =
                write(Stations.file("USA", Stations.theirs("=FAR", 1030, 40), Stations.theirs("NEAR", 1000, 48)));
        Outcome outcome = run("agreement", write(Stations.ours(10)), "--stations", known, "--ground", "10");
        assertThat(outcome.status).isZero();
        assertThat(outcome.out)
                .startsWith(
                        "test,period,administration,name,khz,km,excess_db,result\nexemption,,,,,,,not-exempt\nco-channel,HJ,USA,NEAR,1000,133.41,")
                .contains(
                        "co-channel,HN,USA,NEAR,1000,133.41,,not-examined", "overlap,HJ,USA,'=FAR,1030,1022.83,,clear");
        assertThat(outcome.err).contains("recalled, not read");
        assertThat(run("agreement", known, "--usable-fields", "100").status).isEqualTo(2);
    }
}
