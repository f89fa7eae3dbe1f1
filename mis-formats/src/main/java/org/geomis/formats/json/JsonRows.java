package org.geomis.formats.json;

import static org.geomis.formats.Refusal.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.geomis.formats.AddedField;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Bytes;
import org.geomis.formats.Copier;
import org.geomis.formats.EncodedGeometry;
import org.geomis.formats.Header;
import org.geomis.formats.Refusal;
import org.geomis.formats.Rows;
import org.geomis.formats.io.UnlistedColumns;
import org.jspecify.annotations.Nullable;

/**
 * Records that are JSON objects. The fields are an object's members, and for a GeoJSON feature its properties.
 * Subclasses say where one record ends and the next begins.
 */
abstract class JsonRows implements Rows, Copier {
    static final ImmutableSet<String> POSITIONS = ImmutableSet.of("coordinates", "geometries");

    /** A member with its single value, or else with the text of its array or object. */
    private record Member(
            String name, String value, @Nullable Bytes compound) {
        String key() {
            return name.toLowerCase(Locale.ROOT);
        }
    }

    private final List<Member> members = new ArrayList<>();
    private final UnlistedColumns paths = new UnlistedColumns();
    private final Header.Unlisted nested = name -> name.contains(".") ? paths.column(name) : OptionalInt.empty();
    private Header header = Header.of(List.of(), Header.Trait.VARIES);
    private Bytes raw = Bytes.of("");

    private @Nullable Bytes geometry;

    /** Makes this text the current record. */
    final void load(Bytes text) throws IOException {
        raw = text;
        members.clear();
        geometry = null;

        try (JsonParser parser = Json.parser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadRecord("the record is not a JSON object");
            }
            boolean feature = readMembers(parser);
            if (parser.nextToken() != null) {
                throw new BadRecord("more JSON follows the object on its line");
            }
            List<String> names = Lists.transform(members, Member::name);
            if (feature != header.is(Header.Trait.GEOMETRY) || !names.equals(header.names())) {
                header = new Header(
                        names,
                        feature ? Set.of(Header.Trait.VARIES, Header.Trait.GEOMETRY) : Set.of(Header.Trait.VARIES),
                        Map.of(),
                        nested);
            }
        }
    }

    /** Returns whether the object is a feature. */
    private boolean readMembers(JsonParser parser) throws IOException {
        List<Member> properties = new ArrayList<>();
        boolean feature = false;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken token = parser.nextToken();
            if (token == JsonToken.START_OBJECT && name.equals("properties")) {
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    String property = parser.currentName();
                    parser.nextToken();
                    properties.add(member(property, parser));
                }
            } else if (token == JsonToken.START_OBJECT && name.equals("geometry")) {
                int start = offset(parser);
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    feature |= parser.nextToken() == JsonToken.START_ARRAY && POSITIONS.contains(parser.currentName());
                    parser.skipChildren();
                }
                geometry = raw.slice(start, offset(parser) + 1);
            } else if (name.equals("type") && "Feature".equals(parser.getText())) {
                feature = true;
            } else if (name.equals("type") && "FeatureCollection".equals(parser.getText())) {
                throw new BadRecord("a feature collection stands in place of a record; if it is the whole file, give"
                        + " --format geojson");
            } else {
                members.add(member(name, parser));
            }
        }
        if (feature) {
            merge(properties);
        }
        return feature;
    }

    /** A feature's own id wins over a property of that name. Its other members are foreign, and give way. */
    private void merge(List<Member> properties) {
        if (members.stream().anyMatch(member -> member.name.equals("id"))) {
            properties.removeIf(property -> property.name.equals("id"));
        }
        if (!members.isEmpty()) {
            Set<String> taken = new HashSet<>(Lists.transform(properties, Member::key));
            members.removeIf(member -> !member.name.equals("id") && taken.contains(member.key()));
        }
        members.addAll(properties);
    }

    private Member member(String name, JsonParser parser) throws IOException {
        if (parser.currentToken().isStructStart()) {
            int start = offset(parser);
            parser.skipChildren();
            return new Member(name, "", raw.slice(start, offset(parser) + 1));
        }
        return new Member(name, parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText(), null);
    }

    private static int offset(JsonParser parser) {
        return (int) parser.currentTokenLocation().getByteOffset();
    }

    @Override
    public final String field(int column) {
        if (column >= UnlistedColumns.FIRST) {
            String value = nested(column);
            if (value == null) {
                throw new BadRecord("the record has no key " + quote(paths.name(column)));
            }
            return value;
        }
        Member member = members.get(column);
        if (member.compound != null) {
            throw new BadRecord(Refusal.quote(member.name) + " is an array or an object, not a single value");
        }
        return member.value.strip();
    }

    @Override
    public final String fieldOrEmpty(int column) {
        return column >= UnlistedColumns.FIRST ? Strings.nullToEmpty(nested(column)) : field(column);
    }

    @Override
    public final String untrimmed(int column) {
        return column >= UnlistedColumns.FIRST || members.get(column).compound != null
                ? fieldOrEmpty(column)
                : members.get(column).value;
    }

    @Override
    public final long digits(int column) {
        return column >= UnlistedColumns.FIRST ? NOT_DIGITS : Rows.super.digits(column);
    }

    @Override
    public final @Nullable List<String> elements(int column) {
        Bytes compound = column >= UnlistedColumns.FIRST ? null : members.get(column).compound;
        return compound != null && compound.array()[compound.offset()] == '[' ? JsonText.elements(compound) : null;
    }

    private @Nullable String nested(int column) {
        String value = JsonText.at(raw, "properties." + paths.name(column));
        value = value != null ? value : JsonText.at(raw, paths.name(column));
        return value == null ? null : value.strip();
    }

    @Override
    public final String list(int column) {
        Bytes compound = column >= UnlistedColumns.FIRST ? null : members.get(column).compound;
        return compound == null ? field(column) : compound.toString();
    }

    @Override
    public final @Nullable EncodedGeometry geometry() {
        return geometry == null ? null : new EncodedGeometry(EncodedGeometry.Encoding.GEOJSON, geometry);
    }

    @Override
    public final Header header() {
        return header;
    }

    @Override
    public final Bytes raw() {
        return raw;
    }

    @Override
    public final Decimals decimals() {
        return Decimals.ALWAYS_POINT;
    }

    @Override
    public final Copier copier() {
        return this;
    }

    static Bytes extended(Kept row, List<AddedField> added) {
        Bytes text = row.raw();
        for (int at = 0; at < added.size(); at++) {
            text = JsonText.withField(text, added.get(at), row.values().get(at));
        }
        return text;
    }
}
