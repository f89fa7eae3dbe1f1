package org.geomis.formats.genome;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomis.formats.AddedField;
import org.geomis.formats.Copier;
import org.geomis.formats.Output;

/** The column of keys and values. One more column would be no GFF, and a sample in VCF, so added fields go here. */
enum Attributes implements Copier {
    GFF3(8),
    GTF(8),
    INFO(7);

    /** GFF3 and VCF write {@code key=value}, and GTF {@code key "value"}, where the value may hold a semicolon. */
    private static final Pattern PAIR = Pattern.compile("([^\\s;=]++)(?:=([^;]*+)|\\s++\"([^\"]*+)\"|\\s++([^;]*+))?");

    private static final Pattern DECLARATION = Pattern.compile("##INFO=<(?:.*?,)??ID=([^,>]+)");

    /** A value that was read from an attribute has its escapes already. */
    private static final String RESERVED = "[\\p{Cntrl};=&,\"]|%(?!\\p{XDigit}{2})";

    final int column;

    Attributes(int column) {
        this.column = column;
    }

    /** Returns the value of the first or the last key that passes a test; empty if none does. */
    static String value(String attributes, Predicate<String> key, boolean last) {
        String found = "";
        for (Matcher pair = PAIR.matcher(attributes); (last || found.isEmpty()) && pair.find(); ) {
            for (int form = 2; form <= pair.groupCount() && key.test(pair.group(1)); form++) {
                found = pair.group(form) == null ? found : pair.group(form).strip();
            }
        }
        return found;
    }

    @Override
    public void copy(Output out, List<AddedField> added, Iterable<Kept> rows) {
        out.preferBgzip();
        Set<String> taken = added.isEmpty() ? Set.of() : keys(rows);
        List<String> names =
                added.stream().map(field -> field.nameBeside(taken)).toList();
        boolean undeclared = this == INFO && !added.isEmpty();
        for (Kept row : rows) {
            if (undeclared && row.raw().toString().startsWith("#CHROM")) {
                undeclared = false;
                for (int at = 0; at < added.size(); at++) {
                    out.write("##INFO=<ID=" + names.get(at) + ",Number=1,Type="
                            + (added.get(at).numeric() ? "Integer" : "String") + ",Description=\"The "
                            + added.get(at).name() + " that mis select gave\">\n");
                }
            }
            Copier.copyLines(out, List.of(row), each -> extended(each, names));
        }
    }

    /** Returns the keys that are declared or in use. Their values are the user's, so an added field takes another name. */
    private Set<String> keys(Iterable<Kept> rows) {
        Set<String> keys = new HashSet<>();
        for (Kept row : rows) {
            Matcher key = row.values().isEmpty()
                    ? DECLARATION.matcher(row.raw().toString())
                    : PAIR.matcher(fields(row).get(column));
            key.results().forEach(each -> keys.add(each.group(1)));
        }
        return keys;
    }

    private List<String> fields(Kept row) {
        List<String> fields = new ArrayList<>(
                Splitter.on('\t').limit(column + 2).splitToList(row.raw().toString()));
        while (fields.size() <= column) {
            fields.add(".");
        }
        return fields;
    }

    private String extended(Kept row, List<String> names) {
        if (row.values().stream().allMatch(String::isEmpty)) {
            return row.raw().toString();
        }
        List<String> fields = fields(row);
        for (int at = 0; at < names.size(); at++) {
            String before = CharMatcher.anyOf("; ").trimTrailingFrom(fields.get(column));
            String value = Pattern.compile(this == INFO ? RESERVED + "| " : RESERVED)
                    .matcher(row.values().get(at))
                    .replaceAll(letter -> String.format(
                            Locale.ROOT, "%%%02X", (int) letter.group().charAt(0)));
            String pair = names.get(at) + (this == GTF ? " \"" + value + "\";" : "=" + value);
            fields.set(column, before.matches("\\.?") ? pair : before + (this == GTF ? "; " : ";") + pair);
        }
        return String.join("\t", fields);
    }
}
