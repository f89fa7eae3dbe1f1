package org.geomis.records.parse;

import java.util.Locale;
import java.util.function.Consumer;
import org.geomis.formats.Option;
import org.geomis.formats.Refusal;

/** Counts the records that have a value in one column, and those that lack it. */
public final class Gaps {
    private final Option<?> option;
    private final String consequence;
    private String name = "";
    private long present;
    private long absent;

    /** {@code consequence} ends the sentence "a record without one ...". */
    public Gaps(Option<?> option, String consequence) {
        this.option = option;
        this.consequence = consequence;
    }

    /** Says what the column is called, once it is known to be in use. */
    public void call(String columnName) {
        name = name.isEmpty() ? columnName : name;
    }

    public boolean isInUse() {
        return !name.isEmpty();
    }

    /** Counts a record, and returns whether it has a value. */
    public boolean count(boolean hasValue) {
        if (hasValue) {
            present++;
        } else {
            absent++;
        }
        return hasValue;
    }

    /** Returns whether just one record has been counted, which lacks a value. */
    public boolean opensWithGap() {
        return isInUse() && present == 0 && absent == 1;
    }

    public String rule() {
        return "no " + Refusal.quote(name) + "; such a record " + consequence;
    }

    /** Notes the gaps. If there is nothing else and the column is {@code required}, that is an error. */
    public void report(boolean required, Consumer<String> notes) {
        if (!isInUse() || absent == 0) {
            return;
        }
        if (present == 0 && required) {
            throw new Refusal("no record has a value for " + Refusal.quote(name) + ", the column of " + option.name());
        }
        notes.accept(
                String.format(Locale.ROOT, absent == 1 ? "%,d record has " : "%,d records have ", absent) + rule());
    }
}
