package org.geomis.records.parse;

import static org.geomis.records.options.RecordOptions.DURATION_UNIT;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.geomis.formats.Decision;
import org.geomis.records.reading.Reading;
import org.geomis.records.value.Durations;
import org.jspecify.annotations.Nullable;

/** Reads the durations of one column, in which 4:10 may be hours or minutes. */
final class DurationText {
    private static final CharMatcher COLON = CharMatcher.is(':');
    private static final Pattern TWO_PARTS = Pattern.compile("\\d+:\\d\\d");

    private final Durations.@Nullable Unit unit;
    private final Consumer<Decision> doubts;
    private boolean seenTwoParts;
    private boolean seenSeconds;

    DurationText(Reading reading, Consumer<Decision> doubts) {
        unit = reading.options().get(DURATION_UNIT);
        this.doubts = doubts;
    }

    /**
     * Returns microseconds, or nothing for a bare number. Slurm goes on from 59:59 to 1:00:00.
     *
     * @param besideSeconds whether the record's other times suggest that seconds count
     */
    Optional<BigDecimal> read(String text, String what, boolean besideSeconds) {
        boolean twoParts = TWO_PARTS.matcher(text).matches();
        if (unit == null && !(seenTwoParts && seenSeconds)) {
            seenTwoParts |= twoParts;
            seenSeconds |= besideSeconds || COLON.countIn(text) == 2;
            if (seenTwoParts && seenSeconds) {
                doubts.accept(
                        Decision.doubt(
                                DURATION_UNIT,
                                "min",
                                what
                                        + " is read as hours:minutes, as with --duration-unit min; for minutes:seconds, give --duration-unit s"));
            }
        }
        return Durations.read(twoParts && unit == Durations.Unit.S ? text + ".0" : text);
    }
}
