package org.geomis.icalendar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.regex.Matcher;
import org.geomis.formats.AddedField;
import org.geomis.formats.Bytes;
import org.geomis.formats.Copier;
import org.geomis.formats.Output;

/** Copies events byte for byte. An added field is a property such as X-MIS-LANE, which replaces an earlier one. */
record EventCopier(String lineEnd) implements Copier {
    private static final int MOST_BYTES = 75;

    static String property(String field) {
        return "X-MIS-" + Ascii.toUpperCase(field).replace('_', '-');
    }

    @Override
    public void copy(Output out, List<AddedField> added, Iterable<Kept> rows) {
        List<String> names = Lists.transform(added, field -> property(field.name()));
        for (Kept row : rows) {
            Bytes raw = row.raw();
            if (row.values().isEmpty()) {
                out.write(raw);
                continue;
            }
            Matcher line = CalendarText.LINE.matcher(new String(raw.array(), raw.offset(), raw.length(), ISO_8859_1));
            while (line.find()) {
                Property property = CalendarText.parse(line.group(1));
                if (property == null || !names.contains(property.name())) {
                    out.write(raw.slice(line.start(), line.end()));
                }
                if (property != null
                        && property.name().equals("BEGIN")
                        && property.value().equalsIgnoreCase("VEVENT")) {
                    Streams.forEachPair(
                            names.stream(),
                            row.values().stream(),
                            (name, value) -> writeFolded(out, name + ":" + Property.escaped(value)));
                }
            }
        }
    }

    private void writeFolded(Output out, String line) {
        int length = 0;
        for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
            Bytes letter = Bytes.of(Character.toString(line.codePointAt(at)));
            if (length + letter.length() > MOST_BYTES) {
                out.write(lineEnd + " ");
                length = 1;
            }
            out.write(letter);
            length += letter.length();
        }
        out.write(lineEnd);
    }
}
