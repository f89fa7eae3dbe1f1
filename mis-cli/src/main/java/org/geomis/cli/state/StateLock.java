package org.geomis.cli.state;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geomis.formats.Refusal;

/**
 * Keeps other runs off a state. The lock is on a file beside it, since the state itself is replaced now and then. The
 * system releases it when the process ends, so a file that a killed run leaves behind means nothing.
 */
final class StateLock implements AutoCloseable {
    private static final int ATTEMPTS = 3;

    private final Path file;
    private final FileChannel channel;

    private StateLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static StateLock acquire(Path file) throws IOException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            FileChannel channel = FileChannel.open(file, CREATE, WRITE);
            lockOrClose(channel);
            if (channel.size() == 0) {
                return new StateLock(file, channel);
            }
            channel.close();
        }
        throw new Refusal("the state's lock needs the name " + file + ", which another file has");
    }

    /** Locks a byte past any content, so that the file can still be read where locks are mandatory. */
    static void lockOrClose(FileChannel channel) throws IOException {
        boolean locked = false;
        try {
            locked = channel.tryLock(Long.MAX_VALUE - 1, 1, false) != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            // It is refused below, like a lock of another process.
        } finally {
            if (!locked) {
                channel.close();
            }
        }
        if (!locked) {
            throw new Refusal("another run is using this state");
        }
    }

    /** A run that has opened the file and not yet locked it learns from the byte that the name has gone. */
    @Override
    public void close() {
        if (!channel.isOpen()) {
            return;
        }
        try (channel) {
            Files.delete(file);
            channel.write(ByteBuffer.allocate(1));
        } catch (IOException leftBehind) {
            // The next run takes the file over.
        }
    }
}
