package org.noticedesk.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.noticedesk.Example;
import org.noticedesk.antenna.Mast;
import org.noticedesk.antenna.Radiator;
import org.noticedesk.antenna.TowerArray;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Report;
import org.noticedesk.check.Rule;
import org.noticedesk.model.Edits;
import org.noticedesk.model.NoticeListEdits;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Origins;
import org.noticedesk.model.Scaling;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Words;

/** The document's model test for derived values: random typing, against a station kept in metres and kilowatts. */
class DerivedValuesModelTest {
    /** The r.m.s. is null while it is calculated. Degrees that the user meant stay degrees, and then metres is null. */
    private record Meant(int kilohertz, int power, Double metres, String degrees, String rms, double rmsBasis) {
        double calculation() {
            return TowerArray.of(List.of(Radiator.alone(Mast.simple(Double.parseDouble(degrees)))))
                    .oneOhmRms(power);
        }
    }

    private final Document document = new Document(refusal -> {
        throw refusal;
    });

    @Property(tries = 30, seed = "17")
    void whatWasCalculatedFollowsMetresStayAndOwnValuesAreOnlyPointedOut(@ForAll long seed) {
        Random random = new Random(seed);
        Example day = Example.of("t04-augmented")
                .with("t_e_rms", "711.27")
                .swap("(?s)<OPERATION>\nt_op_prd_cde = HN.*</OPERATION>\n", "");
        String operation = day.text()
                .substring(day.text().indexOf("<OPERATION>"), day.text().indexOf("</NOTICE>"));
        document.load(
                day.swap("</NOTICE>", operation.replace("HJ", "HN") + "</NOTICE>")
                        .report(),
                true);
        Deque<Meant> history = new ArrayDeque<>(List.of(new Meant(1600, 5, null, "107.7", null, 0)));
        for (int step = 0; step < 40; step++) {
            if (random.nextInt(5) == 0 && history.size() > 1) {
                document.undo();
                history.pop();
            } else {
                Report before = document.report();
                Meant next = act(history.peek(), random);
                if (!document.report().equals(before)) {
                    history.push(next);
                }
            }
            compare(history.peek());
        }
    }

    private Meant act(Meant was, Random random) {
        Spot spot = Spot.of(random.nextBoolean() ? Period.HJ : Period.HN);
        int kilohertz = 1000 + 10 * random.nextInt(60);
        int power = 1 + random.nextInt(50);
        String degreesThen =
                was.metres == null ? was.degrees : Words.decimal(Mast.electricalDegrees(was.metres, kilohertz), 1);
        switch (random.nextInt(6)) {
            case 0 -> type(Spot.NOTICE, Key.FREQUENCY, "" + kilohertz);
            case 1 ->
                document.replace(
                        Origins.through(
                                document.file(),
                                List.of(0),
                                file -> NoticeListEdits.setOnAll(
                                        file, List.of(0), Key.FREQUENCY, Set.of(), "" + kilohertz)),
                        0);
            case 2, 3 -> {
                type(spot, Key.POWER, "" + power);
                return new Meant(was.kilohertz, power, was.metres, was.degrees, was.rms, was.rmsBasis);
            }
            case 4 -> {
                double metres = 40 + random.nextInt(40);
                String degrees = Words.decimal(Mast.electricalDegrees(metres, was.kilohertz), 1);
                Object step = type(spot, Key.HEIGHT_DEGREES, degrees);
                document.edit(
                        List.of(Scaling.typedInMetres(
                                document.part(spot).field(Key.HEIGHT_DEGREES), metres, was.kilohertz)),
                        step);
                return new Meant(was.kilohertz, was.power, metres, degrees, was.rms, was.rmsBasis);
            }
            default -> {
                String own = "" + (300 + random.nextInt(999));
                type(spot, Key.RMS, own);
                return new Meant(was.kilohertz, was.power, was.metres, was.degrees, own, was.calculation());
            }
        }
        return new Meant(kilohertz, was.power, was.metres, degreesThen, was.rms, was.rmsBasis);
    }

    /** Key by key, through an empty field, as one undo step. */
    private Object type(Spot spot, Key key, String text) {
        Object step = new Object();
        for (int length = 0; length <= text.length(); length++) {
            document.edit(Edits.set(document.part(spot), key, text.substring(0, length)), step);
        }
        return step;
    }

    private void compare(Meant meant) {
        for (Operation operation : document.notice().operations()) {
            assertThat(Stream.of(Key.POWER, Key.HEIGHT_DEGREES, Key.RMS).map(operation.part()::typed))
                    .containsExactly(
                            "" + meant.power,
                            meant.degrees,
                            meant.rms == null ? Words.decimal(meant.calculation(), 2) : meant.rms);
        }
        List<Rule> raised = document.findings().stream().map(Finding::rule).toList();
        assertThat(raised.contains(Rule.HEIGHT_NOT_UPDATED)).isEqualTo(meant.metres == null && meant.kilohertz != 1600);
        assertThat(raised.contains(Rule.RADIATION_NOT_UPDATED))
                .isEqualTo(meant.rms != null && Math.abs(meant.calculation() / meant.rmsBasis - 1) > 0.001);
    }
}
