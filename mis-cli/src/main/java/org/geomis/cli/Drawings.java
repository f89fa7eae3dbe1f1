package org.geomis.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.geomis.formats.Output;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Console;
import org.geomis.formats.io.OutputFiles;
import org.geomis.records.options.Request;
import org.geomis.records.shape.ShapeKind;
import org.geomis.records.shape.Traits;
import org.geomis.view.Mark;
import org.geomis.view.Scene;
import org.geomis.view.svg.Picture;
import org.jspecify.annotations.Nullable;

/** The picture and the page of a run, if it asks for them. */
final class Drawings {
    private final CommonOptions options;
    private final String title;
    private final @Nullable Output picture;
    private final @Nullable Output page;

    Drawings(CommonOptions options, String file, OutputFiles files) {
        this.options = options;
        title = file.equals(Console.STANDARD_INPUT)
                ? "Standard input"
                : String.valueOf(Path.of(file).getFileName());
        picture = files.open("--svg", options.svg);
        page = files.open("--html", options.html);
    }

    /** Refuses shapes that have no picture, before the work is done. */
    void check(@Nullable Traits traits) {
        if (options.isDrawn() && traits != null && traits.kind().dimensions() > 2) {
            throw new Refusal((picture != null ? "--svg" : "--html") + " draws intervals and 2-D shapes, not "
                    + traits.kind().words());
        }
    }

    /** Draws the marks; {@code traits} is null if there has been no object. */
    void draw(@Nullable Traits traits, Supplier<List<Mark>> marks, BiConsumer<Output, Scene> pageWriter) {
        if (!options.isDrawn()) {
            return;
        }
        Request request = options.request();
        Scene scene = new Scene(
                title,
                traits != null ? traits : new Traits(ShapeKind.INTERVALS, false, false, null),
                options.touching,
                request.padding().number().doubleValue(),
                request.isSizedByLabel() ? request.fontSize().number().doubleValue() : 0,
                marks.get());
        if (picture != null) {
            Picture.draw(picture, scene);
        }
        if (page != null) {
            pageWriter.accept(page, scene);
        }
    }
}
