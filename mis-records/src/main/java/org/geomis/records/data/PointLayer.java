package org.geomis.records.data;

import static org.geomis.records.options.RecordOptions.LABEL;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.geomis.formats.AddedField;
import org.geomis.formats.Bytes;
import org.geomis.formats.Copier;
import org.geomis.formats.Option;
import org.geomis.formats.Options;
import org.geomis.formats.Refusal;
import org.geomis.formats.json.PointFeatures;
import org.geomis.records.Cursor;
import org.geomis.records.options.Amount;
import org.geomis.records.options.Request;
import org.geomis.records.shape.Site;

/** The records of a file as GeoJSON features, by position, and what a style has to call their properties. */
public final class PointLayer {
    private final RecordStore features = new RecordStore();
    private final Map<Option<?>, String> columns = new HashMap<>();
    private List<String> names = List.of();
    private Options options = Options.NONE;

    /** Returns the feature of a record. It refuses one that is no point. */
    Bytes feature(Cursor record) {
        if (record.sites().isEmpty()) {
            throw new Refusal("--style and --output-format are for points; give polygons and lines --place point");
        }
        if (names.isEmpty()) {
            names = record.rows().header().names();
            options = record.options();
            for (Option<Amount> size : Request.SIZES) {
                Amount amount = options.get(size, Amount.ZERO);
                if (amount.isColumn()) {
                    columns.put(size, record.column(size, amount.column()));
                }
            }
            if (options.hasAny(LABEL)) {
                columns.put(LABEL, record.column(LABEL, options.text(LABEL)));
            }
        }
        return PointFeatures.of(record.rows(), columns.getOrDefault(LABEL, ""));
    }

    /** Takes the next position's feature, or anything for one that has none. */
    void add(Bytes feature) {
        features.add(feature);
    }

    Iterator<Copier.Kept> iterator(IntPredicate wanted, IntFunction<Site> sites, IntFunction<List<String>> values) {
        return features.iterator(
                wanted,
                (text, position) -> new Copier.Kept(
                        PointFeatures.at(
                                text,
                                sites.apply(position).text(0),
                                sites.apply(position).text(1)),
                        values.apply(position)));
    }

    /** Returns how the records were read; no options if there were none. */
    public Options options() {
        return options;
    }

    /** Returns the keys that lead to the property which an option names; none if it names no column. */
    public List<String> path(Option<?> option) {
        String name = columns.get(option);
        return name == null
                ? List.of()
                : names.contains(name) ? List.of(name) : Splitter.on('.').splitToList(name);
    }

    /** Returns the name that an added field gets. */
    public String nameOf(AddedField field) {
        return field.nameBeside(names);
    }
}
