package org.geomis.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import org.geomis.cli.io.Output;
import org.geomis.cli.io.OutputFile;
import org.geomis.cli.io.OutputFiles;
import org.geomis.cli.io.Refusal;
import org.geomis.cli.io.Terminal;
import org.geomis.cli.io.TextInput;
import org.geomis.cli.shape.Entry;
import org.geomis.cli.shape.EntryReader;
import org.geomis.cli.shape.Traits;
import org.geomis.cli.solve.EngineOptions;
import org.geomis.cli.solve.Engines;
import org.geomis.cli.solve.State;
import org.geomis.cli.solve.StateFile;
import org.geomis.cli.svg.Picture;
import org.geomis.spi.Plugins;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "stream",
        description = "Reads put and remove events, and prints the changes to the selection as they happen.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {
            "%nEvents are records with an id and the column op, which is put or remove.",
            "The output has the columns event,change,id.",
            "%nExamples:",
            "  mis stream events.csv --epsilon 0.05",
            "  tail -f vehicles.jsonl | mis stream --zoom 12 --size 24 --state saved.jsonl"
        })
final class StreamCommand implements Subcommand {
    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "CSV, TSV or JSON Lines, plain or gzipped (default: standard input).")
    String file = TextInput.STANDARD_INPUT;

    @Option(
            names = "--state",
            paramLabel = "FILE",
            description = "Resume from this file if it exists, and save to it at the end and on an interrupt.")
    @Nullable
    Path statePath;

    @Mixin
    CommonOptions common = new CommonOptions();

    @Mixin
    EngineOptions engine = new EngineOptions();

    StreamCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public int run() {
        Engines engines = new Engines(engine, common.touching, plugins.get(), false);
        EntryReader reader = common.reader(terminal, common.svg != null || statePath != null);
        try (OutputFiles files = new OutputFiles(file)) {
            if (statePath != null) {
                files.reserve("--state", statePath);
            }
            Output pictureOut = files.open("--svg", common.svg);
            ChangeLog log = new ChangeLog(engines, terminal, statePath);
            if (statePath != null) {
                resume(statePath, log, reader);
            }
            log.follow(() -> reader.readEvents(file, log::flush, event -> apply(event, reader, log)));
            State state = log.state();
            if (pictureOut != null) {
                Picture.draw(pictureOut, state.traits(), state.marks(), common.shape.padding());
            }
            files.commitAfter(() -> {});
            terminal.note(log.counts() + "; selected "
                    + Summary.of(
                            state.selected().size(),
                            state.entries().size(),
                            state.groupCount(),
                            state.selectedWeight(),
                            state.traits(),
                            reader)
                    + Summary.tail(engines.used(), reader));
        }
        return Main.OK;
    }

    private void resume(Path path, ChangeLog log, EntryReader reader) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new Refusal("--state needs a regular file, and " + path + " is not one");
        }
        // Learn now, and not after hours of events, that the state cannot be saved.
        OutputFile.create(path).close();
        if (Files.exists(path)) {
            State state = StateFile.load(path, terminal);
            Traits traits = state.traits();
            if (common.svg != null) {
                Picture.check(traits);
            }
            reader.continueOn(traits == null ? null : traits.scale());
            try {
                log.restore(state);
            } catch (Refusal refusal) {
                throw refusal.at(path.toString());
            }
        }
    }

    private void apply(EntryReader.Cursor event, EntryReader reader, ChangeLog log) {
        boolean put = event.isPut();
        String id = event.id();
        if (put) {
            Entry entry = event.entry();
            Traits traits = Objects.requireNonNull(reader.traits());
            if (common.svg != null) {
                Picture.check(traits);
            }
            log.apply(event.number(), sets -> sets.put(entry, traits));
        } else {
            log.apply(event.number(), sets -> sets.remove(id));
        }
    }
}
