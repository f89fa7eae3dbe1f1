package org.geomis.formats.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.geomis.formats.Output;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all: it is written beside its place and renamed by {@link #commit}. Devices and
 * pipes are written directly. A name that ends in {@code .gz} is compressed.
 */
public final class OutputFile implements AutoCloseable {
    /** As many links as Linux follows. */
    private static final int MOST_LINKS = 40;

    private final String name;
    private final Path target;
    private final @Nullable Path draft;
    private final FileChannel channel;
    private @Nullable OutputStream stream;
    private final BufferedOutput output;
    private final Exit.Task discard;

    private OutputFile(Path path, String draftName) throws IOException {
        name = path.toString();
        if (Files.exists(path) && (!Files.isRegularFile(path) || isDescriptor(path))) {
            target = path;
            draft = null;
            channel = FileChannel.open(path, WRITE, APPEND);
        } else {
            target = resolve(path);
            draft = target.resolveSibling(draftName);
            Files.deleteIfExists(draft);
            channel = FileChannel.open(draft, WRITE, CREATE_NEW);
            inherit(target, draft);
        }
        Path unfinished = draft;
        discard = Exit.cleanUpOnInterrupt(() -> {
            if (unfinished != null) {
                unfinished.toFile().delete();
            }
        });
        output = new BufferedOutput(
                new OutputStream() {
                    @Override
                    public void write(int oneByte) throws IOException {
                        stream().write(oneByte);
                    }

                    @Override
                    public void write(byte[] bytes, int offset, int length) throws IOException {
                        stream().write(bytes, offset, length);
                    }
                },
                name);
    }

    /** The compression is chosen late, since the format of the input may have a say. */
    private OutputStream stream() throws IOException {
        if (stream == null) {
            OutputStream plain = Channels.newOutputStream(channel);
            boolean gzip = name.toLowerCase(Locale.ROOT).endsWith(".gz");
            stream = Bgzip.isNamed(name) || (gzip && output.prefersBgzip())
                    ? new Bgzip(plain)
                    : gzip ? new GZIPOutputStream(plain, 1 << 16) : plain;
        }
        return stream;
    }

    /** Returns the one true name of a file, which need not exist, nor need what it links to. */
    public static Path resolve(Path path) throws IOException {
        Path file = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(file); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("too many levels of symbolic links");
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        Path directory = file.getParent();
        return directory == null || Files.exists(file)
                ? file.toRealPath()
                : directory.toRealPath().resolve(file.getFileName());
    }

    /** Gives the draft the mode, the group and the owner of the file that it replaces, as far as the user may. */
    private static void inherit(Path old, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view == null || !Files.exists(old)) {
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(old, PosixFileAttributes.class);
        try {
            view.setPermissions(wanted.permissions());
            view.setGroup(wanted.group());
            view.setOwner(wanted.owner());
        } catch (FileSystemException notPermitted) {
            // Only the superuser may give a file away, and some file systems have no modes.
        }
    }

    /** Names such as /dev/stderr lead to a regular file when the shell redirects them, which must not be replaced. */
    static boolean isDescriptor(Path path) {
        return path.toAbsolutePath().toString().matches("/dev/std(out|err)|/(dev|proc/\\w+)/fd/\\d+");
    }

    /** Starts a file whose draft is removed if the process is interrupted. */
    public static OutputFile create(Path path) {
        return create(
                path, ".mis-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Starts a file with a draft of this name, in place of any that a killed run left. The caller holds a lock. */
    public static OutputFile create(Path path, String draftName) {
        try {
            return new OutputFile(path, draftName);
        } catch (IOException failure) {
            throw new BufferedOutput.Failure(path.toString(), failure);
        }
    }

    public Output output() {
        return output;
    }

    /** Puts all that was written on the disk, which is the last step that can run out of space. */
    public void finish() {
        output.flush();
        try {
            if (stream() instanceof DeflaterOutputStream gzip) {
                gzip.finish();
            }
            if (draft != null) {
                channel.force(true);
            }
        } catch (IOException failure) {
            throw new BufferedOutput.Failure(name, failure);
        }
    }

    /** Puts the {@linkplain #finish finished} file in its place. */
    public void commit() {
        try {
            stream().close();
            if (draft != null) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                syncDirectory();
            }
        } catch (IOException failure) {
            throw new BufferedOutput.Failure(name, failure);
        }
    }

    /** A new name survives a power cut only once its directory is on the disk. */
    private void syncDirectory() {
        try (FileChannel directory = FileChannel.open(target.resolveSibling("."), READ)) {
            directory.force(true);
        } catch (IOException unsupported) {
            // Windows opens no directory, and some file systems sync none. The file is in its place all the same.
        }
    }

    /** Discards the file unless it was committed. */
    @Override
    public void close() {
        try (discard;
                channel) {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new BufferedOutput.Failure(name, failure);
        }
    }
}
