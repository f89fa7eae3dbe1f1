package org.geomis.records.columns;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.geomis.formats.Refusal.quote;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Header;
import org.geomis.formats.Option;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Limits;
import org.jspecify.annotations.Nullable;

/** Finds columns in a header, whatever their case, spaces, hyphens and underscores. */
public final class Columns {
    private static final CharMatcher IGNORED = CharMatcher.whitespace().or(CharMatcher.anyOf("_-\uFEFF"));
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern MARKED = Pattern.compile("#(chr|seq|contig|scaffold).*");
    private static final int MOST_LISTED = 20;

    private final Header header;
    private final List<String> keys;
    private final BiPredicate<Field, Field> twins;

    public Columns(Header header) {
        this(header, header.names().stream().map(Columns::key).toList(), (first, second) -> false);
    }

    private Columns(Header header, List<String> keys, BiPredicate<Field, Field> twins) {
        this.header = header;
        this.keys = keys;
        this.twins = twins;
    }

    /** Returns a name in the form in which names are compared. Genome tools mark their header as a comment, as in #chrom. */
    public static String key(String name) {
        String key = IGNORED.removeFrom(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .toLowerCase(Locale.ROOT);
        return key.startsWith("#") && MARKED.matcher(key).matches() ? key.substring(1) : key;
    }

    /** Returns the words of a name, in lower case. */
    public static List<String> words(String name) {
        return Column.words(BETWEEN_WORDS.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT));
    }

    /** Returns these columns with one that no usual name finds. */
    public Columns without(Field field) {
        return new Columns(
                header,
                IntStream.range(0, keys.size())
                        .mapToObj(at -> at == field.index() ? "" : keys.get(at))
                        .toList(),
                twins);
    }

    /** Returns these columns, of which several may have a column's own name if a test takes each for the first's twin. */
    public Columns withTwins(BiPredicate<Field, Field> test) {
        return new Columns(header, keys, test);
    }

    public Header header() {
        return header;
    }

    public Stream<Field> all() {
        return IntStream.range(0, keys.size()).mapToObj(this::field);
    }

    /** Returns whether any column could be this one. */
    public boolean has(Column column) {
        return keys.contains(column.name())
                || !Collections.disjoint(column.synonyms(), keys)
                || !Collections.disjoint(column.fallbacks(), keys);
    }

    /** Returns the column that the user named, which must be there, or else one of the usual names. An empty name means none. */
    public @Nullable Field find(Column column, @Nullable String named) {
        if (named != null) {
            return named.isEmpty() ? null : named(requireNonNull(column.option()), named);
        }
        Field own =
                only(column.name(), column.option(), twins, at -> keys.get(at).equals(column.name()));
        Field usual = own != null
                ? own
                : only(
                        column.name(),
                        column.option(),
                        (a, b) -> false,
                        at -> column.synonyms().contains(keys.get(at)));
        return usual != null ? usual : firstOf(column.fallbacks().toArray(String[]::new));
    }

    public Field require(Column column, @Nullable String named) {
        Field field = find(column, named);
        if (field == null) {
            throw new BadRecord("there is no column " + column.name() + " among " + list()
                    + (column.option() == null
                            ? ""
                            : "; name it with " + column.option().name() + " COLUMN"));
        }
        return field;
    }

    /** Returns the column that an option names, which must be there. */
    public Field named(Option<?> option, String name) {
        Field field = lookUp(option, name);
        if (field == null) {
            throw new BadRecord(option.name() + " names " + quote(name) + ", but the columns are " + list());
        }
        return field;
    }

    /** Returns the column that an option names, which a record of JSON may lack. */
    public @Nullable Field optional(Option<?> option, String name) {
        return header.varies() ? lookUp(option, name) : named(option, name);
    }

    /** Finds a column by its exact name, by its name loosely, by its number, or among those that are not listed. */
    public @Nullable Field lookUp(Option<?> option, String name) {
        String role = option.name().substring(2);
        String key = key(name);
        Field field =
                only(role, option, (a, b) -> false, at -> header.names().get(at).equals(name));
        field = field != null || name.isEmpty()
                ? field
                : only(role, option, (a, b) -> false, at -> keys.get(at).equals(key));
        if (field != null) {
            return field;
        }
        Integer number = Ints.tryParse(key.startsWith("column") ? key.substring("column".length()) : name);
        if (number == null) {
            OptionalInt unlisted = header.unlisted().column(name);
            return unlisted.isEmpty() ? null : new Field(unlisted.getAsInt(), Refusal.printable(name));
        }
        if (number < 1 || number > (header.isGenome() ? Limits.COLUMNS : keys.size())) {
            return null;
        }
        return number <= keys.size() ? field(number - 1) : new Field(number - 1, "field " + number);
    }

    /** Returns a name by which {@link #lookUp} finds just this column, and which fits on a line. */
    public String nameOf(Field field) {
        boolean plain = field.index() >= keys.size() || Collections.frequency(header.names(), field.name()) == 1;
        return plain && !field.name().isEmpty() && !field.name().equals("field " + (field.index() + 1))
                ? field.name()
                : "column" + (field.index() + 1);
    }

    /** Returns the first column whose name, as a {@link #key}, passes a test. */
    public @Nullable Field first(Predicate<String> key) {
        return keys.stream().filter(key).findFirst().map(this::firstOf).orElse(null);
    }

    /** Returns the first column with one of these names, where a wrong choice does no harm. */
    public @Nullable Field firstOf(String... names) {
        return Stream.of(names)
                .filter(name -> !name.isEmpty() && keys.contains(name))
                .findFirst()
                .map(name -> field(keys.indexOf(name)))
                .orElse(null);
    }

    private @Nullable Field only(
            String role, @Nullable Option<?> option, BiPredicate<Field, Field> same, IntPredicate matches) {
        Field first = null;
        for (int at = 0; at < keys.size(); at++) {
            if (matches.test(at) && first == null) {
                first = field(at);
            } else if (first != null && matches.test(at) && !same.test(first, field(at))) {
                throw new Refusal("both " + describe(first) + " and " + describe(field(at)) + " could be the " + role
                        + "; " + (option == null ? "rename one" : "name or number one with " + option.name()));
            }
        }
        return first;
    }

    private Field field(int index) {
        return new Field(index, Refusal.printable(header.names().get(index)));
    }

    public static String describe(Field field) {
        return quote(field.name()) + " (column " + (field.index() + 1) + ")";
    }

    /** Lists the names, for messages. */
    public String list() {
        return keys.isEmpty()
                ? "none"
                : header.names().stream().limit(MOST_LISTED).map(Refusal::quote).collect(joining(", "))
                        + (keys.size() > MOST_LISTED ? " and more" : "");
    }
}
