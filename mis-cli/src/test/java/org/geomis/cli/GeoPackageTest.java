package org.geomis.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

class GeoPackageTest {
    private static final String LAYER = "x\"; DROP TABLE other; --";
    private static final String QUOTED = '"' + LAYER.replace("\"", "\"\"") + '"';

    @TempDir
    Path directory;

    private static String sql(Path file, String... statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
                Statement statement = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            for (String each : statements) {
                for (ResultSet result = statement.execute(each) ? statement.getResultSet() : null;
                        result != null && result.next(); ) {
                    values.add(result.getString(1));
                }
            }
            return String.join(" ", values);
        }
    }

    /** With an envelope, which the reader has to pass over. */
    private static String blob(String wkt) throws ParseException {
        return "x'47500003E6100000" + "00".repeat(32)
                + WKBWriter.toHex(new WKBWriter().write(new WKTReader().read(wkt))) + "'";
    }

    private Path geoPackage(String system) throws Exception {
        Path file = directory.resolve("what? #1.gpkg");
        sql(
                file,
                "CREATE TABLE gpkg_contents (table_name, data_type)",
                "CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id)",
                "CREATE TABLE gpkg_spatial_ref_sys (srs_id, definition)",
                "INSERT INTO gpkg_spatial_ref_sys VALUES (1, '" + system + "[\"some\"]')",
                "INSERT INTO gpkg_contents VALUES ('" + LAYER + "', 'features'), ('other', 'attributes')",
                "INSERT INTO gpkg_geometry_columns VALUES ('" + LAYER + "', 'shape', 1)",
                "CREATE TABLE other (n INTEGER PRIMARY KEY, start DATETIME, \"end\" DATETIME, Lane TEXT)",
                "INSERT INTO other VALUES (1, '2027-03-01T09:00:00.000Z', '2027-03-01T10:00:00.000Z', 'fast')",
                "CREATE TABLE " + QUOTED + " (fid INTEGER PRIMARY KEY, shape, name TEXT, weight REAL)",
                "INSERT INTO " + QUOTED + " VALUES (7, " + blob("POLYGON ((0 0, 9 0, 0 9, 0 0))")
                        + ", 'a'')--', 1.5), (8, " + blob("POINT (1 1)") + ", 'secret', 0.5), (9, "
                        + blob("POINT (8 8)") + ", 'c', 1.234)");
        return file;
    }

    @Test
    void theChosenRowsStayInACopyAndNoTextBecomesSql() throws Exception {
        Path file = geoPackage("GEOGCS");
        byte[] before = Files.readAllBytes(file);
        Path chosen = directory.resolve("chosen.gpkg");
        Path rejected = directory.resolve("rejected.gpkg");
        String options = " --zoom 4 --size 2 --outlines --id name --layer";
        Run.of("", "select" + options, LAYER, file, "-o", chosen, "--rejected", rejected)
                .says("2 of 3", "weight 2.734");
        assertEquals("7 9 1", sql(chosen, "SELECT fid FROM " + QUOTED, "SELECT n FROM other"));
        assertEquals("a')--", sql(rejected, "SELECT blocked_by FROM " + QUOTED));
        assertFalse(Files.readString(chosen, ISO_8859_1).contains("secret"));
        assertArrayEquals(before, Files.readAllBytes(file));
        Run.of(Files.readAllBytes(chosen), "verify" + options, LAYER, file, "-").ok();
    }

    @Test
    void aTableOfAttributesHoldsIntervalsAndKeepsAColumnWhoseNameIsTaken() throws Exception {
        Path file = geoPackage("GEOGCS");
        Path chosen = directory.resolve("chosen.gpkg");
        Run.of("", "select --layer other --lanes 2", file, "-o", chosen).ok();
        assertEquals("fast integer", sql(chosen, "SELECT Lane FROM other", "SELECT typeof(lane_2) FROM other"));
        Run.of("", "verify --layer other --lanes 2", file, chosen).ok();
    }

    @Test
    void aColumnOfIdsWinsOverTheKeyAndALogLeavesNoFilesBehind() throws Exception {
        Path file = geoPackage("GEOGCS");
        sql(
                file,
                "ALTER TABLE other ADD COLUMN id",
                "INSERT INTO other SELECT 2, start, \"end\", 'slow', NULL FROM other",
                "UPDATE other SET id = 'choir'",
                "PRAGMA journal_mode = WAL");
        Run.of("", "select --layer other --choice Lane --group Lane", file).says("1 of 1");
        try (Stream<Path> files = Files.list(directory)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void whatIsUnclearIsRefused() throws Exception {
        Path file = geoPackage("PROJCS");
        Run.of("", "select --size 1", file).refused("'other'", "--layer");
        Run.of("", "select --layer lakes", file).refused("'lakes'", "'other'");
        Run.of("", "select --radius 5m --layer", LAYER, file).refused("not degrees");
        sql(file, "UPDATE " + QUOTED + " SET shape = x'47500001E610000001' WHERE fid = 8");
        Run.of("", "select --size 1 --layer", LAYER, file).refused("line 2", "geometry");
        sql(file, "DROP TABLE gpkg_contents");
        Run.of("", "select", file).refused("no GeoPackage");
    }
}
