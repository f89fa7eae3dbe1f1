package org.geomis.formats.json;

import static java.util.Objects.requireNonNull;
import static org.geomis.formats.json.JsonText.quoted;

import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.geomis.formats.AddedField;
import org.geomis.formats.Bytes;
import org.geomis.formats.Copier;
import org.geomis.formats.Output;
import org.geomis.formats.Rows;
import org.jspecify.annotations.Nullable;

/** Makes GeoJSON features of the rows of one file of any format, and gives each a point on its way out. */
public final class PointFeatures {
    private static final String PROPERTIES = "properties";

    /** A number that JSON keeps as it is: no zeros in front, and no more digits than a double has. */
    private static final Pattern NUMBER = Pattern.compile("-?(?=[\\d.]{1,15}$|\\d+\\.)(0|[1-9]\\d*)(\\.\\d+)?");

    // The columns of a table that have had a number, and those that have had other text.
    private final Set<String> withNumbers = new HashSet<>();
    private final Set<String> withText = new HashSet<>();

    /** Returns a row as a feature that lacks its point. The column {@code textual} is text, even where it looks like a number. */
    public Bytes of(Rows row, String textual) {
        if (row instanceof JsonRows) {
            Set<String> keys = JsonText.keys(row.raw());
            return "Feature".equals(JsonText.at(row.raw(), "type")) || keys.containsAll(List.of("geometry", PROPERTIES))
                    ? JsonText.with(row.raw(), "type", "\"Feature\"")
                    : feature(row.raw().toString().strip());
        }
        Set<String> taken = new HashSet<>();
        StringJoiner properties = new StringJoiner(",", "{", "}");
        for (String name : row.header().names()) {
            int column = taken.size();
            String key = new AddedField(name, AddedField.Type.TEXT).nameBeside(taken);
            taken.add(key);
            String value = row.fieldOrEmpty(column);
            boolean number = !name.equals(textual) && NUMBER.matcher(value).matches();
            if (!value.isEmpty()) {
                (number ? withNumbers : withText).add(key);
            }
            properties.add(
                    quoted(key) + ":" + (value.isEmpty() ? "null" : number ? value : quoted(row.untrimmed(column))));
        }
        return feature(properties.toString());
    }

    private static Bytes feature(String properties) {
        return Bytes.of("{\"type\":\"Feature\",\"properties\":" + properties + "}");
    }

    /** Returns the names of a feature's properties. */
    public static Set<String> keys(Bytes feature) {
        return JsonText.keys(JsonText.properties(feature));
    }

    /** Returns the text of a property; null if there is none of that name. */
    public static @Nullable String property(Bytes feature, String key) {
        Bytes properties = JsonText.properties(feature);
        return JsonText.keys(properties).contains(key) ? JsonText.at(properties, key) : null;
    }

    /** Returns a feature in which a property is this text. */
    public static Bytes with(Bytes feature, String key, String text) {
        return JsonText.with(
                feature,
                PROPERTIES,
                JsonText.with(JsonText.properties(feature), key, quoted(text)).toString());
    }

    /** Returns a feature at a point, whose coordinates are numbers. A column that has any text is all text. */
    public Bytes at(Bytes feature, String x, String y) {
        Bytes typed = feature;
        for (String key : Sets.intersection(withNumbers, withText)) {
            String value = requireNonNull(property(typed, key));
            typed = value.isEmpty() ? typed : with(typed, key, value);
        }
        return JsonText.with(typed, "geometry", "{\"type\":\"Point\",\"coordinates\":[" + x + "," + y + "]}");
    }

    /** Writes a feature collection. */
    public static void copy(Output out, List<AddedField> added, Iterable<Copier.Kept> features) {
        out.write("{\"type\":\"FeatureCollection\",\"features\":[");
        String before = "\n";
        for (Copier.Kept feature : features) {
            out.write(before);
            out.write(JsonRows.extended(feature, added));
            before = ",\n";
        }
        out.write("\n]}\n");
    }
}
