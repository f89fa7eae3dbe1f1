package com.example.shifts;

/** A daily shift, in minutes after midnight. It wraps past midnight if it ends before it starts. */
public record Shift(int start, int end) {
    static final int DAY = 24 * 60;

    /** Refuses a minute outside the day. */
    public Shift {
        if (start < 0 || start >= DAY || end < 0 || end >= DAY) {
            throw new IllegalArgumentException("minutes run from 0 to 1439, not from " + start + " to " + end);
        }
    }

    /** Returns the shift between two full hours. */
    public static Shift ofHours(int start, int end) {
        return new Shift(60 * start, 60 * end);
    }

    boolean wraps() {
        return end < start;
    }
}
