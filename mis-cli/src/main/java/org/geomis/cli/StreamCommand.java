package org.geomis.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.geomis.cli.solve.EngineOptions;
import org.geomis.cli.solve.Engines;
import org.geomis.cli.solve.LiveSets;
import org.geomis.cli.state.SavedOptions;
import org.geomis.cli.state.StateFile;
import org.geomis.formats.Header;
import org.geomis.formats.io.Input;
import org.geomis.formats.io.OutputFiles;
import org.geomis.formats.io.Refusal;
import org.geomis.records.EntryReader;
import org.geomis.records.ShapeOptions;
import org.geomis.records.data.Constraints;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Traits;
import org.geomis.spi.Plugins;
import org.geomis.view.html.Page;
import org.geomis.view.html.Recording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "stream",
        description = "Reads put and remove events, and prints the changes to the selection as they happen.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {
            "%nEvents are records with an id and the column op, which is put or remove.",
            "The output has the columns event,change,id, and where objects choose, one for the place.",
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
    String file = Input.STANDARD_INPUT;

    @Option(
            names = "--state",
            paramLabel = "FILE",
            description = "Resume from this file if it exists, and save to it as the events come.")
    @Nullable
    Path statePath;

    @Option(names = "--resend", description = "First print the state's whole selection, as event 0.")
    boolean resend;

    @Option(
            names = "--max-changes",
            paramLabel = "N",
            description =
                    "No optional exchange takes an event past N changes (default: 32, or more to double a weight).")
    @Nullable
    Integer maxChanges;

    @Spec
    @Nullable
    CommandSpec spec;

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
        common.shape.requireOneZoom("stream");
        if (resend && statePath == null) {
            throw new Refusal("--resend needs --state");
        }
        Constraints constraints = common.constraints(terminal);
        Engines engines = Engines.forStream(engine, constraints, plugins.get(), maxChanges);
        EntryReader reader = common.reader(terminal, common.isDrawn() || statePath != null);
        LiveSets sets = new LiveSets(engines);
        try (OutputFiles files = common.outputs(file);
                StateFile state = lockState(files, sets)) {
            Drawings drawings = new Drawings(common, file, files);
            ChangeLog log = new ChangeLog(sets, state, terminal);
            log.resume(resend);
            Traits saved = sets.traits();
            drawings.check(saved);
            Recording recording = common.html == null ? null : log.startRecording();
            reader.continueOn(saved);
            log.follow(
                    () -> {
                        if (resend) {
                            log.announce();
                        }
                        reader.readEvents(
                                file, log::catchUp, event -> apply(event, reader, constraints, log, state, drawings));
                    },
                    () -> {
                        drawings.draw(
                                sets.traits(),
                                sets::marks,
                                (out, scene) -> Page.writeStream(out, scene, requireNonNull(recording)));
                        files.commitAfter(() -> {});
                    });
            Summary.noteIdleObstacles(constraints, sets.groups(), terminal);
            terminal.note(log.counts() + "; selected "
                    + Summary.of(
                            sets.selectedCount(),
                            sets.size(),
                            sets.groups().size(),
                            sets.selectedWeight(),
                            sets.traits(),
                            reader)
                    + Summary.tail(engines.used(), reader));
        }
        return Main.OK;
    }

    private @Nullable StateFile lockState(OutputFiles files, LiveSets sets) {
        if (statePath == null) {
            return null;
        }
        files.reserve("--state", statePath);
        return new StateFile(statePath, sets, savedOptions(), terminal::note);
    }

    /** Whatever option is declared among those about shapes is offered to the state, to remember. */
    private SavedOptions savedOptions() {
        CommandLine commands = Objects.requireNonNull(spec).commandLine();
        Set<String> aboutShapes =
                CommandSpec.forAnnotatedObject(new ShapeOptions()).optionsMap().keySet();
        return SavedOptions.of(commands.getParseResult().matchedOptions().stream()
                .filter(option -> aboutShapes.contains(option.longestName()))
                .toList());
    }

    private void apply(
            EntryReader.Cursor event,
            EntryReader reader,
            Constraints constraints,
            ChangeLog log,
            @Nullable StateFile state,
            Drawings drawings) {
        boolean put = event.isPut();
        String id = event.id();
        if (put) {
            Entry entry = event.entry();
            Traits traits = Objects.requireNonNull(reader.traits());
            drawings.check(traits);
            constraints.obstacles().checkColumns(reader);
            if (state != null) {
                state.admit(
                        traits, reader.groupColumns(), event.records().header().style() == Header.Style.TABLE);
            }
            log.put(
                    event.number(),
                    entry,
                    traits,
                    event.records().header().style().varies());
        } else {
            log.remove(event.number(), id, event.choice());
        }
    }
}
