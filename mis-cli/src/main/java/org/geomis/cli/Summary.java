package org.geomis.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Set;
import org.geomis.records.EntryReader;
import org.geomis.records.data.Constraints;
import org.geomis.records.shape.Traits;
import org.jspecify.annotations.Nullable;

/** The words of the line that ends a run. */
final class Summary {
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private Summary() {}

    /** Returns, for example, "3 of 8 intervals in 2 groups by room, weight 7.5". */
    static String of(
            long selected,
            long size,
            long groups,
            double weight,
            @Nullable Traits traits,
            boolean joined,
            EntryReader reader) {
        return count(selected) + " of " + count(size) + " "
                + (traits == null
                        ? "records"
                        : joined ? "objects" : traits.kind().words())
                + (reader.groupColumns().isEmpty()
                        ? ""
                        : " in " + count(groups, "group") + " by " + String.join(" and ", reader.groupColumns()))
                + (traits != null && traits.weighted() ? ", weight " + amount(weight) : "");
    }

    /** Returns what follows that: the engines that ran, and any records skipped. */
    static String tail(String engines, EntryReader reader) {
        return (engines.isEmpty() ? "" : " (" + engines + ")")
                + (reader.skipped() == 0 ? "" : "; skipped " + count(reader.skipped(), "invalid record"));
    }

    /** A misspelt group would leave an obstacle without effect, and nobody the wiser. */
    static void noteIdleObstacles(Constraints constraints, Set<String> groups, Terminal terminal) {
        int idle = groups.isEmpty() ? 0 : constraints.obstacles().outside(groups);
        if (idle > 0) {
            terminal.note(count(idle, "obstacle") + (idle == 1 ? " is" : " are") + " in no group of the records");
        }
    }

    static String count(long number, String noun) {
        return count(number) + " " + noun + (number == 1 ? "" : "s");
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Shows a sum without the noise of its rounding. */
    static String amount(double sum) {
        if (!Double.isFinite(sum)) {
            return "beyond 1e308";
        }
        BigDecimal shown = new BigDecimal(sum, SHOWN_DIGITS).stripTrailingZeros();
        return Math.abs(shown.scale()) > 20
                ? shown.toString()
                : String.format(Locale.ROOT, "%,." + Math.max(0, shown.scale()) + "f", shown);
    }
}
