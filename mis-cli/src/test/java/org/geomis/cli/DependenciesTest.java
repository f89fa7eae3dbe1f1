package org.geomis.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableMap;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.Plugins;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dependencies point one way, between modules and between the packages of each. */
class DependenciesTest {
    /** Each module of the command, and all that it may use. */
    private static final ImmutableMap<String, Set<String>> MAY_USE = ImmutableMap.of(
            "formats",
            Set.of(),
            "xlsx",
            Set.of("formats"),
            "geopackage",
            Set.of("formats"),
            "icalendar",
            Set.of("formats"),
            "records",
            Set.of("api", "maps", "formats"),
            "view",
            Set.of("api", "structures", "maps", "formats", "records"),
            "solve",
            Set.of("api", "maps", "formats", "records", "view"),
            "cli",
            Set.of("api", "maps", "formats", "records", "view", "solve"));

    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?([a-z0-9.]+)\\.[A-Z]");

    private record Source(String module, String ownPackage, String text) {
        Stream<String> imports() {
            return IMPORT.matcher(text).results().map(match -> match.group(1));
        }
    }

    private static final List<Source> SOURCES = new ArrayList<>();

    @BeforeAll
    static void read() throws IOException {
        try (Stream<Path> modules = Files.list(Run.ROOT)) {
            for (Path module : modules.filter(
                            path -> path.getFileName().toString().startsWith("mis-"))
                    .toList()) {
                Path root = module.resolve("src/main/java");
                try (Stream<Path> files = Files.exists(root) ? Files.walk(root) : Stream.of()) {
                    for (Path file : files.filter(
                                    path -> path.getFileName().toString().matches("\\w+\\.java"))
                            .toList()) {
                        String ownPackage =
                                root.relativize(file.getParent()).toString().replace(java.io.File.separatorChar, '.');
                        SOURCES.add(new Source(
                                module.getFileName().toString().substring("mis-".length()),
                                ownPackage,
                                Files.readString(file)));
                    }
                }
            }
        }
    }

    @Test
    void aModuleUsesOnlyThoseBelowItAndDeclaresEach() throws IOException {
        Map<String, String> moduleOf = new HashMap<>();
        SOURCES.forEach(source -> moduleOf.put(source.ownPackage, source.module));
        for (String module : MAY_USE.keySet()) {
            Set<String> used = SOURCES.stream()
                    .filter(source -> source.module.equals(module))
                    .flatMap(Source::imports)
                    .map(moduleOf::get)
                    .filter(other -> other != null && !other.equals(module))
                    .collect(Collectors.toSet());
            assertEquals(MAY_USE.get(module), used, module);
            String pom = Files.readString(Run.ROOT.resolve("mis-" + module + "/pom.xml"));
            used.forEach(
                    other -> assertTrue(pom.contains(">mis-" + other + "<"), module + " does not declare " + other));
        }
    }

    @Test
    void theCommandsPackagesHaveNoCycle() {
        MutableGraph<String> uses = GraphBuilder.directed().build();
        for (Source source : SOURCES) {
            source.imports()
                    .filter(other -> MAY_USE.containsKey(source.module) && !other.equals(source.ownPackage))
                    .forEach(other -> uses.putEdge(source.ownPackage, other));
        }
        assertTrue(uses.nodes().size() > 20);
        uses.edges()
                .forEach(edge -> assertFalse(
                        Graphs.reachableNodes(uses, edge.target()).contains(edge.source()), edge.toString()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "org.geomis.(cli.+|solve|formats.*|records.*|view.*) picocli.*",
                "org.geomis.(solve|cli.state) org.geomis.(view.(svg|html)|formats.(table|json|genome))",
                "org.geomis.(formats.*|xlsx|geopackage|icalendar) org.locationtech.*"
            })
    void somePackagesKnowNothingOfOthers(String users, String used) {
        assertEquals(
                List.of(),
                SOURCES.stream()
                        .filter(source -> source.ownPackage.matches(users))
                        .flatMap(Source::imports)
                        .filter(other -> other.matches(used))
                        .toList());
    }

    @Test
    void nothingThatUsesEnginesNamesOne() {
        for (EngineProvider engine : Plugins.load().engines()) {
            for (Source source : SOURCES) {
                boolean user = MAY_USE.containsKey(source.module) || source.module.matches("api|maps|flink");
                assertFalse(user && source.text.contains('"' + engine.info().name() + '"'), source.ownPackage);
            }
        }
    }

    @Test
    void solvingKnowsNoRows() {
        Pattern rows = Pattern.compile("import org.geomis.formats.(Rows?|Header|Format|Copier|Input|io.Formats);");
        assertEquals(
                List.of(),
                SOURCES.stream()
                        .filter(source -> source.ownPackage.matches("org.geomis.cli.(solve|state)"))
                        .flatMap(source -> rows.matcher(source.text).results())
                        .map(match -> match.group())
                        .toList());
    }
}
