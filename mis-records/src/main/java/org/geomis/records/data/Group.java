package org.geomis.records.data;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.MutableGraph;
import com.google.common.graph.Traverser;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.Figure.WholeSpan;
import org.geomis.records.shape.Representation;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a file that can conflict with one another, in columns, with a row for each alternative. An object's
 * index here is its id in the library's set. Intervals of whole numbers, the bulk of large files, take 20 bytes each and
 * no object.
 */
public final class Group {
    private final String name;
    private final IntArrayList positions = new IntArrayList();
    private final LongArrayList wholeSpans = new LongArrayList();

    /** Those after the first that is no whole span. */
    private final List<Figure> otherFigures = new ArrayList<>();

    private final Sparse weights = new Sparse(Entry.DEFAULT_WEIGHT);
    private final Sparse priorities = new Sparse(Entry.DEFAULT_PRIORITY);

    /** The first row of each object; empty for as long as each has one. */
    private final IntArrayList firstRows = new IntArrayList(0);

    /** The group that each row came from; empty unless objects choose among records. */
    private final List<String> roomOfRow = new ArrayList<>(0);

    private final Set<String> rooms = new LinkedHashSet<>(2);
    private int size;

    Group(String name) {
        this.name = name;
        rooms.add(name);
    }

    /** Adds the object of one record. */
    void add(int position, Entry entry) {
        List<Entry.Alternative> rows = entry.alternatives();
        begin(rows.size());
        for (int at = 0; at < rows.size(); at++) {
            addRow(
                    position,
                    rows.get(at).figure(),
                    rows.get(at).weight(),
                    rows.get(at).priority());
        }
    }

    /** Adds an object whose alternatives are records of other groups. */
    void add(List<Choices.Member> members) {
        begin(members.size());
        for (Choices.Member member : members) {
            Group from = member.group();
            int row = member.index();
            addRow(from.position(row), from.figure(row), from.weight(row), from.ownPriority(row));
            roomOfRow.add(from.name);
            rooms.add(from.name);
        }
    }

    /** Returns objects in groups that are as small as can be, since each must have all of an object's records. */
    static <T> List<Group> regroup(
            Collection<Group> groups,
            Collection<T> objects,
            Function<T, List<Group>> groupsOf,
            BiConsumer<Group, T> adding) {
        MutableGraph<Group> links =
                GraphBuilder.undirected().allowsSelfLoops(true).build();
        groups.forEach(links::addNode);
        objects.stream().map(groupsOf).forEach(own -> own.forEach(each -> links.putEdge(own.get(0), each)));
        Map<Group, Group> joinedOf = new HashMap<>();
        List<Group> joined = new ArrayList<>();
        for (Group group : groups) {
            if (!joinedOf.containsKey(group)) {
                Group whole = new Group(group.name);
                joined.add(whole);
                Traverser.forGraph(links).breadthFirst(group).forEach(part -> joinedOf.put(part, whole));
            }
        }
        objects.forEach(object ->
                adding.accept(requireNonNull(joinedOf.get(groupsOf.apply(object).get(0))), object));
        joined.removeIf(group -> group.size == 0);
        return joined;
    }

    /** Adds an object that several records make, at the position of one. */
    void addJoined(int position, Entry entry) {
        add(position, entry);
        roomOfRow.add(entry.first().group());
        entry.first().parts().forEach(part -> rooms.add(part.room().group()));
    }

    /** Returns whether any object has parts. */
    public boolean hasParts() {
        return otherFigures.stream().anyMatch(Figure.Parted.class::isInstance);
    }

    private void begin(int rows) {
        if (rows > 1 || !firstRows.isEmpty()) {
            while (firstRows.size() < size) {
                firstRows.add(firstRows.size());
            }
            firstRows.add(positions.size());
        }
        size++;
    }

