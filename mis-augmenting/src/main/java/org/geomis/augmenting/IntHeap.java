package org.geomis.augmenting;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** A priority queue of ints that does not box them. */
final class IntHeap {
    private final IntBinaryOperator order;
    private int[] heap = new int[8];
    private int size;

    IntHeap(IntBinaryOperator order) {
        this.order = order;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    void add(int value) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        int at = size++;
        for (; at > 0 && order.applyAsInt(value, heap[(at - 1) / 2]) < 0; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
        }
        heap[at] = value;
    }

    int removeFirst() {
        int first = heap[0];
        int value = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && order.applyAsInt(heap[child + 1], heap[child]) < 0) {
                child++;
            }
            if (order.applyAsInt(heap[child], value) >= 0) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = value;
        return first;
    }
}
