package org.geomis;

import static org.geomis.internal.Slots.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.geomis.spi.Selection;

/** The selected slots, and what the user was last told about them: the difference is an update's net change. */
final class TrackedSelection<K> implements Selection {
    private static final int SMALL_LOG = 256;

    private final IdIndex<K> ids;

    /** For each 64 slots, a word of selected bits and then a word of the bits as last reported. */
    private long[] words = new long[0];

    private int size;

    /** For each slot, its choice and then its choice as last reported. It takes no memory while all are 0. */
    private int[] choices = new int[0];

    /** Every slot whose two bits or two choices may differ. */
    private int[] touched = new int[4];

    private int touchedCount;
    private final ArrayList<K> added = new ArrayList<>();
    private final ArrayList<K> removed = new ArrayList<>();
    private final ArrayList<K> moved = new ArrayList<>();

    TrackedSelection(IdIndex<K> ids) {
        this.ids = ids;
    }

    private static int word(int slot) {
        return 2 * (slot >>> 6);
    }

    private boolean bit(int word, int slot) {
        return word < words.length && (words[word] & 1L << slot) != 0;
    }

    private void flip(int word, int slot) {
        if (word >= words.length) {
            words = Arrays.copyOf(words, 2 * (word + 1));
        }
        words[word] ^= 1L << slot;
        if (bit(word(slot), slot) != bit(word(slot) + 1, slot)) {
            touch(slot);
        }
    }

    private void touch(int slot) {
        if (touchedCount == touched.length) {
            touched = Arrays.copyOf(touched, 2 * touchedCount);
        }
        touched[touchedCount++] = slot;
    }

    private int choiceAt(int index) {
        return index < choices.length ? choices[index] : 0;
    }

    private void setChoiceAt(int index, int choice) {
        if (choiceAt(index) != choice) {
            if (index >= choices.length) {
                choices = Arrays.copyOf(choices, 2 * (index / 2 + index / 8 + 1));
            }
            choices[index] = choice;
            touch(index / 2);
        }
    }

    @Override
    public boolean contains(int slot) {
        return bit(word(slot), slot);
    }

    @Override
    public void add(int slot) {
        if (!contains(slot)) {
            choose(slot, 0);
        }
    }

    @Override
    public void choose(int slot, int choice) {
        if (!contains(slot)) {
            flip(word(slot), slot);
            size++;
        }
        setChoiceAt(2 * slot, choice);
    }

    @Override
    public int choice(int slot) {
        return contains(slot) ? choiceAt(2 * slot) : NONE;
    }

    @Override
    public void remove(int slot) {
        if (contains(slot)) {
            flip(word(slot), slot);
            size--;
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void forEach(IntConsumer action) {
        for (int slot = next(0); slot >= 0; slot = next(slot + 1)) {
            action.accept(slot);
        }
    }

    /** Returns the first selected slot at or after {@code from}, or -1. */
    int next(int from) {
        long mask = -1L << from;
        for (int word = word(from); word < words.length; word += 2, mask = -1L) {
            if ((words[word] & mask) != 0) {
                return 32 * word + Long.numberOfTrailingZeros(words[word] & mask);
            }
        }
        return -1;
    }

    /** Records that the user takes the object in a new slot to be selected. */
    void assumeReported(int slot, int choice) {
        flip(word(slot) + 1, slot);
        setChoiceAt(2 * slot + 1, choice);
    }

    /** Follows an id to its new slot. */
    void move(int from, int to) {
        if (bit(word(from) + 1, from)) {
            flip(word(from) + 1, from);
            assumeReported(to, choiceAt(2 * from + 1));
        }
    }

    /** Returns the change since the last call. Slots that were just deleted must still have their ids. */
    Change<K> report() {
        if (touchedCount == 0) {
            return Change.none();
        }
        for (int i = 0; i < touchedCount; i++) {
            int slot = touched[i];
            if (contains(slot) != bit(word(slot) + 1, slot)) {
                words[word(slot) + 1] ^= 1L << slot;
                List<K> list = contains(slot) ? added : removed;
                list.add(ids.idAt(slot));
            } else if (contains(slot) && choiceAt(2 * slot) != choiceAt(2 * slot + 1)) {
                moved.add(ids.idAt(slot));
            }
            if (2 * slot < choices.length) {
                choices[2 * slot + 1] = choices[2 * slot];
            }
        }
        Change<K> change = Change.trusting(added, removed, moved, choices.length > 0);
        added.clear();
        removed.clear();
        moved.clear();
        if (touched.length > SMALL_LOG) {
            touched = new int[SMALL_LOG];
            added.trimToSize();
            removed.trimToSize();
            moved.trimToSize();
        }
        touchedCount = 0;
        return change;
    }
}
