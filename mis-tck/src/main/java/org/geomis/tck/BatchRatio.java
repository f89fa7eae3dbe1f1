package org.geomis.tck;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geomis.Ball;
import org.geomis.Box;
import org.geomis.InRoom;
import org.geomis.Interval;
import org.geomis.Item;

/** What the top priority is promised after a batch that solves the whole set. */
record BatchRatio<S>(Scene<S> scene) {
    /** @param arrivals the ids in the order in which they came; empty if that is not known */
    void require(List<Integer> arrivals) {
        double top = scene.objects().mapToDouble(Item::priority).max().orElse(0);
        List<Item<Integer, S>> level = scene.objects()
                .filter(item -> item.priority() == top)
                .sorted(comparingDouble(item -> arrivals.indexOf(item.id())))
                .toList();
        List<Seat<S>> obstacles = scene.obstacles();
        List<Seat<S>> seats = level.stream()
                .flatMap(item -> scene.seats(item).stream())
                .filter(seat -> scene.isFree(seat, obstacles))
                .sorted(comparingDouble(seat -> -seat.weight()))
                .toList();
        double weight = Weights.of(scene.members.values().stream()
                .filter(seat -> seat.item().priority() == top)
                .toList());
        if (!arrivals.isEmpty()
                || seats.stream().mapToDouble(Seat::weight).distinct().count() == seats.size()) {
            double greedy = Weights.of(firstCome(seats));
            Rule.BATCH_RATIO.require(
                    !Weights.exceeds(greedy, weight),
                    "the top priority weighs %s, and %s by a greedy loop",
                    weight,
                    greedy);
        }
        double factor =
                seats.stream().mapToDouble(seat -> factorOf(seat.shape())).max().orElse(1)
                        + (level.stream().anyMatch(item -> item.shapes().size() > 1) ? 1 : 0);
        if (Double.isFinite(factor) && seats.size() <= Optimum.MOST_SEATS) {
            double optimum = Optimum.ofSeats(seats, scene::conflict);
            Rule.BATCH_RATIO.require(
                    !Weights.exceeds(optimum, factor * weight),
                    "the top priority weighs %s, its optimum is %s, and the factor is %s",
                    weight,
                    optimum,
                    (int) factor);
        }
    }

    private List<Seat<S>> firstCome(List<Seat<S>> seats) {
        List<Seat<S>> taken = new ArrayList<>();
        for (Seat<S> seat : seats) {
            if (taken.stream().noneMatch(other -> other.id() == seat.id()) && scene.isFree(seat, taken)) {
                taken.add(seat);
            }
        }
        return taken;
    }

    /** Returns how many disjoint shapes of the same kind, and no smaller, can overlap this one; or infinity. */
    private static double factorOf(Object shape) {
        if (shape instanceof InRoom<?, ?> inRoom) {
            return factorOf(inRoom.shape());
        } else if (shape instanceof Box box && isCube(box)) {
            return 1 << box.dimensions();
        } else if (shape instanceof Ball ball && ball.dimensions() == 2) {
            return 5;
        }
        return shape instanceof Interval<?> ? 2 : Double.POSITIVE_INFINITY;
    }

    private static boolean isCube(Box box) {
        return IntStream.range(0, box.dimensions())
                .allMatch(axis -> box.max(axis) - box.min(axis) - (box.max(0) - box.min(0)) == 0);
    }
}
