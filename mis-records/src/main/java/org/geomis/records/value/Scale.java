package org.geomis.records.value;

/** What the endpoints of intervals measure. Those of one run all have the same scale. */
public enum Scale {
    NUMBER("a number"),
    LOCAL("a date or time without a zone"),
    INSTANT("a time with a zone"),
    CLOCK("a time of day");

    private final String words;

    Scale(String words) {
        this.words = words;
    }

    /** Describes one value, for messages. */
    public String words() {
        return words;
    }
}
