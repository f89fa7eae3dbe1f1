package org.geomis.records;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geomis.formats.Header;
import org.geomis.formats.Records;
import org.geomis.formats.io.BadRecord;
import org.geomis.formats.io.Limits;
import org.geomis.formats.io.Refusal;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/** Finds columns in a header, whatever their case, spaces, hyphens and underscores. */
final class Columns {
    private static final CharMatcher IGNORED = CharMatcher.whitespace().or(CharMatcher.anyOf("_-\uFEFF"));
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final int MOST_LISTED = 20;

    /** A column that was found, and its name as written. */
    record Field(int index, String name) {
        String text(Records record) {
            return record.field(index);
        }

        BigDecimal number(Records record, Values values) {
            long digits = record.digits(index);
            return digits == Records.NOT_DIGITS ? values.number(text(record), name) : BigDecimal.valueOf(digits);
        }

        BigDecimal notNegative(Records record, Values values) {
            BigDecimal number = number(record, values);
            if (number.signum() < 0) {
                throw new BadRecord(name + " is " + Refusal.quote(text(record)) + ", which is negative");
            }
            return number;
        }
    }

    private final Header header;
    private final List<String> keys;

    Columns(Header header) {
        this(header, header.names().stream().map(Columns::key).toList());
    }

    private Columns(Header header, List<String> keys) {
        this.header = header;
        this.keys = keys;
    }

    /** Genome tools mark their header as a comment, as in #chrom. */
    private static String key(String name) {
        String key = IGNORED.removeFrom(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .toLowerCase(Locale.ROOT);
        return key.matches("#(chr|seq|contig|scaffold).*") ? key.substring(1) : key;
    }

    /** Returns a column's name in the form in which names are compared. */
    String key(Field field) {
        return key(field.name());
    }

    /** Returns these columns with one that no usual name finds. */
    Columns without(Field field) {
        List<String> others = new ArrayList<>(keys);
        others.set(field.index(), "");
        return new Columns(header, others);
    }

    Header.Style style() {
        return header.style();
    }

    /** Returns whether any column could be this one. */
    boolean has(Column column) {
        return keys.contains(column.name())
                || column.synonyms().stream().anyMatch(keys::contains)
                || column.fallbacks().stream().anyMatch(keys::contains);
    }

    boolean hasExactly(String name) {
        return header.names().contains(name);
    }

    /** Returns the column that the user named, which must be there, or else one of the usual names. An empty name means none. */
    @Nullable
    Field find(Column column, @Nullable String named) {
        if (named != null) {
            return named.isEmpty() ? null : named(column, named);
        }
        Field own = only(column, at -> keys.get(at).equals(column.name()));
        Field usual = own != null ? own : only(column, at -> column.synonyms().contains(keys.get(at)));
        return usual != null ? usual : firstOf(column.fallbacks().toArray(String[]::new));
    }

    Field require(Column column, @Nullable String named) {
        Field field = find(column, named);
        if (field == null) {
            throw new BadRecord("there is no column " + column.name() + " among " + list()
                    + (column.option() == null ? "" : "; name it with " + column.option() + " COLUMN"));
        }
        return field;
    }

    /** Returns the column that an option names, which must be there. */
    Field named(Column column, String name) {
        Field field = lookUp(column, name);
        if (field == null) {
            throw new BadRecord(column.option() + " names " + Refusal.quote(name) + ", but the columns are " + list());
        }
        return field;
    }

    /** Returns the column that an option names, which a record of JSON may lack. */
    @Nullable
    Field optional(Column column, String name) {
        return style().varies() ? lookUp(column, name) : named(column, name);
    }

    /** Finds a column by its exact name, by its name loosely, by its number, or among those that are not listed. */
    @Nullable
    Field lookUp(Column column, String name) {
        Field field = only(column, at -> header.names().get(at).equals(name));
        if (field == null && !name.isEmpty()) {
            String key = key(name);
            field = only(column, at -> keys.get(at).equals(key));
        }
        if (field != null) {
            return field;
        }
        Integer number = Ints.tryParse(name);
        if (number == null) {
            OptionalInt unlisted = header.unlisted().column(name);
            return unlisted.isEmpty() ? null : new Field(unlisted.getAsInt(), Refusal.printable(name));
        }
        if (number < 1 || number > (style().isGenome() ? Limits.COLUMNS : keys.size())) {
            return null;
        }
        return number <= keys.size() ? field(number - 1) : new Field(number - 1, "field " + number);
    }

    /** Returns the first column whose name passes a test. */
    @Nullable
    Field first(Predicate<String> key) {
        return keys.stream().filter(key).findFirst().map(this::firstOf).orElse(null);
    }

    /** Returns the first column whose name passes a test as a list of words in lower case. */
    @Nullable
    Field firstByWords(Predicate<List<String>> words) {
        for (int at = 0; at < keys.size(); at++) {
            String spaced = BETWEEN_WORDS.matcher(header.names().get(at)).replaceAll(" ");
            if (words.test(Column.words(spaced.toLowerCase(Locale.ROOT)))) {
                return field(at);
            }
        }
        return null;
    }

    /** Returns the first column with one of these names, where a wrong choice does no harm. */
    @Nullable
    Field firstOf(String... names) {
        for (String name : names) {
            if (keys.contains(name)) {
                return field(keys.indexOf(name));
            }
        }
        return null;
    }

    private @Nullable Field only(Column column, IntPredicate matches) {
        int[] found = IntStream.range(0, keys.size()).filter(matches).limit(2).toArray();
        if (found.length == 2) {
            throw new Refusal("both " + describe(found[0]) + " and " + describe(found[1]) + " could be the "
                    + column.name() + "; "
                    + (column.option() == null ? "rename one" : "name or number one with " + column.option()));
        }
        return found.length == 0 ? null : field(found[0]);
    }

    private Field field(int index) {
        return new Field(index, Refusal.printable(header.names().get(index)));
    }

    private String describe(int index) {
        return Refusal.quote(header.names().get(index)) + " (column " + (index + 1) + ")";
    }

    /** Lists the names, for messages. */
    String list() {
        return keys.isEmpty()
                ? "none"
                : header.names().stream().limit(MOST_LISTED).map(Refusal::quote).collect(joining(", "))
                        + (keys.size() > MOST_LISTED ? " and more" : "");
    }
}
