package org.geomis.formats;

import com.google.common.primitives.Longs;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of one row. */
public interface Row {
    /** The result of {@link #digits} for any other field. */
    long NOT_DIGITS = -1;

    /** Any number of this many digits fits a long. */
    int MOST_DIGITS = 18;

    /** Returns the names of this record's fields; the same object for as long as they stay the same. */
    Header header();

    /** Returns a field without the spaces around it; empty if the record has none there. */
    String field(int column);

    /** Returns a field that a record may lack, even in a format where {@link #field} refuses that. */
    default String fieldOrEmpty(int column) {
        return field(column);
    }

    /** Returns a field with the spaces and line breaks around it, where the format keeps those. */
    default String untrimmed(int column) {
        return fieldOrEmpty(column);
    }

    /** Returns the text of a field that may be a list, such as {@code [1, 2]}. */
    default String list(int column) {
        return field(column);
    }

    /** Returns the values of a field that the format stores as a list; null for any other. */
    default @Nullable List<String> elements(int column) {
        return null;
    }

    /** Returns the value of a field of 1 to 18 digits and nothing else, which most fields of large files are. */
    default long digits(int column) {
        String field = field(column);
        Long value = field.length() <= MOST_DIGITS ? Longs.tryParse(field) : null;
        return value == null || value < 0 ? NOT_DIGITS : value;
    }

    /** Returns whether the format stores a field as a number, so that its text has a decimal point and no separators. */
    default boolean isNumber(int column) {
        return false;
    }

    /** Returns the last value that a {@link Copier} has added under this name, where that is no column; else null. */
    default @Nullable String added(String name) {
        return null;
    }

    /** Returns the number of this record's fields if they are known only by their order, and otherwise 0. */
    default int unnamedFields() {
        return 0;
    }

    /** Refuses a record that has lost fields, since the last of the others may be cut short too. */
    default void checkComplete() {}

    /** Returns the geometry of a format that has them; null if this row has none. */
    default @Nullable EncodedGeometry geometry() {
        return null;
    }

    /** One time at which an event takes place. Both ends are an {@link Instant}, or without a zone a {@link LocalDateTime}. */
    record Occurrence(Temporal start, Temporal end) {}

    /** Returns the times of an event that may recur, one at least, in place of its start and its end; null for other rows. */
    default @Nullable List<Occurrence> occurrences() {
        return null;
    }

    /** Returns the decimal mark that the format prescribes or suggests. */
    default Decimals decimals() {
        return Decimals.USUALLY_POINT;
    }

    /** What a format says about decimal marks. */
    enum Decimals {
        ALWAYS_POINT,
        USUALLY_POINT,
        USUALLY_COMMA
    }
}
