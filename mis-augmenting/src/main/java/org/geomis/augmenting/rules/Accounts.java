package org.geomis.augmenting.rules;

import com.google.common.primitives.Ints;
import java.util.Arrays;

/**
 * Spreads {@link Work} over the updates that cause it. An update pays its allowance to the members that it touches, a look
 * around a member is charged to it afterwards, and one in debt waits. So the dearer a place is, the more rarely it is
 * searched, and no place lives on another's updates.
 */
public final class Accounts {
    private int[] balances = new int[0];

    public int balance(int slot) {
        return slot < balances.length ? balances[slot] : 0;
    }

    public void pay(int slot, long allowance) {
        change(slot, allowance, Work.BURST * allowance);
    }

    public void charge(int slot, long work) {
        change(slot, -work, Integer.MAX_VALUE);
    }

    public void clear(int slot) {
        if (slot < balances.length) {
            balances[slot] = 0;
        }
    }

    private void change(int slot, long amount, long most) {
        if (slot >= balances.length) {
            balances = Arrays.copyOf(balances, slot + slot / 8 + 4);
        }
        balances[slot] = Ints.saturatedCast(Math.min(balances[slot] + amount, most));
    }
}
