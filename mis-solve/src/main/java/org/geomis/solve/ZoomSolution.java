package org.geomis.solve;

import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geomis.Item;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Console;
import org.geomis.formats.io.Progress;
import org.geomis.maps.Symbol;
import org.geomis.maps.ZoomPlan;
import org.geomis.maps.ZoomRange;
import org.geomis.records.data.Dataset;
import org.geomis.records.data.Excerpt;
import org.geomis.records.data.Group;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.view.Mark;
import org.geomis.view.Scene;

/**
 * The selection for a range of zooms: what its last level shows, and since when. Objects and obstacles have their indices
 * in {@link #marks} as ids.
 */
public final class ZoomSolution implements Selection, Scene.Levels {
    /** An object, and the plan of its group. */
    private record Member(Group group, int object, ZoomPlan<Integer> plan) {
        int position() {
            return group.position(group.firstRow(object));
        }
    }

    private final Dataset data;
    private final ZoomRange range;
    private final Picks picks;
    private final List<Member> members = new ArrayList<>();
    private final List<Entry> obstacles = new ArrayList<>();

    /** By position. */
    private final float[] minZooms;

    private int count;
    private double weight;

    /** Places one group after another. */
    public ZoomSolution(Dataset data, ZoomRange range, Engines engines, Console console) {
        this.data = data;
        this.range = engines.configure(range);
        picks = new Picks(data.positions(), data.constraints());
        minZooms = new float[data.positions()];
        Map<String, List<Item<Integer, Symbol>>> fixed = obstaclesByGroup();
        long levels = range.maxZoom() - range.minZoom() + 1L;
        try (Progress progress = console.progress("Placing", levels * data.size())) {
            for (Group group : data.groups()) {
                if (group.rooms().size() > 1) {
                    throw new Refusal("with a range of zooms, the alternatives of an object must be in one group");
                }
                range.onProgress(level -> progress.advance(group.size()));
                place(group, fixed.getOrDefault(group.room(0), List.of()));
            }
        }
    }

    private Map<String, List<Item<Integer, Symbol>>> obstaclesByGroup() {
        Map<String, List<Item<Integer, Symbol>>> items = new HashMap<>();
        int first = data.size();
        for (String group : data.groupNames()) {
            for (Entry obstacle : data.constraints().obstacles().in(group)) {
                items.computeIfAbsent(group, name -> new ArrayList<>())
                        .add(Item.obstacle(
                                first + obstacles.size(),
                                symbol(obstacle.first().figure())));
                obstacles.add(obstacle);
            }
        }
        return items;
    }

    private void place(Group group, List<Item<Integer, Symbol>> fixed) {
        int first = members.size();
        ZoomPlan<Integer> plan = range.place(Iterables.concat(
                fixed,
                Group.view(
                        group.size(),
                        object -> group.entry(object).item(first + object, each -> symbol(each.figure())))));
        for (int object = 0; object < group.size(); object++) {
            members.add(new Member(group, object, plan));
        }
        plan.placements().forEach((id, placement) -> {
            int row = group.firstRow(id - first) + placement.choice();
            picks.pick(group, id - first, placement.choice());
            minZooms[group.position(row)] = (float) plan.appearsAt(id).orElseThrow();
            count++;
            weight += group.weight(row);
        });
    }

    private static Symbol symbol(Figure figure) {
        return ((Figure.Zooming) figure).symbol();
    }

    @Override
    public ZoomRange range() {
        return range;
    }

    @Override
    public double minZoom(int mark) {
        return members.get(mark).plan.appearsAt(mark).orElseThrow();
    }

    @Override
    public List<Integer> blockers(int mark, double zoom) {
        return mark < members.size() ? members.get(mark).plan.blockersAt(mark, zoom) : List.of();
    }

    /** Returns the zooms at which something appears, in order. */
    public List<Double> zooms() {
        return IntStream.range(0, minZooms.length)
                .filter(picks::has)
                .mapToDouble(position -> minZooms[position])
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public double weight() {
        return weight;
    }

    @Override
    public Excerpt selected() {
        Map<Float, String> texts = new HashMap<>();
        return picks.excerpt(
                data,
                excerpt -> excerpt.with(
                        Excerpt.minZoom(range),
                        position -> texts.computeIfAbsent(
                                minZooms[position],
                                zoom -> BigDecimal.valueOf(zoom)
                                        .stripTrailingZeros()
                                        .toPlainString())));
    }

    @Override
    public Excerpt rejected() {
        boolean[] shown = new boolean[data.positions()];
        Map<Integer, String> blockers = new HashMap<>();
        for (int mark = 0; mark < members.size(); mark++) {
            Member member = members.get(mark);
            List<Integer> found = blockers(mark, range.maxZoom());
            for (int row = member.group.firstRow(member.object);
                    row < member.group.firstRow(member.object + 1);
                    row++) {
                shown[member.group.position(row)] = member.plan.placements().containsKey(mark);
                if (!found.isEmpty()) {
                    blockers.put(member.group.position(row), call(found.get(0)));
                }
            }
        }
        return Excerpt.rejected(data, position -> !shown[position], position -> blockers.getOrDefault(position, ""));
    }

    private String call(int mark) {
        return mark < members.size()
                ? data.name(members.get(mark).position()).idOrNumber()
                : "obstacle:" + obstacles.get(mark - members.size()).id();
    }

    @Override
    public List<Mark> marks() {
        return picks.marks(data);
    }
}
