package org.geomis.records.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.geomis.formats.AddedField;
import org.geomis.formats.Copier;
import org.geomis.formats.Output;
import org.geomis.formats.json.PointFeatures;
import org.geomis.maps.ZoomRange;
import org.geomis.records.shape.Site;

/** Some records of a file with the fields that they gain, to be written in its format or as GeoJSON. */
public final class Excerpt {
    private final Dataset data;
    private final IntPredicate wanted;
    private final IntUnaryOperator sites;
    private final Map<AddedField, IntFunction<String>> added = new LinkedHashMap<>();

    /** Both functions take the position of an object's first record; {@code sites} gives the index of its point. */
    public Excerpt(Dataset data, IntPredicate wanted, IntUnaryOperator sites) {
        this.data = data;
        this.wanted = wanted;
        this.sites = sites;
    }

    /** Returns the hidden records, with what blocks each. */
    public static Excerpt rejected(Dataset data, IntPredicate wanted, IntFunction<String> blockers) {
        return new Excerpt(data, wanted, position -> 0)
                .with(new AddedField("blocked_by", AddedField.Type.TEXT), blockers);
    }

    /** Returns the field for the zoom at which a record appears. */
    public static AddedField minZoom(ZoomRange range) {
        return new AddedField("minzoom", range.step() == 1 ? AddedField.Type.INTEGER : AddedField.Type.DECIMAL);
    }

    public Excerpt with(AddedField field, IntFunction<String> values) {
        added.put(field, values);
        return this;
    }

    /** Adds any anchor or lane, and any point that a label has chosen. */
    public Excerpt withPlaces(IntFunction<String> places) {
        Optional.ofNullable(data.constraints().added()).ifPresent(field -> with(field, places));
        List<AddedField> site = data.constraints().site();
        site.forEach(field -> with(field, position -> site(position).text(site.indexOf(field))));
        return this;
    }

    private Site site(int position) {
        return data.sites(position).get(sites.applyAsInt(position));
    }

    private List<String> values(int position) {
        return added.isEmpty()
                ? List.of()
                : added.values().stream()
                        .map(value -> value.apply(data.leader(position)))
                        .toList();
    }

    /** Writes them in the file's format. */
    public void copyTo(Output out) {
        data.copier.copy(
                out,
                List.copyOf(added.keySet()),
                () -> data.texts.iterator(
                        position -> data.comments.get(position) || wanted.test(data.leader(position)),
                        (text, position) ->
                                new Copier.Kept(text, data.comments.get(position) ? List.of() : values(position))));
    }

    /** Writes them as points. A record that is no object has none, and is left out. */
    public void writeFeaturesTo(Output out) {
        PointFeatures.copy(
                out,
                List.copyOf(added.keySet()),
                () -> data.layer()
                        .iterator(
                                position -> !data.sites(position).isEmpty() && wanted.test(data.leader(position)),
                                this::site,
                                this::values));
    }
}
