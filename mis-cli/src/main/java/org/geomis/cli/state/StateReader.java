package org.geomis.cli.state;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.geomis.formats.Bytes;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Lines;
import org.geomis.records.shape.Traits;
import org.geomis.solve.Held;
import org.jspecify.annotations.Nullable;

/**
 * Reads a state of any version. It goes through the file more than once so as to hold little of it: first for the
 * checksums, since nothing is believed before those; then, if there is a journal, for what became of each id; and last
 * for the objects.
 */
final class StateReader {
    private interface Pass {
        void run(Lines lines) throws IOException;
    }

    private final Path file;
    private boolean gzipped;
    private int version;
    private @Nullable StateHeader header;
    private OptionalLong lastEvent = OptionalLong.empty();
    private int batches;

    /** The lines of the whole batches. */
    private long length;

    private boolean torn;

    /** Checks a file, and refuses one that is damaged, newer, or no state at all. */
    StateReader(Path file) {
        this.file = file;
        pass(this::verify);
    }

    static boolean isGzipped(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(2), new byte[] {0x1f, (byte) 0x8b});
        }
    }

    private void pass(Pass pass) {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = isGzipped(file) ? new GzipMembers(raw) : raw) {
            gzipped = in instanceof GzipMembers;
            pass.run(new Lines(in, Integer.MAX_VALUE));
        } catch (JsonProcessingException | ZipException | EOFException | IllegalArgumentException malformed) {
            throw damaged();
        } catch (IOException failure) {
            throw Refusal.of("cannot read it", failure);
        }
    }

    /**
     * A kill or a full disk leaves the start of a batch, and a power cut may leave zeros in one. Either ends the
     * journal. A whole batch that has other bytes than were written is damage.
     */
    private void verify(Lines lines) throws IOException {
        if (!lines.next() || !lines.text().contains(StateHeader.FORMAT)) {
            throw new Refusal("this is not a state that mis saved; it is left as it is");
        }
        version = Integer.parseInt(new StateLine(lines.bytes()).text("version"));
        if (version > StateHeader.VERSION) {
            throw new Refusal("the state has version " + version + ", from a newer mis; this one reads up to "
                    + StateHeader.VERSION + ", and leaves it as it is");
        }
        CRC32 checksum = new CRC32();
        String head = lines.text();
        String event = null;
        boolean zeros = false;
        do {
            Bytes line = lines.bytes();
            torn = true;
            zeros |= batches > 0 && hasZero(line);
            if (StateLine.is(StateLine.CHECKSUM, line) && lines.text().equals(BatchWriter.trailer(checksum))) {
                header = StateHeader.read(new StateLine(Bytes.of(head)));
                if (event != null) {
                    lastEvent = OptionalLong.of(Long.parseLong(new StateLine(Bytes.of(event)).text(StateLine.EVENT)));
                }
                batches++;
                length = lines.number();
                torn = !lines.isTerminated();
                checksum.reset();
            } else if (StateLine.is(StateLine.CHECKSUM, line) && lines.isTerminated() && !zeros) {
                throw damaged();
            } else {
                head = StateLine.is(StateLine.HEADER, line) ? lines.text() : head;
                event = StateLine.is(StateLine.EVENT, line) ? lines.text() : event;
                checksum.update(line.array(), line.offset(), line.length());
                checksum.update('\n');
            }
        } while (!zeros && lines.next());
        if (batches == 0 || (version == 1 && lines.number() > length + 1)) {
            throw damaged();
        }
    }

    private static boolean hasZero(Bytes line) {
        return IntStream.range(0, line.length()).anyMatch(at -> line.array()[line.offset() + at] == 0);
    }

    StateHeader header() {
        if (header == null) {
            throw damaged();
        }
        return header;
    }

    int version() {
        return version;
    }

    /** A compressed file may end in the start of a member, which cannot be seen, so nothing may be added to it. */
    boolean isGzipped() {
        return gzipped;
    }

    long length() {
        return length;
    }

    /** Returns whether the file is one batch that a run wrote at its end. */
    boolean isTidy() {
        return batches == 1 && !torn && lastEvent.isEmpty();
    }

    /** Returns the last saved event of a run that did not come to its end. */
    OptionalLong lastEvent() {
        return lastEvent;
    }

    /** Visits the objects that are there after the last whole batch. */
    void forEach(Consumer<Held> action) {
        Traits traits = header().traits();
        if (traits == null) {
            return;
        }
        ObjectLines objects = new ObjectLines(traits.kind());
        Map<String, Fate> fates = batches > 1 ? replay() : null;
        pass(lines -> {
            while (lines.next() && lines.number() <= length) {
                if (StateLine.is(StateLine.OBJECT, lines.bytes())) {
                    StateLine line = new StateLine(lines.bytes());
                    String id = line.text(StateLine.OBJECT);
                    Fate fate = fates == null ? new Fate(lines.number(), ObjectLines.choice(line)) : fates.get(id);
                    if (fate != null && fate.line == lines.number()) {
                        action.accept(new Held(objects.read(line), fate.choice));
                        if (fates != null) {
                            fates.remove(id);
                        }
                    }
                }
            }
        });
    }

    /** The line on which an id was last put, and its choice in the end. */
    private record Fate(long line, int choice) {}

    private Map<String, Fate> replay() {
        Map<String, Fate> fates = new HashMap<>();
        pass(lines -> {
            while (lines.next() && lines.number() <= length) {
                StateLine line = new StateLine(lines.bytes());
                String type = line.type();
                switch (type) {
                    case StateLine.OBJECT ->
                        fates.put(line.text(type), new Fate(lines.number(), ObjectLines.choice(line)));
                    case StateLine.GONE -> fates.remove(line.text(type));
                    case StateLine.ADD, StateLine.REMOVE ->
                        fates.computeIfPresent(
                                line.text(type),
                                (id, old) -> new Fate(
                                        old.line, type.equals(StateLine.ADD) ? ObjectLines.choice(line) : Held.HIDDEN));
                    case StateLine.HEADER, StateLine.EVENT, StateLine.CHECKSUM -> {}
                    default -> throw damaged();
                }
            }
        });
        return fates;
    }

    static Refusal damaged() {
        return new Refusal("the state is cut off or damaged; it is left as it is");
    }

    /** A compressed state has a gzip member for each batch, and ends where the last one is cut off. */
    private static final class GzipMembers extends GZIPInputStream {
        GzipMembers(InputStream source) throws IOException {
            super(source, 1 << 16);
        }

        @Override
        public int read(byte[] target, int offset, int count) throws IOException {
            try {
                return super.read(target, offset, count);
            } catch (EOFException cutOff) {
                return -1;
            }
        }
    }
}
