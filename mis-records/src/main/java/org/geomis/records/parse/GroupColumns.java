package org.geomis.records.parse;

import static org.geomis.records.options.RecordOptions.GROUP;
import static org.geomis.records.options.RecordOptions.GROUP_MATCH;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.geomis.formats.Header;
import org.geomis.formats.Row;
import org.geomis.records.columns.Columns;
import org.geomis.records.columns.Field;
import org.geomis.records.options.RecordOptions;
import org.geomis.records.reading.Reading;
import org.geomis.records.shape.GroupName;

/** The columns whose values together name a record's group. */
public final class GroupColumns {
    private static final int ABSENT = -1;

    private final List<Field> fields;
    private final boolean loose;

    /** Whether a record may lack a value, as an obstacle does that stands in every group. */
    private final boolean lenient;

    GroupColumns(Reading reading) {
        lenient = reading.purpose() == Reading.Purpose.OBSTACLES;
        loose = reading.options().get(GROUP_MATCH) == RecordOptions.GroupMatch.LOOSE;
        Columns columns = reading.columns();
        fields = Stream.concat(
                        Stream.ofNullable(columns.header().roles().get(Header.Role.CHROMOSOME)),
                        reading.options().texts(GROUP).stream())
                .filter(name -> !name.isEmpty())
                .map(name -> lenient && columns.lookUp(GROUP, name) == null
                        ? new Field(ABSENT, name)
                        : columns.named(GROUP, name))
                .distinct()
                .toList();
    }

    public List<String> names() {
        return fields.stream().map(Field::name).toList();
    }

    String read(Row row) {
        if (fields.size() <= 1) {
            return fields.isEmpty() ? "" : value(fields.get(0), row);
        }
        return GroupName.of(Lists.transform(fields, field -> value(field, row)));
    }

    private String value(Field field, Row row) {
        String text = !lenient ? field.text(row) : field.index() == ABSENT ? "" : row.fieldOrEmpty(field.index());
        if (lenient && text.equals(".") && row.header().isGenome()) {
            return "";
        }
        // Accents may be stored as one character or as two, and still name the same group.
        String canonical =
                CharMatcher.ascii().matchesAllOf(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
        return loose ? GroupName.loose(canonical) : canonical;
    }
}
