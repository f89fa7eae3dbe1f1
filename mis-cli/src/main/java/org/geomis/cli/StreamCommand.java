package org.geomis.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.geomis.cli.format.Header;
import org.geomis.cli.html.Recording;
import org.geomis.cli.io.Output;
import org.geomis.cli.io.OutputFiles;
import org.geomis.cli.io.Refusal;
import org.geomis.cli.io.Terminal;
import org.geomis.cli.io.TextInput;
import org.geomis.cli.shape.Entry;
import org.geomis.cli.shape.EntryReader;
import org.geomis.cli.shape.ShapeOptions;
import org.geomis.cli.shape.Traits;
import org.geomis.cli.solve.EngineOptions;
import org.geomis.cli.solve.Engines;
import org.geomis.cli.solve.LiveSets;
import org.geomis.cli.solve.Rules;
import org.geomis.cli.state.Shaping;
import org.geomis.cli.state.StateFile;
import org.geomis.cli.svg.Picture;
import org.geomis.spi.Plugins;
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
    String file = TextInput.STANDARD_INPUT;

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
        Rules rules = common.rules(terminal);
        Engines engines = Engines.forStream(engine, rules, plugins.get(), maxChanges);
        EntryReader reader = common.reader(terminal, common.isDrawn() || statePath != null);
        LiveSets sets = new LiveSets(engines);
        try (OutputFiles files = common.outputs(file);
                StateFile state = lockState(files, sets)) {
            Output pictureOut = files.open("--svg", common.svg);
            Output pageOut = files.open("--html", common.html);
            ChangeLog log = new ChangeLog(sets, state, terminal);
            log.resume(resend);
            Traits saved = sets.traits();
            common.checkDrawable(saved);
            Recording recording = pageOut == null ? null : log.startRecording();
            reader.continueOn(saved);
            log.follow(
                    () -> {
                        if (resend) {
                            log.announce();
                        }
                        reader.readEvents(file, log::catchUp, event -> apply(event, reader, rules, log, state));
                    },
                    () -> {
                        if (pictureOut != null) {
                            Picture.draw(pictureOut, sets.traits(), sets.marks(), common.shape.padding());
                        }
                        if (pageOut != null && recording != null) {
                            common.page(pageOut, file, sets.traits()).writeStream(recording);
                        }
                        files.commitAfter(() -> {});
                    });
            Summary.noteIdleObstacles(rules, sets.groups(), terminal);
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
        return new StateFile(statePath, sets, shaping(), terminal::note);
    }

    /** Whatever option is declared among those about shapes is offered to the state, to remember. */
    private Shaping shaping() {
        CommandLine commands = Objects.requireNonNull(spec).commandLine();
        Set<String> aboutShapes =
                CommandSpec.forAnnotatedObject(new ShapeOptions()).optionsMap().keySet();
        return Shaping.of(commands.getParseResult().matchedOptions().stream()
                .filter(option -> aboutShapes.contains(option.longestName()))
                .toList());
    }

    private void apply(
            EntryReader.Cursor event, EntryReader reader, Rules rules, ChangeLog log, @Nullable StateFile state) {
        boolean put = event.isPut();
        String id = event.id();
        if (put) {
            Entry entry = event.entry();
            Traits traits = Objects.requireNonNull(reader.traits());
            common.checkDrawable(traits);
            rules.obstacles().checkColumns(reader);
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
