package org.geomis.records.data;

import static java.util.stream.Collectors.toSet;
import static org.geomis.formats.Refusal.refuseIf;
import static org.geomis.records.options.RecordOptions.LABEL;

import com.google.common.primitives.Doubles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.geomis.formats.AddedField;
import org.geomis.formats.Bytes;
import org.geomis.formats.Copier;
import org.geomis.formats.Header;
import org.geomis.formats.Option;
import org.geomis.formats.Options;
import org.geomis.formats.json.PointFeatures;
import org.geomis.records.Cursor;
import org.geomis.records.columns.Field;
import org.geomis.records.options.Amount;
import org.geomis.records.options.Request;
import org.geomis.records.shape.Site;

/** The records of a file as GeoJSON features, by position, and what a style has to call their properties. */
public final class PointLayer {
    private final boolean styled;
    private final PointFeatures maker = new PointFeatures();
    private final RecordStore features = new RecordStore();

    /** The columns that options name, as the first record spells them. */
    private final Map<Option<?>, String> columns = new HashMap<>();

    /** The options whose values some feature has under a {@linkplain #spareKey spare key}. */
    private final Set<Option<?>> copied = new HashSet<>();

    /** Of each record's properties, those that take the name of a field which a style reads. */
    private final Set<Set<String>> rivals = new HashSet<>();

    private Options options = Options.NONE;

    /** With {@code styled}, each feature's label and sizes can be read from plain properties. */
    public PointLayer(boolean styled) {
        this.styled = styled;
    }

    /** Returns the feature of a record. It refuses one that is no point. */
    Bytes feature(Cursor record) {
        refuseIf(
                record.sites().isEmpty(),
                "--style and --output-format are for points; give polygons and lines --place point");
        refuseIf(
                record.rows().header().is(Header.Trait.PROJECTED)
                        && Request.PLACES.stream().noneMatch(record.options()::hasAny),
                "GeoJSON is in degrees, and this layer is not; convert it with ogr2ogr -t_srs EPSG:4326");
        if (options.typed().isEmpty()) {
            options = record.options();
        }
        Field label = options.hasAny(LABEL) ? record.column(LABEL, options.text(LABEL)) : null;
        Bytes feature = maker.of(record.rows(), label == null ? "" : label.name());
        if (!styled) {
            return feature;
        }
        rivals.add(PointFeatures.keys(feature).stream()
                .filter(key -> key.startsWith("minzoom") || key.startsWith("anchor"))
                .collect(toSet()));
        if (label != null) {
            String text = record.rows().untrimmed(label.index());
            feature = text.equals(plain(feature, LABEL, label)) ? feature : withCopy(feature, LABEL, text);
        }
        for (Option<Amount> size : Request.SIZES) {
            Amount amount = options.get(size, Amount.ZERO);
            Field field = amount.isColumn() ? record.column(size, amount.column()) : null;
            if (field != null) {
                Double value = record.length(field).doubleValue();
                feature = value.equals(Doubles.tryParse(plain(feature, size, field)))
                        ? feature
                        : withCopy(feature, size, value.toString());
            }
        }
        return feature;
    }

    /** Returns what a style would find under the name of an option's column. */
    private String plain(Bytes feature, Option<?> option, Field field) {
        String text = PointFeatures.property(feature, columns.computeIfAbsent(option, unused -> field.name()));
        return text == null ? "" : text;
    }

    private Bytes withCopy(Bytes feature, Option<?> option, String text) {
        copied.add(option);
        return PointFeatures.with(feature, spareKey(option), text);
    }

    /** Holds a value that is nested, an id, or spelt as MapLibre would not read it. */
    private static String spareKey(Option<?> option) {
        return "mis:" + option.name().substring(2);
    }

    /** Takes the next position's feature, or anything for one that has none. */
    void add(Bytes feature) {
        features.add(feature);
    }

    Iterator<Copier.Kept> iterator(IntPredicate wanted, IntFunction<Site> sites, IntFunction<List<String>> values) {
        return features.iterator(
                wanted,
                (text, position) -> new Copier.Kept(
                        maker.at(
                                text,
                                sites.apply(position).text(0),
                                sites.apply(position).text(1)),
                        values.apply(position)));
    }

    /** Returns how the records were read; no options if there were none. */
    public Options options() {
        return options;
    }

    /** Returns the properties of which the first that a feature has holds its value for an option. */
    public List<String> keys(Option<?> option) {
        String name = columns.getOrDefault(option, spareKey(option));
        return copied.contains(option) ? List.of(spareKey(option), name) : List.of(name);
    }

    /** Returns the name that an added field gets, and refuses if that differs among the features. */
    public String nameOf(AddedField field) {
        List<String> names = rivals.stream().map(field::nameBeside).distinct().toList();
        refuseIf(
                names.size() > 1,
                "only some records have a property " + field.name()
                        + " already, so --style has no one name for the new one; drop the old ones first");
        return names.isEmpty() ? field.name() : names.get(0);
    }
}
