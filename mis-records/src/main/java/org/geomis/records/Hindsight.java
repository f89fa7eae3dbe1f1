package org.geomis.records;

import static org.geomis.formats.Refusal.quote;
import static org.geomis.formats.Refusal.refuseIf;
import static org.geomis.records.options.RecordOptions.CHOICE;
import static org.geomis.records.options.RecordOptions.ENDS;
import static org.geomis.records.options.RecordOptions.GROUP;
import static org.geomis.records.options.RecordOptions.LABEL;
import static org.geomis.records.options.RecordOptions.PRIORITY;
import static org.geomis.records.options.RecordOptions.RESOURCE;
import static org.geomis.records.options.RecordOptions.TOGETHER;
import static org.geomis.records.options.RecordOptions.WEIGHT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Decision;
import org.geomis.formats.Option;
import org.geomis.formats.Options;
import org.geomis.formats.Refusal;
import org.geomis.formats.Row;
import org.geomis.records.columns.Columns;
import org.geomis.records.options.RecordOptions;
import org.geomis.records.parse.EntryParser;
import org.geomis.records.parse.Gaps;
import org.geomis.records.parse.Rank;
import org.geomis.records.reading.Reading;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.GroupName;
import org.geomis.records.shape.Room;
import org.geomis.records.value.Scale;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/** The rules that depend on values further down a file than its first record. */
final class Hindsight {
    final Rank weights = new Rank(WEIGHT);
    final Rank priorities = new Rank(PRIORITY);
    final Gaps labels = new Gaps(LABEL, "is not shown");

    private final Options stated;
    private boolean seenJoint;
    private boolean seenResource;

    /** The values of a column such as image_id, for as long as none repeats and it may be an id; then null. */
    private @Nullable Set<String> perhapsIds = new HashSet<>();

    private @Nullable Reading tentative;
    private @Nullable Boolean onDays;
    private boolean seenWholeEnd;

    Hindsight(Options stated) {
        this.stated = stated;
    }

    /** Holds a row to what the first one showed. */
    static void checkPremises(Reading reading, Row row, Consumer<Decision> doubts) {
        for (int at = 0; at < reading.premises().size(); at++) {
            Reading.Premise premise = reading.premises().get(at);
            String breach = premise.breach().apply(row);
            Option<?> option = premise.doubt();
            refuseIf(!breach.isEmpty() && option == null, breach);
            if (!breach.isEmpty() && option != null) {
                doubts.accept(new Decision(option, reading.options().texts(option), breach, true));
            }
        }
    }

    /** Takes note of a record that has been read. */
    void see(Reading reading, EntryParser parser, Entry entry, Values values) {
        if (values.scale() == Scale.CLOCK) {
            // A time without its day, as under a merged cell, would fall on the first day.
            if (onDays != null && onDays != parser.isOnDays()) {
                throw onDays
                        ? new BadRecord("the record has no day, but those before it have")
                        : new Refusal("this record has a day, but those before it have none");
            }
            onDays = parser.isOnDays();
        }
        seenResource |= entry.first().figure() instanceof Figure.Parted parted
                && !parted.parts().get(0).room().resource().equals(Room.NO_RESOURCE);
        seenWholeEnd |= parser.hadWholeEnd();
        if (perhapsIds != null) {
            tentative = reading;
            boolean mayBeId = reading.mayBeId()
                    && reading.purpose() == Reading.Purpose.RECORDS
                    && !stated.hasAny(CHOICE, TOGETHER, RESOURCE)
                    && !(entry.first().figure() instanceof Figure.Parted);
            if (!mayBeId
                    || !perhapsIds.add(GroupName.values(
                                    entry.first().group(),
                                    parser.groups().names().size())
                            .get(0))) {
                perhapsIds = null;
            }
        }
    }

    void seeJoints(List<String> joints) {
        seenJoint |= !joints.isEmpty();
    }

    boolean isOnDays() {
        return onDays != null && onDays;
    }

    /**
     * Decides about a column that parts the groups, if none of its values has repeated. It is an id, unless the intervals
     * are numbers, since contigs may have one feature each.
     *
     * @return the groups without it; null if it stays
     */
    @Nullable
    List<String> withoutId(@Nullable Scale scale, Consumer<Decision> doubts) {
        boolean unique = perhapsIds != null && perhapsIds.size() > 1;
        perhapsIds = null;
        if (!unique || tentative == null) {
            return null;
        }
        List<String> groups = new ArrayList<>(tentative.options().texts(GROUP));
        String same = "no two records have the same " + quote(groups.get(1));
        if (scale == Scale.NUMBER) {
            doubts.accept(new Decision(
                    GROUP, groups, same + ", so none conflict; if it is no chromosome, give --group=", true));
            return null;
        }
        groups.remove(1);
        doubts.accept(new Decision(
                GROUP,
                groups,
                same + ", so it is taken for an id, as with --group=; if it keeps them apart, name it with --group",
                true));
        return groups;
    }

    /** A stream may never end, so a misspelt column must not wait for the count. */
    void warnOfOpeningGaps(Consumer<String> notes) {
        for (Gaps gaps : List.of(labels, weights.gaps, priorities.gaps)) {
            if (gaps.opensWithGap()) {
                notes.accept("the first put has " + gaps.rule());
            }
        }
    }

    /** Reports what no record had. A resumed stream holds only some of the records, so those may all lack a value. */
    void reportGaps(boolean resumed, @Nullable Scale scale, Consumer<String> notes) {
        labels.report(!resumed, notes);
        weights.gaps.report(!resumed, notes);
        priorities.gaps.report(
                !resumed && !Columns.key(stated.get(PRIORITY, "priority")).equals("priority"), notes);
        if (tentative != null && !resumed && tentative.purpose() != Reading.Purpose.OBSTACLES) {
            boolean ofFormat = tentative.columns().header().roles().containsValue(stated.text(TOGETHER));
            String idle = stated.hasAny(RESOURCE) && !seenResource
                    ? "--resource"
                    : stated.hasAny(TOGETHER) && !seenJoint && !ofFormat ? "--together" : "";
            refuseIf(!idle.isEmpty(), "no record has a value in a column of " + idle);
        }
        if (scale != null && !seenWholeEnd && !resumed && stated.get(ENDS) == RecordOptions.Ends.INCLUSIVE) {
            notes.accept(
                    "--ends inclusive changes nothing, since no end is a whole date or an integer; --touching conflict keeps any ends apart");
        }
    }
}
