package org.geomis.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.geomis.cli.solve.Engines;
import org.geomis.cli.solve.Selection;
import org.geomis.cli.solve.Solution;
import org.geomis.cli.solve.ZoomSolution;
import org.geomis.formats.Output;
import org.geomis.formats.io.OutputFiles;
import org.geomis.maps.ZoomRange;
import org.geomis.records.EntryReader;
import org.geomis.records.data.Constraints;
import org.geomis.records.data.Dataset;
import org.geomis.records.reading.Reading;
import org.geomis.spi.Plugins;
import org.geomis.view.Scene;
import org.geomis.view.html.Page;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "select",
        description = "Prints the selected records of a file, unchanged and in their order.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {
            "%nThe header decides the shape: start,end or xmin,ymin,xmax,ymax, or x,y or lon,lat with a size.",
            "%nExamples:",
            "  mis select bookings.csv --group room --rejected clashes.csv",
            "  mis select exons.bed.gz --group strand",
            "  mis select towns.csv --zoom 8 --label name --weight population --svg map.svg",
            "  mis select towns.csv --zoom 4-12 --label name --anchor corners --marker 6",
            "  mis select places.geojson --zoom 3 --size 24 --priority rank"
        })
final class SelectCommand implements Subcommand {
    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "A table, a genome format, JSON, a workbook or a GeoPackage, plain or gzipped; - is standard input.")
    String file = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the selected records here instead.")
    @Nullable
    Path output;

    @Option(names = "--rejected", paramLabel = "FILE", description = "Write the hidden records, with what blocks each.")
    @Nullable
    Path rejected;

    @Option(
            names = "--explain",
            description = "Select nothing; print the options that read the file this way, and the reasons.")
    boolean explain;

    @Mixin
    CommonOptions common = new CommonOptions();

    @Mixin
    EngineFlags engine = new EngineFlags();

    SelectCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public int run() {
        EntryReader reader = common.reader(Reading.Purpose.RECORDS, terminal, common.isDrawn());
        if (explain) {
            return common.explain(reader, file, terminal);
        }
        Constraints constraints = common.constraints(reader, file, terminal);
        Engines engines = new Engines(engine.options(), constraints, plugins.get(), true);
        try (OutputFiles files = common.outputs(file)) {
            Output selectedOut = files.open("--output", output);
            Output rejectedOut = files.open("--rejected", rejected);
            Drawings drawings = new Drawings(common, file, files);
            Dataset data = new Dataset(reader, file, constraints, rejectedOut != null || common.isDrawn());
            Stream.of(output, rejected)
                    .filter(path -> path != null && reader.isMisnamed(path.toString()))
                    .forEach(path -> terminal.note(
                            path + " is written as " + reader.format() + ", like the input, whatever its name"));
            Summary.noteIdleObstacles(constraints, data.groupNames(), terminal);
            drawings.check(data.traits());
            ZoomRange range = common.request().zoomRange();
            Selection solution = range == null
                    ? new Solution(data, engines, terminal, rejectedOut != null)
                    : new ZoomSolution(data, range, engines, terminal);
            if (rejectedOut != null) {
                solution.rejected().writeTo(rejectedOut);
            }
            drawings.draw(
                    data.traits(),
                    solution::marks,
                    solution instanceof Scene.Levels levels
                            ? (out, scene) -> Page.writeRange(out, scene, levels)
                            : Page::write);
            if (selectedOut != null) {
                solution.selected().writeTo(selectedOut);
            }
            files.commitAfter(() -> {
                if (selectedOut == null) {
                    solution.selected().writeTo(terminal.out());
                    terminal.out().flush();
                }
            });
            terminal.note("selected "
                    + Summary.of(
                            solution.count(),
                            data.size(),
                            data.groupCount(),
                            solution.weight(),
                            data.traits(),
                            data.isJoined(),
                            reader)
                    + Summary.tail(engines.used(), reader));
        }
        return Main.OK;
    }
}
