package org.geomis.cli;

import static java.util.Objects.requireNonNull;
import static org.geomis.formats.Refusal.refuseIf;

import com.google.common.base.Strings;
import com.google.common.collect.ObjectArrays;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.geomis.Touching;
import org.geomis.formats.Options;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Console;
import org.geomis.formats.io.OutputFiles;
import org.geomis.records.EntryReader;
import org.geomis.records.data.Constraints;
import org.geomis.records.data.Obstacles;
import org.geomis.records.options.RecordOptions;
import org.geomis.records.options.Request;
import org.geomis.records.reading.Reading;
import org.geomis.records.shape.Entry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The options of every command that reads records. */
final class CommonOptions {

    @Option(
            names = "--svg",
            paramLabel = "FILE",
            description = "Draw the selection: a timeline for intervals, a map for 2-D shapes.")
    @Nullable
    Path svg;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a page to explore the selection in a browser.")
    @Nullable
    Path html;

    @Option(
            names = "--touching",
            paramLabel = "allowed|conflict",
            description = "Whether shapes that only touch conflict (default: allowed).")
    Touching touching = Touching.ALLOWED;

    @Option(names = "--obstacles", paramLabel = "FILE", description = "Shapes that nothing selected may overlap.")
    @Nullable
    Path obstacles;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    private ParseResult parsed() {
        return requireNonNull(command).commandLine().getParseResult();
    }

    /** Returns what the user has stated about reading. */
    Request request() {
        return new Request(ReadingFlags.stated(parsed()));
    }

    /** Refuses a range of zooms, for a command that works at one. */
    void requireOneZoom(String name) {
        refuseIf(request().zoomRange() != null, "mis " + name + " takes one zoom level; a range is for mis select");
    }

    /** Prints how a file is read. */
    int explain(EntryReader reader, String file, Terminal terminal) {
        reader.measure(file);
        List<Entry> fixed =
                List.copyOf(obstacles(reader, reader.stated(), note -> {}).all());
        terminal.out().write(reader.explain(file, ReadingFlags.others(parsed()), pinned -> {
            try {
                return fixed.equals(
                        List.copyOf(obstacles(reader, pinned, note -> {}).all()));
            } catch (Refusal misfit) {
                return false;
            }
        }));
        return Main.OK;
    }

    /** Checks the options, and reads the obstacles among which the objects of a file are. */
    Constraints constraints(EntryReader reader, String file, Terminal terminal) {
        if (obstacles != null && obstacles.toString().equals(Console.STANDARD_INPUT)) {
            throw new Refusal("--obstacles needs the name of a file, not -");
        }
        reader.measure(file);
        return new Constraints(
                touching,
                request().anchorNames(),
                reader.stated().get(RecordOptions.CHOICE),
                Strings.emptyToNull(reader.stated().text(RecordOptions.TOGETHER)),
                reader.stated().get(RecordOptions.LANES, 0),
                request().siteFields(),
                obstacles(reader, reader.stated(), terminal::note));
    }

    private Obstacles obstacles(EntryReader reader, Options options, Consumer<String> notes) {
        return obstacles == null ? Obstacles.NONE : Obstacles.read(obstacles.toString(), reader, options, notes);
    }

    /** Returns the outputs of a run that reads these files, and any obstacles. */
    OutputFiles outputs(String... inputs) {
        return new OutputFiles(obstacles == null ? inputs : ObjectArrays.concat(inputs, obstacles.toString()));
    }

    boolean isDrawn() {
        return svg != null || html != null;
    }

    EntryReader reader(Reading.Purpose purpose, Terminal terminal, boolean labelled) {
        return new EntryReader(
                request().options(),
                purpose,
                ((MisCommand) requireNonNull(command).root().userObject()).formats,
                terminal,
                labelled);
    }
}
