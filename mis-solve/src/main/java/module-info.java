import org.jspecify.annotations.NullMarked;

/** Runs the library on records. It is a part of the command, and no API. */
@NullMarked
@SuppressWarnings({"module", "exports"}) // Only the command, which is built later, reads the exports.
module org.geomis.solve {
    requires org.geomis.formats;
    requires org.geomis.maps;
    requires org.geomis.records;
    requires org.geomis.view;

    exports org.geomis.solve to
            org.geomis.cli;
}
