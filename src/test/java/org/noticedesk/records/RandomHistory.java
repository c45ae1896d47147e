package org.noticedesk.records;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.noticedesk.Example;

/** A plain Bureau that keeps a flat list, and an administration that sends it random notices which make sense. */
final class RandomHistory {
    private static final LocalDate FIRST_DAY = LocalDate.of(2010, 1, 1);

    record Values(int kilohertz, int second, String identifier, String site) {
        String as(String list, String action, Values target) {
            return Sent.station(
                    list,
                    action,
                    kilohertz,
                    second,
                    "t_adm_ref_id = " + identifier + "\nt_site_name = " + site + "\n"
                            + (target == null ? "" : target.place("trg_")));
        }

        String place(String prefix) {
            return Sent.place(prefix, kilohertz, second);
        }

        String words(String list, State state) {
            return String.join(" ", list, "" + kilohertz, "" + second, identifier, site, state.id());
        }
    }

    /** The Bureau's row for one station. */
    static final class Row {
        Values entry;
        Values proposal;
        Values registered;
        LocalDate proposed;
        boolean isConfirmed;
    }

    final Random random;
    final List<Row> rows = new ArrayList<>();
    final List<Example> sent = new ArrayList<>();
    LocalDate day = FIRST_DAY;
    private int serial;

    RandomHistory(long seed) {
        random = new Random(seed);
        for (int round = 0; round < 14; round++) {
            day = day.plusDays(1 + random.nextInt(250));
            expire();
            List<Row> free = new ArrayList<>(rows);
            Collections.shuffle(free, random);
            List<String> notices = new ArrayList<>(add(freshValues()));
            while (!free.isEmpty() && random.nextInt(4) > 0) {
                notices.addAll(act(free.remove(0), free));
            }
            rows.removeIf(row -> row.entry == null && row.proposal == null && row.registered == null);
            send(notices);
        }
    }

    private void expire() {
        for (Row row : rows) {
            if (row.proposal != null && day.isAfter(row.proposed.plusMonths(18))) {
                row.entry = row.proposal;
                row.proposal = null;
                row.isConfirmed = false;
            }
        }
    }

    /** The day's notices, in any order and any number of files. */
    private void send(List<String> notices) {
        Collections.shuffle(notices, random);
        for (int from = 0, to; from < notices.size(); from = to) {
            to = Math.min(notices.size(), from + 1 + random.nextInt(3));
            sent.add(Sent.file(day.toString(), notices.subList(from, to).toArray(String[]::new)));
        }
    }

    private Values freshValues() {
        serial++;
        return new Values(531 + 9 * random.nextInt(3), serial, "ID" + serial, "S" + serial);
    }

    private Values revised(Values old, Values place) {
        return new Values(place.kilohertz, place.second, old.identifier, "S" + ++serial);
    }

    private List<String> add(Values values) {
        String notice = values.as("GE75", "ADD", null);
        if (random.nextInt(8) == 0) {
            return List.of(notice, Sent.pointer("WITHDRAW", "GE75", values.place("trg_")));
        }
        Row row = new Row();
        rows.add(row);
        propose(row, values);
        return List.of(notice);
    }

    private String propose(Row row, Values values) {
        row.proposal = values;
        row.proposed = day;
        return values.as("GE75", row.entry == null ? "ADD" : "MODIFY", row.entry);
    }

    private List<String> act(Row row, List<Row> free) {
        Values proposal = row.proposal;
        if (proposal == null) {
            return row.entry == null ? List.of() : actOnEntry(row, free);
        }
        boolean isSwapping = rows.stream()
                .anyMatch(other -> !other.equals(row)
                        && other.entry != null
                        && other.entry.place("").equals(proposal.place("")));
        int choice = random.nextInt(4);
        if (isSwapping) {
            return List.of();
        } else if (choice == 0) {
            return List.of(propose(row, revised(proposal, row.entry == null ? proposal : freshValues())));
        }
        row.proposal = null;
        if (choice == 1) {
            return List.of(Sent.pointer(
                    "WITHDRAW",
                    "GE75",
                    (row.entry != null && random.nextBoolean() ? row.entry : proposal).place("trg_")));
        }
        row.entry = proposal;
        row.isConfirmed = true;
        return List.of(Sent.pointer(
                "PARTB",
                "GE75",
                random.nextBoolean() ? proposal.place("trg_") : "t_trg_adm_ref_id = " + proposal.identifier + "\n"));
    }

    private List<String> actOnEntry(Row row, List<Row> free) {
        Values entry = row.entry;
        Row partner = free.stream()
                .filter(other -> other.entry != null && other.proposal == null)
                .findFirst()
                .orElse(null);
        int choice = random.nextInt(6);
        if (choice == 0 && partner != null) {
            free.remove(partner);
            return List.of(
                    propose(row, revised(entry, partner.entry)), propose(partner, revised(partner.entry, entry)));
        } else if (choice == 1
                && rows.stream()
                        .noneMatch(other -> other.registered != null
                                && other.registered.place("").equals(entry.place("")))) {
            String replaced = row.registered == null ? "" : row.registered.place("trg_");
            row.registered = entry;
            return List.of(Sent.pointer("CONFORM", "GE75", entry.place("plan_") + replaced));
        } else if (choice == 2) {
            row.entry = new Values(entry.kilohertz, entry.second, "ID" + ++serial, entry.site);
            return List.of(Sent.pointer(
                    "ADMINID", "GE75", entry.place("trg_") + "t_adm_ref_id = " + row.entry.identifier + "\n"));
        } else if (choice == 3) {
            row.entry = null;
            Row heir = new Row();
            rows.add(heir);
            return List.of(
                    Sent.pointer("SUPPRESS", "GE75", entry.place("trg_")),
                    propose(heir, revised(freshValues(), entry)));
        }
        return List.of(propose(row, revised(entry, random.nextBoolean() ? entry : freshValues())));
    }

    List<String> expected() {
        List<String> words = new ArrayList<>();
        for (Row row : rows) {
            if (row.proposal != null) {
                words.add(row.proposal.words("GE75", State.IN_PROCESS));
            } else if (row.entry != null) {
                words.add(row.entry.words("GE75", row.isConfirmed ? State.RECORDED : State.UNCONFIRMED));
            }
            if (row.registered != null) {
                words.add(row.registered.words("NTFD_RR", State.RECORDED));
            }
        }
        return words;
    }

    /** Under new names each time, with some files twice or three times. */
    Records records() {
        List<SentFile> files = new ArrayList<>();
        for (Example file : sent) {
            do {
                files.add(SentFile.of(random.nextLong() + ".txt", file.file()));
            } while (random.nextInt(4) == 0);
        }
        return Records.of(files, Annotations.NONE).on(day);
    }
}
