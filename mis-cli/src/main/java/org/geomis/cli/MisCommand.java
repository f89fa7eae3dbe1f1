package org.geomis.cli;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Formats;
import org.geomis.spi.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top of the command line, and the options that every command takes. */
@Command(
        name = "mis",
        description = "Selects as many objects as it can such that no two overlap: intervals, boxes, discs or labels.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "%nExamples:",
            "  mis select bookings.csv --group room",
            "  mis select towns.csv --zoom 8 --label name --weight population --svg map.svg",
            "  mis stream events.csv --state saved.jsonl",
            "  mis verify bookings.csv chosen.csv --group room",
            "%nmis COMMAND --help lists the options of a command."
        })
final class MisCommand {
    private static final String PLUGINS = "--plugins";

    @Option(
            names = PLUGINS,
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Also use the engines, backends and formats in the jars of this directory.")
    List<Path> pluginDirectories = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    final Formats formats;

    /** It stays open until the process ends, since plug-ins load their classes as they need them. */
    private final ClassLoader loader;

    /** Formats bring options, so their directories are found before the command line is parsed. */
    private MisCommand(String... args) {
        List<URL> jars = new ArrayList<>();
        for (int at = 0; at < args.length && !args[at].equals("--"); at++) {
            if (args[at].startsWith(PLUGINS + "=")) {
                jars.addAll(jarsIn(Path.of(args[at].substring(PLUGINS.length() + 1))));
            } else if (args[at].equals(PLUGINS) && at + 1 < args.length) {
                jars.addAll(jarsIn(Path.of(args[at + 1])));
            }
        }
        loader = new URLClassLoader(jars.toArray(URL[]::new), MisCommand.class.getClassLoader());
        formats = load(Formats::new);
    }

    static CommandLine create(Terminal terminal, String... args) {
        MisCommand top = new MisCommand(args);
        CommandLine commands = new CommandLine(top);
        commands.getCommandSpec()
                .version("mis "
                        + Objects.requireNonNullElse(
                                MisCommand.class.getPackage().getImplementationVersion(), "(not packaged)"));
        Map<String, Supplier<Subcommand>> readers = ImmutableMap.of(
                "select", () -> new SelectCommand(terminal, top::plugins),
                "stream", () -> new StreamCommand(terminal, top::plugins),
                "verify", () -> new VerifyCommand(terminal, top::plugins));
        // Declaring a command's many options takes a noticeable part of a short run.
        String only = args.length > 0 && readers.containsKey(args[0]) ? args[0] : null;
        readers.forEach((name, command) -> {
            if (only == null || only.equals(name)) {
                commands.addSubcommand(ReadingFlags.addTo(command.get(), top.formats));
            }
        });
        return commands.addSubcommand(new EnginesCommand(terminal, top::plugins))
                .addSubcommand(new CompletionCommand(terminal, commands))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    private Plugins plugins() {
        return load(Plugins::load);
    }

    private <T> T load(Function<ClassLoader, T> loading) {
        try {
            return loading.apply(loader);
        } catch (ServiceConfigurationError | LinkageError broken) {
            throw new Refusal("cannot load a plug-in: " + broken.getMessage()
                    + (broken.getCause() == null ? "" : ": " + broken.getCause()));
        }
    }

    private static List<URL> jarsIn(Path directory) {
        if (!Files.isDirectory(directory)) {
            throw new Refusal("--plugins needs a directory of jars, and " + directory + " is not a directory");
        }
        List<URL> jars = new ArrayList<>();
        Path current = directory;
        try (Stream<Path> files = Files.list(directory)) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                current = jar;
                // A class loader would pass over a damaged jar in silence.
                new JarFile(jar.toFile()).close();
                jars.add(jar.toUri().toURL());
            }
        } catch (IOException failure) {
            throw Refusal.of("cannot read " + current, failure);
        }
        if (jars.isEmpty()) {
            throw new Refusal("--plugins found no jar in " + directory);
        }
        return jars;
    }
}
