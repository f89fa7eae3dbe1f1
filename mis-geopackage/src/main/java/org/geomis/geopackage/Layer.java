package org.geomis.geopackage;

import static java.util.stream.Collectors.joining;
import static org.geomis.formats.Refusal.quote;
import static org.geomis.formats.Refusal.refuseIf;

import com.google.common.collect.Iterables;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geomis.formats.Decisions;
import org.geomis.formats.Header;
import org.geomis.formats.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A table of features or of attributes.
 *
 * @param key the column of its integer key
 * @param geometry its column of geometries; null if it has none
 * @param columns all the others, with the key
 */
record Layer(String name, String key, @Nullable String geometry, List<String> columns, boolean projected) {
    static Layer choose(Connection connection, Decisions decisions) throws SQLException {
        refuseIf(
                !Sql.hasTable(connection, "gpkg_contents"),
                "this is an SQLite database, but no GeoPackage; export a table as CSV");
        List<String> names = Sql.run(
                connection,
                "SELECT table_name FROM gpkg_contents WHERE lower(data_type) IN ('features', 'attributes', 'aspatial')");
        String list = names.stream().map(Refusal::quote).collect(joining(", "));
        refuseIf(names.isEmpty(), "the GeoPackage has no layer of features or attributes");
        String named = decisions.stated().get(GeoPackageFormat.LAYER);
        if (named != null) {
            return of(
                    connection,
                    names.stream()
                            .filter(named::equalsIgnoreCase)
                            .findFirst()
                            .orElseThrow(() ->
                                    new Refusal("--layer names " + quote(named) + ", but the layers are " + list)));
        }
        // QGIS keeps its styles as a layer.
        names.removeIf(name -> names.size() > 1 && name.equals("layer_styles"));
        refuseIf(names.size() > 1, "there are several layers; choose one of " + list + " with --layer");
        decisions.fill(GeoPackageFormat.LAYER, names.get(0), "it is the only one");
        return of(connection, names.get(0));
    }

    private static Layer of(Connection connection, String name) throws SQLException {
        List<String> keys = Sql.run(
                connection, "SELECT name FROM pragma_table_info(?) WHERE pk > 0 AND upper(type) = 'INTEGER'", name);
        refuseIf(
                keys.size() != 1
                        || !Sql.run(connection, "SELECT name FROM pragma_table_info(?) WHERE pk > 1", name)
                                .isEmpty(),
                "the layer " + quote(name) + " is a view, or has no integer key; make a table of it with ogr2ogr");
        List<String> columns = Sql.run(connection, "SELECT name FROM pragma_table_info(?)", name);
        String geometry = !Sql.hasTable(connection, "gpkg_geometry_columns")
                ? null
                : Iterables.getFirst(
                        Sql.run(
                                connection,
                                "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE",
                                name),
                        null);
        columns.removeIf(column -> column.equalsIgnoreCase(geometry));
        return new Layer(name, keys.get(0), geometry, columns, geometry != null && isProjected(connection, name));
    }

    /** An undefined system may be anything, as the coordinates of a table may. */
    private static boolean isProjected(Connection connection, String name) throws SQLException {
        return Sql.run(
                        connection,
                        "SELECT definition FROM gpkg_spatial_ref_sys JOIN gpkg_geometry_columns USING (srs_id) WHERE table_name = ? COLLATE NOCASE",
                        name)
                .stream()
                .anyMatch(definition -> definition.matches("(?is)(.*\\W)?PROJ(CS|CRS|ECTEDCRS)\\s*[\\[(].*"));
    }

    Header header() {
        Set<Header.Trait> traits = geometry == null
                ? Set.of()
                : projected ? Set.of(Header.Trait.GEOMETRY, Header.Trait.PROJECTED) : Set.of(Header.Trait.GEOMETRY);
        return new Header(columns, traits, Map.of(Header.Role.ID, key), Header.NO_OTHERS);
    }
}
