package org.geomis.augmenting.search;

import com.carrotsearch.hppc.IntArrayDeque;
import java.util.Arrays;
import org.geomis.augmenting.rules.Accounts;
import org.geomis.augmenting.rules.ObjectIndex;

/**
 * The members whose neighbours the search has yet to scan, and why.
 *
 * <p>Among m neighbours in random order a member's stand-ins improve about log m times, so scans get rarer as they get
 * dearer. In sorted order they improve every time. So scans are paid from {@link Accounts}.
 */
final class Agenda {
    /** The member was just selected, and so blocks its neighbours' stand-ins. */
    static final int NEW = 1;

    /** It may find better stand-ins. */
    static final int SEEKING = 2;

    /** It has better stand-ins than before, and so may let a neighbour through. */
    static final int YIELDING = 4;

    final Accounts accounts = new Accounts();
    private final IntArrayDeque queue = new IntArrayDeque(0);

    /** For each member, its reasons; their complement while it is queued. */
    private byte[] states = new byte[0];

    private int state(int member) {
        if (member >= states.length) {
            states = Arrays.copyOf(states, member + member / 8 + 4);
        }
        return states[member];
    }

    /** Gives a member reasons. Its scan waits until it is asked for. */
    void note(int member, int reasons) {
        int state = state(member);
        states[member] = (byte) (state < 0 ? state & ~reasons : state | reasons);
    }

    /** Notes that a member was just selected. */
    void welcome(int member) {
        takeReasons(member);
        note(member, NEW | SEEKING);
        accounts.clear(member);
    }

    /** Queues a member if it has reasons, these or earlier ones, and can pay. */
    void rescan(int member, int reasons) {
        note(member, reasons);
        if (states[member] > 0 && accounts.balance(member) >= 0) {
            states[member] = (byte) ~states[member];
            queue.addLast(member);
        }
    }

    boolean awaitsFirstScan(int member) {
        return state(member) < 0 && (~states[member] & NEW) != 0;
    }

    boolean hasNext() {
        return !queue.isEmpty();
    }

    /** Takes the member that has waited longest. */
    int next() {
        int member = queue.removeFirst();
        states[member] = (byte) ~states[member];
        return member;
    }

    /** Returns a member's reasons, if any, and forgets them. */
    int takeReasons(int member) {
        int state = state(member);
        states[member] = (byte) (state < 0 ? ~0 : 0);
        return state < 0 ? ~state : state;
    }

    /** Empties the queue. Members keep their reasons, and come up again when an update touches them. */
    void adjourn() {
        while (!queue.isEmpty()) {
            next();
        }
        if (queue.buffer.length > ObjectIndex.CROWDED) {
            queue.release();
        }
    }
}
