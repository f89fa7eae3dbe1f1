package org.geomis.geopackage;

import static java.util.stream.Collectors.joining;
import static org.geomis.formats.Refusal.quote;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Bytes;
import org.geomis.formats.Copier;
import org.geomis.formats.Decisions;
import org.geomis.formats.EncodedGeometry;
import org.geomis.formats.Header;
import org.geomis.formats.Refusal;
import org.geomis.formats.Rows;
import org.jspecify.annotations.Nullable;

/** The rows of a layer, in the order of their keys. */
final class LayerRows implements Rows {
    /** The bytes of each kind of envelope, which stands between a geometry's first eight and its WKB. */
    private static final ImmutableList<Integer> ENVELOPES = ImmutableList.of(0, 32, 48, 48, 64);

    private static final int PREFIX = 8;

    private final Path file;
    private final Connection connection;
    private final Layer layer;
    private final Header header;
    private final ResultSet result;
    private long line;

    private LayerRows(Path file, Connection connection, Layer layer) throws SQLException {
        this.file = file;
        this.connection = connection;
        this.layer = layer;
        header = layer.header();
        String columns = Stream.concat(layer.columns().stream(), Stream.ofNullable(layer.geometry()))
                .map(Sql::name)
                .collect(joining(", "));
        result = connection
                .createStatement()
                .executeQuery(
                        "SELECT " + columns + " FROM " + Sql.name(layer.name()) + " ORDER BY " + Sql.name(layer.key()));
    }

    static Rows open(Path file, Decisions decisions) {
        try {
            Connection connection = Sql.connect(file, true);
            try {
                return new LayerRows(file, connection, Layer.choose(connection, decisions));
            } catch (SQLException | Refusal failure) {
                connection.close();
                throw failure;
            }
        } catch (SQLException failure) {
            throw Sql.refusal("read", failure);
        }
    }

    @Override
    public boolean next() {
        try {
            line++;
            return result.next();
        } catch (SQLException failure) {
            throw Sql.refusal("read", failure);
        }
    }

    private @Nullable Object value(int column) {
        try {
            return result.getObject(column + 1);
        } catch (SQLException failure) {
            throw Sql.refusal("read", failure);
        }
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public String field(int column) {
        Object value = value(column);
        if (value instanceof byte[]) {
            throw new BadRecord(quote(header.names().get(column)) + " is a blob, not a number or a text");
        }
        return value instanceof Double real && real == Math.rint(real) && Math.abs(real) < 1e15
                ? Long.toString(real.longValue())
                : Objects.toString(value, "").strip();
    }

    @Override
    public String untrimmed(int column) {
        return value(column) instanceof String text ? text : field(column);
    }

    @Override
    public boolean isNumber(int column) {
        return value(column) instanceof Number;
    }

    @Override
    public @Nullable EncodedGeometry geometry() {
        if (layer.geometry() == null || !(value(layer.columns().size()) instanceof byte[] blob)) {
            return null;
        }
        int envelope = blob.length > PREFIX && blob[0] == 'G' && blob[1] == 'P' ? (blob[3] >> 1) & 7 : ENVELOPES.size();
        if (envelope >= ENVELOPES.size() || blob.length <= PREFIX + ENVELOPES.get(envelope)) {
            throw new BadRecord("the geometry is damaged");
        }
        int start = PREFIX + ENVELOPES.get(envelope);
        return new EncodedGeometry(EncodedGeometry.Encoding.WKB, new Bytes(blob, start, blob.length - start));
    }

    @Override
    public Bytes raw() {
        return Bytes.of(field(layer.columns().indexOf(layer.key())));
    }

    @Override
    public Copier copier() {
        return new LayerCopier(file, layer);
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException failure) {
            throw Sql.refusal("read", failure);
        }
    }
}
