package org.noticedesk.check;

import java.util.List;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.value.EmissionType;

/** The periods of a notice's operations, their hours, and their modulation. */
final class OperationRule implements NoticeRule {
    @Override
    public void check(Notice notice, Findings out) {
        List<Operation> operations = notice.operations();
        if (operations.size() == 2) {
            checkPeriods(operations.get(0), operations.get(1), out);
        }
        Part part = notice.part();
        if (part.count(SectionKind.OPERATION) == 1
                && Codes.MODIFY.equals(part.code(Key.ACTION))
                && !part.section().isCutShort()) {
            out.add(Finding.at(
                    Rule.MODIFY_DROPS_OPERATION,
                    part.offset(),
                    SectionKind.OPERATION.name(),
                    "finding.dropsOperation"));
        }
        for (Operation operation : operations) {
            checkHours(operation.part(), out);
            checkModulation(operation.part(), out);
        }
    }

    private static void checkPeriods(Operation first, Operation second, Findings out) {
        Period period = first.period();
        if (period != null && period == second.period()) {
            out.add(Finding.at(Rule.REPEATED_PERIOD, second.part(), Key.PERIOD, "finding.repeatedPeriod", period)
                    .offering(second.part(), Key.PERIOD, period.other().name())
                    .offering(Fix.removeSection(
                            second.part().offset(), second.part().section())));
        }
    }

    private static void checkHours(Part operation, Findings out) {
        if (operation.has(Key.HOURS_FROM) != operation.has(Key.HOURS_TO)) {
            Key absent = operation.has(Key.HOURS_FROM) ? Key.HOURS_TO : Key.HOURS_FROM;
            out.add(Finding.at(Rule.ONE_OPERATING_HOUR, operation, absent, "finding.oneHour"));
        }
    }

    private static void checkModulation(Part operation, Findings out) {
        String emission = operation.code(Key.EMISSION);
        boolean analogue = operation.field(Key.SYSTEM) == null
                ? !operation.has(Key.SYSTEM)
                : Codes.ANALOG.equals(operation.code(Key.SYSTEM));
        if (emission == null || !analogue || !EmissionType.isDigital(emission)) {
            return;
        }
        List<String> systems =
                operation.spec().row(Key.SYSTEM).typeIn(operation).codes();
        List<String> digital = systems.subList(1, systems.size());
        Finding finding = Finding.at(
                Rule.DIGITAL_EMISSION,
                operation,
                Key.SYSTEM,
                digital.isEmpty() ? "finding.digitalInPlan" : "finding.digital",
                emission,
                digital);
        digital.forEach(system -> finding.offering(operation, Key.SYSTEM, system));
        out.add(finding.concerning(List.of(Key.EMISSION)));
    }
}
