package org.geomis.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.geomis.formats.io.BadRecord;
import org.geomis.formats.io.Bytes;
import org.geomis.formats.io.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Records that are JSON objects. The fields are an object's members, and for a GeoJSON feature its properties.
 * Subclasses say where one record ends and the next begins.
 */
abstract class JsonRecords implements Records, Framing {
    private static final ImmutableSet<String> POSITIONS = ImmutableSet.of("coordinates", "geometries");

    /** A member with its single value, or else with the text of its array or object. */
    private record Member(
            String name, String value, @Nullable Bytes compound) {
        String key() {
            return name.toLowerCase(Locale.ROOT);
        }
    }

    private final List<Member> members = new ArrayList<>();
    private Header header = new Header(List.of(), Header.Style.OBJECT);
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
            Header.Style style = readMembers(parser);
            if (parser.nextToken() != null) {
                throw new BadRecord("more JSON follows the object on its line");
            }
            List<String> names = Lists.transform(members, Member::name);
            if (style != header.style() || !names.equals(header.names())) {
                header = new Header(names, style);
            }
        }
    }

    private Header.Style readMembers(JsonParser parser) throws IOException {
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
        if (!feature) {
            return Header.Style.OBJECT;
        }
        merge(properties);
        return Header.Style.FEATURE;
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
        Member member = members.get(column);
        if (member.compound != null) {
            throw new BadRecord(Refusal.quote(member.name) + " is an array or an object, not a single value");
        }
        return member.value.strip();
    }

    @Override
    public final String list(int column) {
        Bytes compound = members.get(column).compound;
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
    public final Framing framing() {
        return this;
    }

    @Override
    public final Bytes annotate(Bytes record, AddedField added, String value) {
        return Json.annotate(
                added.equals(AddedField.MIN_ZOOM) ? Tippecanoe.withMinZoom(record, value) : record, added, value);
    }
}
