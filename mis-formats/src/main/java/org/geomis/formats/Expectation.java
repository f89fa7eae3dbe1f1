package org.geomis.formats;

import java.util.List;

/** What the reader of records is looking for, which tells a header from a title, and either from a record. */
public interface Expectation {
    /** Throws a {@link BadRecord} if records with these columns are of no use. */
    void check(Header header);

    /** Returns the numbers, from 1, by which options name the columns of the shape. */
    List<Integer> numberedColumns();

    /** Returns whether text is written like a value of a shape, as the name of a column is not. */
    boolean isValue(String text);

    default boolean accepts(Header header) {
        try {
            check(header);
            return true;
        } catch (BadRecord useless) {
            return false;
        }
    }
}
