package org.noticedesk.spec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** An ITU key. Each exists once, so keys compare by identity. */
public final class Key {
    private static final Map<String, Key> BY_NAME = new LinkedHashMap<>();
    private static final Map<String, String> SCANNING_SLIPS = Map.of("t_etry", "t_ctry", "t fld_ratio", "t_fld_ratio");
    private static final String GAIN_PREFIX = "t_gain@azm";

    /** The degrees between the azimuths, and between the elevations, of a gain table. */
    public static final int GAIN_STEP = 10;

    public static final Key CHAR_SET = new Key("t_char_set");
    public static final Key DATE_SENT = new Key("t_d_sent");
    public static final Key ADMINISTRATION = new Key("t_adm");
    public static final Key EMAIL = new Key("t_email_addr");
    public static final Key NOTICE_COUNT = new Key("t_num_notices");
    public static final Key NOTICE_TYPE = new Key("t_notice_type");
    public static final Key NOTICE_DATE = new Key("t_d_adm_ntc");
    public static final Key FRAGMENT = new Key("t_fragment");
    public static final Key PLAN = new Key("t_plan");
    public static final Key ACTION = new Key("t_action");
    public static final Key AREA = new Key("t_ctry");
    public static final Key SITE_NAME = new Key("t_site_name");
    public static final Key FREQUENCY = new Key("t_freq_assgn");
    public static final Key LONGITUDE = new Key("t_long");
    public static final Key LATITUDE = new Key("t_lat");
    public static final Key IDENTIFIER = new Key("t_adm_ref_id");
    public static final Key TARGET_FREQUENCY = new Key("t_trg_freq_assgn");
    public static final Key TARGET_LONGITUDE = new Key("t_trg_long");
    public static final Key TARGET_LATITUDE = new Key("t_trg_lat");
    public static final Key TARGET_IDENTIFIER = new Key("t_trg_adm_ref_id");
    public static final Key PLAN_FREQUENCY = new Key("t_plan_freq_assgn");
    public static final Key PLAN_LONGITUDE = new Key("t_plan_long");
    public static final Key PLAN_LATITUDE = new Key("t_plan_lat");
    public static final Key PLAN_IDENTIFIER = new Key("t_plan_adm_ref_id");
    public static final Key STATION_CLASS = new Key("t_rj81_cls");
    public static final Key NETWORK = new Key("t_sync_net");
    public static final Key CONDUCTIVITY = new Key("t_gnd_cond");
    public static final Key IN_USE = new Key("t_d_inuse");
    public static final Key AGENCY = new Key("t_op_agcy");
    public static final Key ADDRESS = new Key("t_addr_code");
    public static final Key CALL_SIGN = new Key("t_call_sign");
    public static final Key STATION_ID = new Key("t_station_id");
    public static final Key REMARKS = new Key("t_remarks");
    public static final Key PERIOD = new Key("t_op_prd_cde");
    public static final Key POWER = new Key("t_pwr_kw");
    public static final Key EMRP = new Key("t_e_max");
    public static final Key RMS = new Key("t_e_rms");
    public static final Key BANDWIDTH = new Key("t_bdwidth");
    public static final Key SYSTEM = new Key("t_tran_sys");
    public static final Key EMISSION = new Key("t_emi_cls");
    public static final Key ANTENNA_TYPE = new Key("t_ant_type");
    public static final Key HEIGHT_METRES = new Key("t_ant_hgt_m");
    public static final Key PROTECTION_RATIO = new Key("t_adj_ratio");
    public static final Key HOURS_FROM = new Key("t_op_hh_fr");
    public static final Key HOURS_TO = new Key("t_op_hh_to");
    public static final Key HEIGHT_DEGREES = new Key("t_hgt_elec");
    public static final Key PATTERN_TYPE = new Key("t_ptrn_type");
    public static final Key QUADRATURE = new Key("t_q_fact");
    public static final Key ELEVATION = new Key("t_elev");
    public static final Key TOWER_NUMBER = new Key("t_twr_no");
    public static final Key STRUCTURE = new Key("t_structure");
    public static final Key FIELD_RATIO = new Key("t_fld_ratio");
    public static final Key PHASE = new Key("t_phase_diff");
    public static final Key SPACING = new Key("t_spacing");
    public static final Key ORIENTATION = new Key("t_orient");
    public static final Key TOWER_A = new Key("t_tls_a");
    public static final Key TOWER_B = new Key("t_tls_b");
    public static final Key TOWER_C = new Key("t_tls_c");
    public static final Key TOWER_D = new Key("t_tls_d");
    public static final Key AUGMENTATION_NUMBER = new Key("t_aug_no");
    public static final Key AUGMENTATION_FIELD = new Key("t_aug_e");
    public static final Key AUGMENTATION_AZIMUTH = new Key("t_aug_azm");
    public static final Key AUGMENTATION_SPAN = new Key("t_aug_span");

    /** The 36 gains, from north clockwise. */
    public static final List<Key> GAINS = gains();

    private final String name;
    private final int index;

    private Key(String name) {
        this.name = name;
        this.index = BY_NAME.size();
        BY_NAME.put(name, this);
    }

    private static List<Key> gains() {
        List<Key> gains = new ArrayList<>();
        for (int azimuth = 0; azimuth < 360; azimuth += GAIN_STEP) {
            gains.add(new Key(GAIN_PREFIX + Words.padded(azimuth, 3)));
        }
        return List.copyOf(gains);
    }

    /** The key that a lower-case name certainly means, also where it is a known slip. */
    public static @Nullable Key of(String name) {
        Key key = BY_NAME.get(name);
        if (key == null && name.startsWith(GAIN_PREFIX) && name.length() > GAIN_PREFIX.length()) {
            return BY_NAME.get(GAIN_PREFIX + Words.padded(name.substring(GAIN_PREFIX.length()), 3));
        }
        return key != null ? key : BY_NAME.get(SCANNING_SLIPS.get(name));
    }

    public static Collection<Key> all() {
        return Collections.unmodifiableCollection(BY_NAME.values());
    }

    public String name() {
        return name;
    }

    public boolean isGain() {
        return name.startsWith(GAIN_PREFIX);
    }

    /** The azimuth of a gain. */
    public int azimuth() {
        return GAINS.indexOf(this) * GAIN_STEP;
    }

    public Message label() {
        return isGain() ? Message.of("label.t_gain", azimuth()) : Message.of("label." + name);
    }

    int index() {
        return index;
    }

    @Override
    public String toString() {
        return name;
    }
}
