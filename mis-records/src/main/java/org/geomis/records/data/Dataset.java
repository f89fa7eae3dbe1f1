package org.geomis.records.data;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.BitMixer;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.geomis.formats.AddedField;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Copier;
import org.geomis.formats.Refusal;
import org.geomis.formats.Rows;
import org.geomis.records.Cursor;
import org.geomis.records.EntryReader;
import org.geomis.records.columns.AddedColumn;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Traits;
import org.jspecify.annotations.Nullable;

/** A whole file in memory: the text of its records by position, and their objects by group. */
public final class Dataset {
    /**
     * How a record is called in reports and pictures.
     *
     * @param place in a selection, the anchor or the lane that it names
     * @param records a digest of all the records of its object, if they are several
     */
    public record Name(
            String id, long number, long line, String label, Entry.@Nullable Point point, String place, long records) {
        /** Without a column of ids, the number of the record serves. */
        public String idOrNumber() {
            return id.isEmpty() ? Long.toString(number) : id;
        }
    }

    private static final Name NO_OBJECT = new Name("", 0, 0, "", null, "", 0);

    private final RecordStore texts = new RecordStore();
    private final BitSet comments = new BitSet();
    private final Map<String, Group> groups = new LinkedHashMap<>();
    private final List<Name> names = new ArrayList<>();
    private final Constraints constraints;
    private final boolean named;
    private final @Nullable AddedColumn places;
    private final Copier copier;
    private final @Nullable Traits traits;
    private final Collection<Group> joined;
    private final Set<String> groupNames;

    private final Joints joints = new Joints();

    /** For each position, that of the first record of its object; empty if each is its own. */
    private int[] leaders = new int[0];

    private int positions;
    private int unnamedFields = Integer.MAX_VALUE;
    private boolean weighted;
    private boolean prioritized;

    /** Reads a file. The records' names take more room than all else, so they are kept only if {@code named}. */
    public Dataset(EntryReader reader, String file, Constraints constraints, boolean named) {
        this(reader, file, constraints, named, null);
    }

    private Dataset(
            EntryReader reader, String file, Constraints constraints, boolean named, @Nullable AddedColumn places) {
        this.constraints = constraints;
        this.named = named;
        this.places = places;
        Map<String, Long> lineOfId = new HashMap<>();
        Choices choices = constraints.choice() == null ? null : new Choices();
        copier = reader.read(file, null, cursor -> add(reader, cursor, lineOfId, choices));
        UnaryOperator<String> renaming = reader.takeRenaming();
        if (renaming != null) {
            // Each has one object.
            Map<String, Group> parted = new LinkedHashMap<>(groups);
            groups.clear();
            parted.forEach((name, group) ->
                    groups.computeIfAbsent(renaming.apply(name), Group::new).add(group.position(0), group.entry(0)));
        }
        traits = reader.traits();
        constraints.check(traits);
        if (positions > 0) {
            constraints.obstacles().checkColumns(reader);
        }
        groupNames = ImmutableSet.copyOf(groups.keySet());
        joined = choices == null ? join() : choices.regroup(groups.values());
        groups.clear();
    }

    private List<Group> join() {
        if (joints.isEmpty()) {
            return List.copyOf(groups.values());
        }
        leaders = IntStream.range(0, positions).toArray();
        return Group.regroup(
                groups.values(),
                joints.objects(groups.values()),
                members -> Lists.transform(members, Joints.Member::group),
                (group, members) -> {
                    int position = members.get(0).position();
                    members.forEach(member -> leaders[member.position()] = position);
                    Entry parts = new Entry(
                            "",
                            members.stream()
                                    .map(member -> member.group().alternative(member.index(), "", null))
                                    .toList());
                    Traits all = requireNonNull(traits);
                    Entry whole = parts.joined(all.weighted(), all.kind());
                    // A feature lies in its lane from end to end, as in a genome browser.
                    boolean laned =
                            constraints.lanes() > 0 && members.get(0).name().contains("\t");
                    group.addJoined(position, laned ? whole.spanning() : whole);
                    if (named) {
                        nameObject(members, parts);
                    }
                });
    }

    /** A feature of GFF that stands alone keeps its own id or number. */
    private void nameObject(List<Joints.Member> members, Entry parts) {
        Joints.Member top = Collections.min(
                members, Comparator.comparingInt(Joints.Member::names).thenComparing(Joints.Member::name));
        int cut = top.name().indexOf('\t');
        Name first = name(members.get(0).position());
        if (members.size() > 1 || (cut < 0 && !top.name().isEmpty())) {
            String id = top.name().substring(cut + 1);
            long digest = parts.alternatives().stream()
                    .mapToLong(part -> BitMixer.mix64(part.hashCode() + 1L))
                    .sum();
            names.set(
                    members.get(0).position(),
                    new Name(
                            id,
                            first.number,
                            first.line,
                            first.label.isEmpty() || first.label.equals(first.id) ? id : first.label,
                            null,
                            first.place,
                            digest));
        }
    }

    /** Returns whether some objects are made of several records. */
    public boolean isJoined() {
        return IntStream.range(0, leaders.length).anyMatch(position -> leaders[position] != position);
    }

    private int leader(int position) {
        return leaders.length == 0 ? position : leaders[position];
    }

