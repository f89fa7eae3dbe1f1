package org.geomis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.geomis.IntervalGeometry;
import org.geomis.Touching;
import org.geomis.formats.Bytes;
import org.geomis.formats.Copier;
import org.geomis.formats.Decisions;
import org.geomis.formats.Expectation;
import org.geomis.formats.FileOptions;
import org.geomis.formats.Format;
import org.geomis.formats.Header;
import org.geomis.formats.Input;
import org.geomis.formats.Option;
import org.geomis.formats.Rows;
import org.geomis.spi.Backend;
import org.geomis.spi.IntervalBackend;
import org.geomis.spi.IntervalIndex;
import org.geomis.spi.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class PluginsTest {
    private static final AtomicInteger indexesMade = new AtomicInteger();

    @TempDir
    Path directory;

    /** Only the jar that a test writes declares it. */
    public static final class Counting implements IntervalBackend {
        @Override
        public String name() {
            return "counting";
        }

        @Override
        public String description() {
            return "counts its indexes";
        }

        @Override
        public <C extends Comparable<? super C>> IntervalIndex<C> create(
                IntervalGeometry<C> geometry, Touching touching) {
            indexesMade.incrementAndGet();
            Backend real = Plugins.load().backends().stream()
                    .filter(backend -> backend.name().equals("red-black"))
                    .findFirst()
                    .orElseThrow();
            return ((IntervalBackend) real).create(geometry, touching);
        }
    }

    private void writeJar(Class<?> service, String provider) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(directory.resolve("plugin.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + service.getName()));
            jar.write(provider.getBytes(UTF_8));
        }
    }

    @Test
    void theOptionWorksBeforeAndAfterTheCommand() throws IOException {
        writeJar(Backend.class, Counting.class.getName());
        assertFalse(Run.of("", "engines").ok().contains("counting"));
        assertTrue(Run.of("", "--plugins", directory, "engines").ok().contains("counts its indexes"));
        assertTrue(Run.of("", "engines --plugins", directory).ok().contains("counts its indexes"));
        Run run = Run.select("id,start,end\na,1,2\nb,0,3\n", "--backend counting --plugins", directory);
        assertEquals(List.of("a"), run.ids());
        assertEquals(1, indexesMade.get());
    }

    @Test
    void whatCannotBeLoadedIsNamed() throws IOException {
        Run.of("", "engines --plugins", directory.resolve("none")).refused("not a directory");
        Run.of("", "engines --plugins", directory).refused("no jar");
        writeJar(Backend.class, "org.example.Missing");
        Run.of("", "engines --plugins", directory).refused("org.example.Missing");
        Files.writeString(directory.resolve("damaged.jar"), "text");
        Run.of("", "engines --plugins", directory).refused("damaged.jar");
    }

    @Test
    void everyEngineIsListedWithItsGuarantee() {
        String list = Run.of("", "engines").ok();
        Plugins.load()
                .engines()
                .forEach(engine -> assertTrue(list.contains(engine.info().guarantee())));
    }

    /** Lines such as "a 1-5", and an option that names the mark between the ends. */
    public static final class Ranges implements Format {
        private static final Option<String> DASH = Option.text("--dash", "TEXT", "What stands between the ends.");

        @Override
        public List<String> names() {
            return List.of("ranges");
        }

        @Override
        public List<Option<?>> options() {
            return List.of(DASH);
        }

        @Override
        public void recognize(Clue clue, Input input, Decisions decisions, Expectation expected) {
            if (clue == Clue.NAME && input.isNamed("ranges")) {
                decisions.fill(FileOptions.FORMAT, "ranges", "the file's name");
            }
        }

        @Override
        public Rows open(String name, Input input, Decisions decisions, Expectation expected) throws IOException {
            List<String> lines =
                    new String(input.text().readAllBytes(), UTF_8).lines().toList();
            String dash = decisions.options().get(DASH, "-");
            Header header = Header.of(List.of("id", "start", "end"));
            return new Rows() {
                private int line;

                @Override
                public boolean next() {
                    return ++line <= lines.size();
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
                    return Splitter.on(' ')
                            .splitToList(raw().toString().replace(dash, " "))
                            .get(column);
                }

                @Override
                public Bytes raw() {
                    return Bytes.of(lines.get(line - 1));
                }

                @Override
                public Copier copier() {
                    return (out, added, rows) ->
                            Copier.copyLines(out, rows, row -> row.raw() + " " + String.join(" ", row.values()));
                }
            };
        }
    }

    @Test
    void aFormatBringsItsOwnOption() throws IOException {
        writeJar(Format.class, Ranges.class.getName());
        Path file = Files.writeString(directory.resolve("a.ranges"), "a 0..9\nb 1..2\nc 3..4\n");
        assertEquals(
                "b 1..2 1\nc 3..4 1\n",
                Run.of("", "select --dash .. --lanes 1 --plugins=" + directory, file)
                        .ok());
    }
}
