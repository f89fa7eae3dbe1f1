package org.geomis.cli;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.function.Supplier;
import org.geomis.EngineInfo;
import org.geomis.formats.Output;
import org.geomis.spi.Backend;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.Plugins;
import picocli.CommandLine.Command;

@Command(
        name = "engines",
        description = "Lists the engines and backends found, with their guarantees.",
        footer = {"%nExample:", "  mis --plugins plugins/ engines"})
final class EnginesCommand implements Subcommand {
    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    EnginesCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public int run() {
        Plugins found = plugins.get();
        Output out = terminal.out();
        out.write("Engines, the preferred first:\n");
        for (EngineProvider engine : found.engines()) {
            EngineInfo info = engine.info();
            out.write("\n" + info.name() + "\n");
            line("shapes", info.shapes());
            line("guarantee", info.guarantee());
            line(
                    "offers",
                    info.capabilities().stream()
                            .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                            .collect(joining(", ")));
            line(
                    "backends",
                    found.backends().stream()
                            .filter(backend -> engine.backendType()
                                    .filter(type -> type.isInstance(backend))
                                    .isPresent())
                            .map(Backend::name)
                            .collect(joining(", ")));
        }
        out.write("\nBackends, the preferred first:\n");
        for (Backend backend : found.backends()) {
            out.write("\n" + backend.name() + "\n  " + backend.description() + "\n");
        }
        return Main.OK;
    }

    private void line(String topic, String text) {
        if (!text.isEmpty()) {
            terminal.out().write(String.format(Locale.ROOT, "  %-11s%s\n", topic + ":", text));
        }
    }
}
