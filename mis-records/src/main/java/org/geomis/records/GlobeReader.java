package org.geomis.records;

import org.geomis.formats.Records;
import org.geomis.formats.io.BadRecord;
import org.geomis.maps.GlobeDisc;
import org.geomis.records.Position.Place;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.ShapeKind;
import org.geomis.records.value.Values;

/** Reads discs on the globe, which all have one radius in metres. */
record GlobeReader(Position position, double metres) implements ShapeReader {
    @Override
    public ShapeKind kind() {
        return ShapeKind.GLOBE;
    }

    @Override
    public Figure read(Records record, Values values) {
        Place place = position.read(record, values, true);
        if (!place.isPoint()) {
            throw new BadRecord("only a point can have a radius on the ground");
        }
        return PlacedReader.checked(() -> new Figure.Ground(GlobeDisc.of(
                place.low().get(0).doubleValue(), place.low().get(1).doubleValue(), metres)));
    }
}
