package org.geomis.formats.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.geomis.formats.AddedField;
import org.geomis.formats.Bytes;
import org.geomis.formats.Copier;
import org.geomis.formats.Header;
import org.geomis.formats.Output;
import org.geomis.formats.Rows;

/** Makes a GeoJSON feature of a row of any format, and gives it a point on its way out. */
public final class PointFeatures {
    /** A number that JSON keeps as it is: no zeros in front, and no more digits than a double has. */
    private static final Pattern NUMBER = Pattern.compile("-?(?=[\\d.]{1,15}$|\\d+\\.)(0|[1-9]\\d*)(\\.\\d+)?");

    private PointFeatures() {}

    /** Returns a row as a feature that lacks its point. The column {@code textual} is text, even where it looks like a number. */
    public static Bytes of(Rows row, String textual) {
        if (row instanceof JsonRows) {
            return row.header().is(Header.Trait.GEOMETRY)
                    ? row.raw()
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
            properties.add(
                    quoted(key) + ":" + (value.isEmpty() ? "null" : number ? value : quoted(row.untrimmed(column))));
        }
        return feature(properties.toString());
    }

    private static Bytes feature(String properties) {
        return Bytes.of("{\"type\":\"Feature\",\"properties\":" + properties + "}");
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** Returns a feature at a point, whose coordinates are numbers. */
    public static Bytes at(Bytes feature, String x, String y) {
        return JsonText.with(feature, "geometry", "{\"type\":\"Point\",\"coordinates\":[" + x + "," + y + "]}");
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
