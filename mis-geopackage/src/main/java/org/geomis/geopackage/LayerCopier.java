package org.geomis.geopackage;

import static org.geomis.formats.Refusal.refuseIf;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.geomis.formats.AddedField;
import org.geomis.formats.Copier;
import org.geomis.formats.Output;
import org.geomis.formats.Refusal;
import org.sqlite.SQLiteConnection;

/** Copies the whole file, so that its schema, indexes and other layers stay, and then deletes rows and adds columns. */
record LayerCopier(Path file, Layer layer) implements Copier {
    /** The triggers of a spatial index name these. They are never called, since no geometry changes. */
    private static final ImmutableList<String> FUNCTIONS =
            ImmutableList.of("ST_IsEmpty", "ST_MinX", "ST_MinY", "ST_MaxX", "ST_MaxY");

    @Override
    public void copy(Output out, List<AddedField> added, Iterable<Kept> rows) {
        try {
            Path copy = Files.createTempFile("mis-", ".gpkg");
            copy.toFile().deleteOnExit();
            try {
                try (Connection original = Sql.connect(file, true)) {
                    int status = original.unwrap(SQLiteConnection.class)
                            .getDatabase()
                            .backup("main", copy.toString(), null);
                    refuseIf(status != 0, "cannot copy the GeoPackage to " + copy.getParent());
                }
                try (Connection connection = Sql.connect(copy, false)) {
                    edit(connection, added, rows);
                }
                Files.copy(copy, out);
            } finally {
                Files.delete(copy);
            }
        } catch (SQLException failure) {
            throw Sql.refusal("copy", failure);
        } catch (IOException failure) {
            throw Refusal.of("cannot copy the GeoPackage", failure);
        }
    }

    private void edit(Connection connection, List<AddedField> added, Iterable<Kept> rows) throws SQLException {
        for (String function : FUNCTIONS) {
            org.sqlite.Function.create(connection, function, new org.sqlite.Function() {
                @Override
                protected void xFunc() throws SQLException {
                    error("a trigger of the layer changes geometries");
                }
            });
        }
        Sql.run(connection, "PRAGMA journal_mode = OFF");
        connection.setAutoCommit(false);
        String table = "main." + Sql.name(layer.name());
        String key = Sql.name(layer.key());
        Sql.run(connection, "CREATE TEMP TABLE \"mis kept\" (\"mis id\" INTEGER PRIMARY KEY)");
        try (PreparedStatement keep = connection.prepareStatement("INSERT INTO temp.\"mis kept\" VALUES (?)")) {
            for (Kept row : rows) {
                keep.setLong(1, Long.parseLong(row.raw().toString()));
                keep.executeUpdate();
            }
        }
        Sql.run(connection, "DELETE FROM " + table + " WHERE " + key + " NOT IN temp.\"mis kept\"");
        List<String> taken = Stream.concat(layer.columns().stream(), Stream.ofNullable(layer.geometry()))
                .map(Ascii::toLowerCase)
                .toList();
        for (int at = 0; at < added.size(); at++) {
            String column = Sql.name(added.get(at).nameBeside(taken));
            Sql.run(
                    connection,
                    "ALTER TABLE " + table + " ADD COLUMN " + column
                            + switch (added.get(at).type()) {
                                case INTEGER -> " MEDIUMINT";
                                case DECIMAL -> " REAL";
                                case TEXT -> " TEXT";
                            });
            try (PreparedStatement set =
                    connection.prepareStatement("UPDATE " + table + " SET " + column + " = ? WHERE " + key + " = ?")) {
                for (Kept row : rows) {
                    set.setString(1, Strings.emptyToNull(row.values().get(at)));
                    set.setLong(2, Long.parseLong(row.raw().toString()));
                    set.executeUpdate();
                }
            }
        }
        if (Sql.hasTable(connection, "gpkg_ogr_contents")) {
            Sql.run(
                    connection,
                    "UPDATE gpkg_ogr_contents SET feature_count = (SELECT count(*) FROM " + table
                            + ") WHERE table_name = ? COLLATE NOCASE",
                    layer.name());
        }
        connection.setAutoCommit(true);
        // Otherwise the deleted rows would linger in free pages.
        Sql.run(connection, "VACUUM");
    }
}