    private void addRow(int position, Figure figure, double weight, double priority) {
        if (otherFigures.isEmpty() && figure instanceof WholeSpan span) {
            wholeSpans.add(span.from(), span.to());
        } else {
            otherFigures.add(figure);
        }
        weights.set(positions.size(), weight);
        priorities.set(positions.size(), priority);
        positions.add(position);
    }

    /** Gives all objects so far one weight. */
    void fillWeights(double weight) {
        weights.fill(positions.size(), weight);
    }

    /** Gives all objects so far one priority. */
    void fillPriorities(double priority) {
        priorities.fill(positions.size(), priority);
    }

    /** Returns the number of objects. */
    public int size() {
        return size;
    }

    /** Returns where an object's rows start, which is where those of the one before it end. */
    public int firstRow(int object) {
        return firstRows.isEmpty() ? object : object < size ? firstRows.get(object) : positions.size();
    }

    public int objectOf(int row) {
        int found = firstRows.isEmpty() ? row : Arrays.binarySearch(firstRows.buffer, 0, size, row);
        return found >= 0 ? found : ~found - 1;
    }

    /** Returns where a row's record stands in its {@link Dataset}. */
    public int position(int row) {
        return positions.get(row);
    }

    /** Returns whether a row is the first of its record, which has one for each anchor. */
    public boolean startsRecord(int row) {
        return row == 0 || position(row - 1) != position(row);
    }

    /** Returns the groups of the file that this one joins. */
    public Set<String> rooms() {
        return rooms;
    }

    public String room(int row) {
        return roomOfRow.isEmpty() ? name : roomOfRow.get(row);
    }

    public Figure figure(int row) {
        int whole = wholeSpans.size() / 2;
        return row < whole
                ? new WholeSpan(wholeSpans.get(2 * row), wholeSpans.get(2 * row + 1))
                : otherFigures.get(row - whole);
    }

    public double weight(int row) {
        return weights.get(row);
    }

    public double ownPriority(int row) {
        return priorities.get(row);
    }

    /** Returns the highest priority of an object's rows. */
    public double priority(int object) {
        double highest = ownPriority(firstRow(object));
        for (int row = firstRow(object) + 1; row < firstRow(object + 1); row++) {
            highest = Math.max(highest, ownPriority(row));
        }
        return highest;
    }

    /** Returns an object without its names. */
    public Entry entry(int object) {
        int first = firstRow(object);
        return firstRow(object + 1) == first + 1
                ? new Entry("", List.of(alternative(first, "", null)))
                : new Entry(
                        "",
                        IntStream.range(first, firstRow(object + 1))
                                .mapToObj(row -> alternative(row, "", null))
                                .toList());
    }

    public Entry.Alternative alternative(int row, String label, Entry.@Nullable Point point) {
        return new Entry.Alternative("", room(row), figure(row), weight(row), ownPriority(row), label, point);
    }

    /** Returns the fastest of these spaces that is exact for every row and every obstacle. */
    public Representation<?> representation(List<Representation<?>> representations, List<Figure> obstacles) {
        if (otherFigures.isEmpty() && obstacles.isEmpty()) {
            return representations.get(0);
        }
        int rows = positions.size();
        List<Figure> figures = view(rows + obstacles.size(), at -> at < rows ? figure(at) : obstacles.get(at - rows));
        return Representation.fastest(representations, figures).narrowedTo(figures);
    }

    public static <T> List<T> view(int size, IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** Numbers that take no room until one differs from the usual. */
    private static final class Sparse {
        private final double usual;
        private @Nullable DoubleArrayList values;

        Sparse(double usual) {
            this.usual = usual;
        }

        void fill(int count, double value) {
            values = null;
            for (int index = 0; index < count; index++) {
                set(index, value);
            }
        }

        /** Indices only grow. */
        void set(int index, double value) {
            if (value != usual) {
                if (values == null) {
                    values = new DoubleArrayList();
                }
                while (values.size() < index) {
                    values.add(usual);
                }
                values.add(value);
            }
        }

        double get(int index) {
            return values != null && index < values.size() ? values.get(index) : usual;
        }
    }
}
