package org.geomis.cli.state;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import org.geomis.formats.Bytes;
import org.geomis.records.data.Constraints;
import org.geomis.solve.Held;

/** Writes the lines of a state in batches, each of which ends with its checksum and counts whole or not at all. */
final class BatchWriter {
    private interface Members {
        void write(JsonGenerator json) throws IOException;
    }

    private final OutputStream target;
    private final CRC32 checksum = new CRC32();
    private final JsonGenerator json;
    private final boolean byRecords;
    private long lines;

    /** The target is in memory, or else reports a failed write by an unchecked exception. */
    BatchWriter(OutputStream target, Constraints constraints) {
        byRecords = constraints.byRecords();
        this.target = target;
        try {
            json = StateLine.JSON.createGenerator(new CheckedOutputStream(target, checksum));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        json.setRootValueSeparator(null);
    }

    static String trailer(Checksum checksum) {
        return "{\"" + StateLine.CHECKSUM + "\":" + checksum.getValue() + "}";
    }

    void header(StateHeader header) {
        line(header::write);
    }

    void object(Held held) {
        line(out -> ObjectLines.write(held, byRecords, out));
    }

    /** Writes a line that says one thing about an id. */
    void about(String type, String id) {
        line(out -> out.writeStringField(type, id));
    }

    /** Selects an id, or moves it to another alternative or lane. */
    void add(String id, int choice) {
        line(out -> {
            out.writeStringField(StateLine.ADD, id);
            ObjectLines.writeChoice(choice, out);
        });
    }

    void event(long number) {
        line(out -> out.writeNumberField(StateLine.EVENT, number));
    }

    private void line(Members members) {
        try {
            json.writeStartObject();
            members.write(json);
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        lines++;
    }

    /** Ends the batch, and returns the number of its lines. */
    long end() {
        try {
            json.flush();
            target.write(Bytes.of(trailer(checksum) + "\n").array());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        checksum.reset();
        long written = lines + 1;
        lines = 0;
        return written;
    }
}
