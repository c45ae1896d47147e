package org.noticedesk.check;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.NoiseZone;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.PowerLimit;

/** A T04's power against the limit of its class. */
final class PowerRule implements NoticeRule {
    @Override
    public void check(Notice notice, Findings out) {
        if (notice instanceof Notice.T04) {
            for (Operation operation : notice.operations()) {
                Finding finding = judge(operation);

                if (finding != null) {
                    out.add(finding);
                }
            }
        }
    }

    static @Nullable Finding judge(Operation operation) {
        Part part = operation.part();
        String stationClass = part.code(Key.STATION_CLASS);
        BigDecimal power = part.number(Key.POWER);
        Period period = operation.period();
        if (stationClass == null || power == null || period == null) {
            return null;
        }
        boolean mayExist = !Codes.ADD.equals(part.code(Key.ACTION)) || Codes.REGISTER.equals(part.code(Key.FRAGMENT));
        PowerLimit limit = PowerLimit.of(stationClass, period, mayExist);
        BigDecimal most = limit.most();
        if (most != null && power.compareTo(most) > 0) {
            return Finding.at(
                            Rule.POWER_ABOVE_CLASS_LIMIT,
                            part,
                            Key.POWER,
                            "finding.power." + period,
                            stationClass,
                            most,
                            power)
                    .offering(part, Key.POWER, most.toPlainString());
        }
        if (power.compareTo(limit.doubtful()) <= 0) {
            return null;
        }
        if (most == null) {
            return Finding.at(
                    Rule.POWER_NEEDS_EXCEPTION, part, Key.POWER, "finding.powerKept", limit.doubtful(), power);
        }
        NoiseZone zone = new Notice.T04(part.root()).noiseZone(period);
        String message = zone == null ? "finding.noiseZone" : "finding.noiseZone." + zone;
        return zone == NoiseZone.TWO
                ? null
                : Finding.at(
                        Rule.POWER_NEEDS_EXCEPTION,
                        part,
                        Key.POWER,
                        message,
                        limit.doubtful(),
                        power,
                        NoiseZone.UNSURE_WITHIN_KM);
    }
}
