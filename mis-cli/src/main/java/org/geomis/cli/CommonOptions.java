package org.geomis.cli;

import java.nio.file.Path;
import org.geomis.Touching;
import org.geomis.cli.io.Terminal;
import org.geomis.cli.shape.EntryReader;
import org.geomis.cli.shape.ReadOptions;
import org.geomis.cli.shape.ShapeOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reads records. */
final class CommonOptions {
    @Option(
            names = "--svg",
            paramLabel = "FILE",
            description = "Draw the selection: a timeline for intervals, a map for 2-D shapes.")
    @Nullable
    Path svg;

    @Option(
            names = "--touching",
            paramLabel = "allowed|conflict",
            description = "Whether shapes that only touch conflict (default: allowed).")
    Touching touching = Touching.ALLOWED;

    @Mixin
    ShapeOptions shape = new ShapeOptions();

    @Mixin
    ReadOptions read = new ReadOptions();

    EntryReader reader(Terminal terminal, boolean labelled) {
        return new EntryReader(read, shape, terminal, labelled);
    }
}
