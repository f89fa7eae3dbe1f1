package org.geomis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.geomis.IntervalGeometry;
import org.geomis.Touching;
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

    private void writeJar(String provider) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(directory.resolve("plugin.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + Backend.class.getName()));
            jar.write(provider.getBytes(UTF_8));
        }
    }

    @Test
    void theOptionWorksBeforeAndAfterTheCommand() throws IOException {
        writeJar(Counting.class.getName());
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
        writeJar("org.example.Missing");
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
}
