package org.geomis.records;

import static org.geomis.records.ShapeOptions.refuseIf;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import org.geomis.formats.io.Refusal;
import org.geomis.maps.Anchor;
import org.geomis.records.shape.ShapeKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how shapes lie in the plane, and what counts as an overlap there. */
final class PlacingOptions {
    @Option(
            names = "--tile-size",
            paramLabel = "256|512",
            description = "The world's width in pixels at zoom 0 (default: 256). MapLibre's is 512.")
    int tileSize = ShapeKind.USUAL_TILE_SIZE;

    @Option(
            names = "--anchor",
            paramLabel = "LIST",
            description = "The part of a box that sits on its point: center, left, top-left and so on. Several, or"
                    + " corners or around, are alternatives.")
    String anchor = Anchor.CENTER.toString();

    @Option(
            names = "--marker",
            paramLabel = "N",
            converter = Amounts.Length.class,
            description = "With --anchor: a square at each shown point, which its label sits beside.")
    BigDecimal marker = BigDecimal.ZERO;

    @Option(names = "--outlines", description = "Take lines and polygons by their true outlines, not their bounds.")
    boolean outlines;

    @Option(
            names = "--max-overlap",
            paramLabel = "R",
            converter = Amounts.Length.class,
            description = "Boxes conflict only if their intersection over union exceeds this.")
    @Nullable
    BigDecimal maxOverlap;

    List<Anchor> anchors() {
        try {
            return Anchor.parseList(anchor);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal("--anchor: " + Refusal.printable(String.valueOf(unknown.getMessage())));
        }
    }

    boolean isAnchored() {
        return !anchors().equals(List.of(Anchor.CENTER));
    }

    OptionalDouble overlap() {
        return maxOverlap == null ? OptionalDouble.empty() : OptionalDouble.of(maxOverlap.doubleValue());
    }

    boolean needsPlane() {
        return isAnchored() || outlines || maxOverlap != null;
    }

    void check(Amounts.@Nullable Zoom zoom) {
        refuseIf(tileSize != ShapeKind.USUAL_TILE_SIZE && tileSize != 512, "--tile-size must be 256 or 512");
        refuseIf(tileSize != ShapeKind.USUAL_TILE_SIZE && zoom == null, "--tile-size needs --zoom");
        refuseIf(!isAnchored() && marker.signum() > 0, "--marker needs --anchor, to put the label beside it");
        refuseIf(overlap().orElse(0) >= 1, "--max-overlap must be less than 1");
        refuseIf(
                maxOverlap != null && (outlines || marker.signum() > 0 || (zoom != null && zoom.isRange())),
                "--max-overlap takes none of --outlines, --marker and a range of zooms");
    }
}
