package org.geomis.records.doubt;

import static org.geomis.formats.Refusal.quote;
import static org.geomis.records.options.RecordOptions.GROUP_MATCH;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.geomis.formats.Decision;
import org.geomis.records.shape.GroupName;
import org.jspecify.annotations.Nullable;

/** Notices groups that differ only in case or spacing, so that one hall would be booked twice. */
public final class LookAlikeGroups {
    /** A stream may bring new groups for ever. */
    private static final int MOST = 100_000;

    private final Set<String> seen = new HashSet<>();
    private final Map<String, String> byLooseName = new HashMap<>();
    private String last = "";

    public @Nullable Decision see(String group) {
        if (group.equals(last) || seen.size() == MOST) {
            return null;
        }
        last = group;
        String other = seen.add(group) ? byLooseName.putIfAbsent(GroupName.loose(group), group) : null;
        return other == null
                ? null
                : Decision.doubt(
                        GROUP_MATCH,
                        "exact",
                        "the groups " + quote(other) + " and " + quote(group)
                                + " are kept apart, as with --group-match exact; if case and spaces do not count, give --group-match loose");
    }
}
