package org.geomis.quadtree;

import java.util.Arrays;
import org.geomis.spi.ObjectTable;

/**
 * The cubes of a node that has several, with a binary heap for each of the 2d directions that gives the cube reaching
 * least that way. Direction {@code 2 * axis + 1} is up the axis and {@code 2 * axis} down it. Adding or removing a cube
 * takes O(d log n) time.
 */
final class Crowd {
    private final ObjectTable<?> table;
    private final int directions;

    /** Row i holds the i-th cube; then, for each direction, the row at place i of the heap, and the place of row i. */
    private int[] rows;

    private int size;

    Crowd(ObjectTable<?> table, int dimensions) {
        this.table = table;
        directions = 2 * dimensions;
        rows = new int[2 * stride()];
    }

    int size() {
        return size;
    }

    int cube(int row) {
        return rows[row * stride()];
    }

    int shortest(int direction) {
        return cube(rows[heap(direction, 0)]);
    }

    /** Adds a cube, and returns its row. */
    int add(int cube) {
        if (size * stride() == rows.length) {
            rows = Arrays.copyOf(rows, 2 * rows.length);
        }
        int row = size++;
        rows[row * stride()] = cube;
        for (int direction = 0; direction < directions; direction++) {
            sift(direction, row, row);
        }
        return row;
    }

    /** Removes a row; the last cube takes it over. */
    void remove(int row) {
        size--;
        for (int direction = 0; direction < directions; direction++) {
            int hole = rows[place(direction, row)];
            if (hole < size) {
                sift(direction, hole, rows[heap(direction, size)]);
            }
            if (row < size) {
                put(direction, rows[place(direction, size)], row);
            }
        }
        rows[row * stride()] = cube(size);
        if (4 * size * stride() < rows.length) {
            rows = Arrays.copyOf(rows, rows.length / 2);
        }
    }

    /** Fills a hole in a heap with a row, moving it up or down as needed. */
    private void sift(int direction, int hole, int row) {
        double reach = reach(direction, row);
        int at = hole;
        while (at > 0 && reachAt(direction, (at - 1) / 2) > reach) {
            put(direction, at, rows[heap(direction, (at - 1) / 2)]);
            at = (at - 1) / 2;
        }
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && reachAt(direction, child + 1) < reachAt(direction, child)) {
                child++;
            }
            if (reachAt(direction, child) >= reach) {
                break;
            }
            put(direction, at, rows[heap(direction, child)]);
            at = child;
        }
        put(direction, at, row);
    }

    private void put(int direction, int place, int row) {
        rows[heap(direction, place)] = row;
        rows[place(direction, row)] = place;
    }

    private double reachAt(int direction, int place) {
        return reach(direction, rows[heap(direction, place)]);
    }

    private double reach(int direction, int row) {
        return direction % 2 == 1 ? table.max(cube(row), direction / 2) : -table.min(cube(row), direction / 2);
    }

    private int stride() {
        return 1 + 2 * directions;
    }

    private int heap(int direction, int place) {
        return place * stride() + 1 + direction;
    }

    private int place(int direction, int row) {
        return row * stride() + 1 + directions + direction;
    }
}
