package org.geomis.records.parse;

import static org.geomis.formats.Refusal.refuseIf;

import org.geomis.records.value.Moment;
import org.jspecify.annotations.Nullable;

/** Tells which ends of a run are whole dates. Programs write those with a midnight too, and then every time is one. */
public final class WholeDates {
    private @Nullable Boolean midnights;

    boolean isWhole(@Nullable Moment start, Moment end, boolean included) {
        boolean both =
                start != null && !start.isClock() && !start.isPastMidnight() && !end.isClock() && !end.isPastMidnight();
        if (midnights == null) {
            midnights = both && !end.isWholeDate();
        }
        refuseIf(
                included && midnights && !both,
                "the first record's midnights were taken for whole dates, but this one has times; write whole dates without a time");
        return end.isWholeDate() || (midnights && both);
    }
}