    /** Reads a selection from this file. */
    public Dataset selection(EntryReader reader, String file) {
        AddedField added = constraints.added();
        return new Dataset(
                reader, file, constraints, true, added == null ? null : new AddedColumn(added.name(), unnamedFields));
    }

    private void add(EntryReader reader, Cursor cursor, Map<String, Long> lineOfId, @Nullable Choices choices) {
        Rows record = cursor.rows();
        if (record.isComment() || !cursor.isShown()) {
            comments.set(texts.add(record.raw()), record.isComment());
            positions++;
            if (named) {
                names.add(NO_OBJECT);
            }
            return;
        }
        List<String> partOf = choices == null ? cursor.joints() : List.of();
        try {
            addRecord(reader, cursor, partOf, lineOfId, choices);
        } catch (BadRecord bad) {
            joints.spoil(partOf);
            throw bad;
        }
    }

    private void addRecord(
            EntryReader reader,
            Cursor cursor,
            List<String> partOf,
            Map<String, Long> lineOfId,
            @Nullable Choices choices) {
        Rows record = cursor.rows();
        Entry entry = cursor.entry();
        catchUp(reader);
        long line = record.line();
        if (choices != null) {
            choices.check(entry);
        } else if (!entry.id().isEmpty() && lineOfId.putIfAbsent(entry.id(), line) != null) {
            throw new BadRecord(
                    "the id " + Refusal.quote(entry.id()) + " repeats that of line " + lineOfId.get(entry.id()));
        }
        Group group = groups.computeIfAbsent(entry.first().group(), Group::new);
        int position = texts.add(record.raw());
        group.add(position, entry);
        joints.add(group, partOf);
        positions++;
        if (choices != null) {
            choices.add(entry, group, line);
        }
        if (named) {
            unnamedFields = constraints.added() == null ? 0 : Math.min(unnamedFields, record.unnamedFields());
            String place = places == null ? "" : places.read(record);
            names.add(new Name(
                    entry.id(),
                    cursor.number(),
                    line,
                    entry.first().label(),
                    entry.first().point(),
                    place,
                    0));
        }
    }

    /** Once a record of JSON brings the first weight or priority, those before it turn out to lack one. */
    private void catchUp(EntryReader reader) {
        if (!weighted && reader.isWeighted()) {
            weighted = true;
            groups.values().forEach(group -> group.fillWeights(Entry.NO_WEIGHT));
        }
        if (!prioritized && reader.isPrioritized()) {
            prioritized = true;
            groups.values().forEach(group -> group.fillPriorities(Entry.NO_PRIORITY));
        }
    }

    /** Returns the number of objects. */
    public int size() {
        return joined.stream().mapToInt(Group::size).sum();
    }

    public int groupCount() {
        return groupNames.size();
    }

    public Set<String> groupNames() {
        return groupNames;
    }

    public Constraints constraints() {
        return constraints;
    }

    /** Returns what the objects are; null for a JSON file without any. */
    public @Nullable Traits traits() {
        return traits;
    }

    /** Returns the groups, with those joined among which an object chooses. */
    public Collection<Group> groups() {
        return joined;
    }

    /** Returns the number of records and comments. */
    public int positions() {
        return positions;
    }

    public Name name(int position) {
        return names.get(position);
    }

    /** Names a record in a report. */
    public String call(int position) {
        Name name = name(position);
        return (name.id.isEmpty() ? "record " + name.number : Refusal.quote(name.id)) + " (line " + name.line + ")";
    }

    /** Returns whether any record names an anchor or a lane. */
    public boolean hasPlaces() {
        return names.stream().anyMatch(name -> !name.place.isEmpty());
    }

    /** Returns the records at some positions, with any first zoom level of each, and any anchor or lane. */
    public Excerpt selected(IntPredicate wanted, @Nullable IntFunction<String> minZooms, IntFunction<String> places) {
        Map<AddedField, IntFunction<String>> added = new LinkedHashMap<>();
        if (minZooms != null) {
            added.put(AddedField.MIN_ZOOM, minZooms);
        }
        Optional.ofNullable(constraints.added()).ifPresent(place -> added.put(place, places));
        return excerpt(wanted, List.copyOf(added.keySet()), List.copyOf(added.values()));
    }

    /** Returns the records at some positions, with what blocks each. */
    public Excerpt rejected(IntPredicate wanted, IntFunction<String> blockers) {
        return excerpt(wanted, List.of(AddedField.BLOCKED_BY), List.of(blockers));
    }

    private Excerpt excerpt(IntPredicate wanted, List<AddedField> added, List<IntFunction<String>> values) {
        return out -> copier.copy(
                out,
                added,
                () -> texts.iterator(
                        position -> comments.get(position) || wanted.test(leader(position)),
                        (text, position) -> new Copier.Kept(
                                text,
                                added.isEmpty() || comments.get(position)
                                        ? List.of()
                                        : values.stream()
                                                .map(value -> value.apply(leader(position)))
                                                .toList())));
    }

    /** Returns an object with its names. */
    public Entry entry(Group group, int object) {
        List<Entry.Alternative> alternatives = new ArrayList<>();
        for (int row = group.firstRow(object); row < group.firstRow(object + 1); row++) {
            Name name = name(group.position(row));
            alternatives.add(group.alternative(row, name.label, name.point));
        }
        return new Entry(name(group.position(group.firstRow(object))).idOrNumber(), alternatives);
    }
}
