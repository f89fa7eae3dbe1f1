package org.geomis.formats;

import java.util.List;

/**
 * A guess: the option that it fills in, and why.
 *
 * @param reason for a doubt, the whole note, which names the option that settles it
 */
public record Decision(Option<?> option, List<String> values, String reason, boolean isDoubt) {
    public static Decision doubt(Option<?> option, String value, String note) {
        return new Decision(option, List.of(value), note, true);
    }
}
