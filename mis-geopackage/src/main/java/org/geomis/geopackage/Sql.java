package org.geomis.geopackage;

import com.google.common.base.Strings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.geomis.formats.Refusal;
import org.sqlite.SQLiteConfig;

/** The way to a database. Names are quoted and values are parameters, so no text of a file becomes SQL. */
final class Sql {
    private Sql() {}

    static Connection connect(Path file, boolean readOnly) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        // A reader would leave the files of a write-ahead log behind, so it opens one only if that is there.
        boolean alone = readOnly && !Files.exists(Path.of(file + "-wal"));
        // As a URI, a question mark in the name starts no settings.
        return config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri() + (alone ? "?immutable=1" : ""));
    }

    static String name(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** Runs a statement, and returns the first column of any result. */
    static List<String> run(Connection connection, String sql, String... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int at = 0; at < parameters.length; at++) {
                statement.setString(at + 1, parameters[at]);
            }
            List<String> values = new ArrayList<>();
            if (statement.execute()) {
                for (ResultSet result = statement.getResultSet(); result.next(); ) {
                    values.add(Strings.nullToEmpty(result.getString(1)));
                }
            }
            return values;
        }
    }

    static boolean hasTable(Connection connection, String table) throws SQLException {
        return !run(
                        connection,
                        "SELECT name FROM sqlite_master WHERE type = 'table' AND name = ? COLLATE NOCASE",
                        table)
                .isEmpty();
    }

    static Refusal refusal(String action, SQLException failure) {
        return new Refusal(
                "cannot " + action + " the GeoPackage: " + Refusal.printable(String.valueOf(failure.getMessage())));
    }
}
