package org.geomis.cli.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all: it is written beside its place and renamed by {@link #commit}. Devices and
 * pipes are written directly. A name that ends in {@code .gz} is compressed.
 */
public final class OutputFile implements AutoCloseable {
    /** Drafts to delete if the process is interrupted. */
    private static final Set<Path> ABANDONED_ON_EXIT = ConcurrentHashMap.newKeySet();

    private final String name;
    private final Path target;
    private final @Nullable Path draft;
    private final FileChannel channel;
    private final OutputStream stream;
    private final Output output;

    private OutputFile(Path path) throws IOException {
        name = path.toString();
        if (Files.exists(path) && (!Files.isRegularFile(path) || isDescriptor(path))) {
            target = path;
            draft = null;
            channel = FileChannel.open(path, WRITE, APPEND);
        } else {
            target = Files.exists(path) ? path.toRealPath() : path;
            draft = target.resolveSibling(
                    ".mis-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
            channel = FileChannel.open(draft, WRITE, CREATE_NEW);
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
        }
        OutputStream plain = Channels.newOutputStream(channel);
        stream = name.toLowerCase(Locale.ROOT).endsWith(".gz") ? new GZIPOutputStream(plain, 1 << 16) : plain;
        output = new Output(stream, name);
    }

    /** Names such as /dev/stderr lead to a regular file when the shell redirects them, which must not be replaced. */
    private static boolean isDescriptor(Path path) {
        return path.toAbsolutePath().toString().matches("/dev/std(out|err)|/(dev|proc/\\w+)/fd/\\d+");
    }

    /** Starts a file whose draft is removed if the process is interrupted. */
    public static OutputFile create(Path path) {
        OutputFile file = createDuringExit(path);
        if (file.draft != null) {
            ABANDONED_ON_EXIT.add(file.draft);
        }
        return file;
    }

    /** Starts a file that the caller will finish even if the process is interrupted. */
    public static OutputFile createDuringExit(Path path) {
        try {
            return new OutputFile(path);
        } catch (IOException failure) {
            throw new Output.Failure(path.toString(), failure);
        }
    }

    /** Removes the drafts of an interrupted process. */
    public static void abandonAll() {
        ABANDONED_ON_EXIT.forEach(path -> path.toFile().delete());
    }

    public Output output() {
        return output;
    }

    /** Puts all that was written on the disk, which is the last step that can run out of space. */
    public void finish() {
        output.flush();
        try {
            if (stream instanceof GZIPOutputStream gzip) {
                gzip.finish();
            }
            if (draft != null) {
                channel.force(true);
            }
        } catch (IOException failure) {
            throw new Output.Failure(name, failure);
        }
    }

    /** Puts the {@linkplain #finish finished} file in its place. */
    public void commit() {
        try {
            stream.close();
            if (draft != null) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException failure) {
            throw new Output.Failure(name, failure);
        }
    }

    /** Discards the file unless it was committed. */
    @Override
    public void close() {
        try (channel) {
            if (draft != null) {
                Files.deleteIfExists(draft);
                ABANDONED_ON_EXIT.remove(draft);
            }
        } catch (IOException failure) {
            throw new Output.Failure(name, failure);
        }
    }
}
