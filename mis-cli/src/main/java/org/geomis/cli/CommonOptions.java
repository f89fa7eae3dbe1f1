package org.geomis.cli;

import com.google.common.collect.ObjectArrays;
import java.nio.file.Path;
import org.geomis.Touching;
import org.geomis.formats.io.Input;
import org.geomis.formats.io.OutputFiles;
import org.geomis.formats.io.Refusal;
import org.geomis.records.EntryReader;
import org.geomis.records.ObstacleFile;
import org.geomis.records.ReadOptions;
import org.geomis.records.ShapeOptions;
import org.geomis.records.data.Constraints;
import org.geomis.records.data.Obstacles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reads records. */
final class CommonOptions {
    private static final int MOST_LANES = 1_000_000;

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

    @Option(names = "--lanes", paramLabel = "M", description = "Each group has M identical lanes for intervals.")
    @Nullable
    Integer lanes;

    @Option(names = "--obstacles", paramLabel = "FILE", description = "Shapes that nothing selected may overlap.")
    @Nullable
    Path obstacles;

    @Mixin
    ShapeOptions shape = new ShapeOptions();

    @Mixin
    ReadOptions read = new ReadOptions();

    /** Checks the options and reads the obstacles. */
    Constraints constraints(Terminal terminal) {
        if (lanes != null && (lanes < 1 || lanes > MOST_LANES)) {
            throw new Refusal("--lanes must be from 1 to " + Summary.count(MOST_LANES));
        }
        if (obstacles != null && obstacles.toString().equals(Input.STANDARD_INPUT)) {
            throw new Refusal("--obstacles needs the name of a file, not -");
        }
        return new Constraints(
                touching,
                shape.anchors(),
                shape.choice(),
                lanes == null ? 0 : lanes,
                obstacles == null
                        ? Obstacles.NONE
                        : new Obstacles(ObstacleFile.read(obstacles, read, shape, terminal)));
    }

    /** Returns the outputs of a run that reads these files, and any obstacles. */
    OutputFiles outputs(String... inputs) {
        return new OutputFiles(obstacles == null ? inputs : ObjectArrays.concat(inputs, obstacles.toString()));
    }

    boolean isDrawn() {
        return svg != null || html != null;
    }

    EntryReader reader(Terminal terminal, boolean labelled) {
        return new EntryReader(read, shape, terminal, labelled);
    }
}
