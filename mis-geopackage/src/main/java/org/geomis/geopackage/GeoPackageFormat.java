package org.geomis.geopackage;

import static org.geomis.formats.FileOptions.FORMAT;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.geomis.formats.Decisions;
import org.geomis.formats.Expectation;
import org.geomis.formats.Format;
import org.geomis.formats.Input;
import org.geomis.formats.Option;
import org.geomis.formats.Rows;

/** GeoPackage. One layer is read, and the output is a copy of the file in which that layer has only the chosen rows. */
@AutoService(Format.class)
public final class GeoPackageFormat implements Format {
    static final Option<String> LAYER = Option.text("--layer", "NAME", "The layer of a GeoPackage.");

    public GeoPackageFormat() {}

    @Override
    public List<String> names() {
        return List.of("gpkg");
    }

    @Override
    public boolean isText() {
        return false;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LAYER);
    }

    @Override
    public void recognize(Clue clue, Input input, Decisions decisions, Expectation expected) {
        if (clue == Clue.FIRST_BYTES && input.startsWith("SQLite format 3")) {
            decisions.fill(FORMAT, "gpkg", "the file is an SQLite database");
        }
    }

    @Override
    public Rows open(String name, Input input, Decisions decisions, Expectation expected) throws IOException {
        return LayerRows.open(input.file(Long.MAX_VALUE), decisions);
    }
}
