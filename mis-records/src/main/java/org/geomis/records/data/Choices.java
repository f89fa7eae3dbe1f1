package org.geomis.records.data;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Refusal;
import org.geomis.records.shape.Entry;

/** Gathers the records of a file that share an id, which are the alternatives of one object. */
public final class Choices {
    /** A record, as it was filed under its own group. */
    record Member(Group group, int index, String name, long line) {}

    private final Map<String, List<Member>> objects = new LinkedHashMap<>();

    /** Refuses a record that cannot join those of its id. */
    void check(Entry entry) {
        if (entry.id().isEmpty()) {
            throw new Refusal("--choice needs an id in every record, to tell which belong together; see --id");
        }
        List<Member> earlier = objects.getOrDefault(entry.id(), List.of());
        for (Member member : earlier) {
            if (member.name.equals(entry.first().name())) {
                throw new BadRecord("the id " + Refusal.quote(entry.id()) + " with the choice "
                        + Refusal.quote(entry.first().name()) + " repeats that of line " + member.line);
            }
        }
        checkCount(entry.id(), earlier.size() + 1);
    }

    public static void checkCount(String id, int alternatives) {
        if (alternatives > Constraints.MOST_ALTERNATIVES) {
            throw new BadRecord(Refusal.quote(id) + " has more than " + Constraints.MOST_ALTERNATIVES
                    + " alternatives; for rooms that are all alike, give --lanes");
        }
    }

    /** Notes the record that was last added to a group. */
    void add(Entry entry, Group group, long line) {
        objects.computeIfAbsent(entry.id(), id -> new ArrayList<>(2))
                .add(new Member(group, group.size() - 1, entry.first().name(), line));
    }

    /** Returns the objects in groups that each have all of an object's records. */
    List<Group> regroup(Collection<Group> groups) {
        return Group.regroup(groups, objects.values(), members -> Lists.transform(members, Member::group), Group::add);
    }
}
