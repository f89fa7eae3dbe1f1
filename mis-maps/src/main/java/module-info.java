import org.jspecify.annotations.NullMarked;

/** Web Mercator, label sizes, anchors, zoom ranges, discs on the globe and JTS outlines. */
@NullMarked
@SuppressWarnings("requires-transitive-automatic") // JTS has a stable module name, but no descriptor.
module org.geomis.maps {
    requires transitive org.geomis;
    requires transitive org.locationtech.jts;
    requires com.carrotsearch.hppc;
    requires org.geomis.structures;

    exports org.geomis.maps;
}
