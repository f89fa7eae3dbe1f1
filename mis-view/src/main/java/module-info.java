import org.jspecify.annotations.NullMarked;

/** Pictures and pages. It is a part of the command, and no API. */
@NullMarked
@SuppressWarnings({"module", "exports"}) // Only the command and its modules, which are built later, read the exports.
module org.geomis.view {
    requires com.carrotsearch.hppc;
    requires com.fasterxml.jackson.core;
    requires org.geomis.formats;
    requires org.geomis.maps;
    requires org.geomis.records;
    requires org.geomis.structures;

    exports org.geomis.view to
            org.geomis.cli,
            org.geomis.solve;
    exports org.geomis.view.html to
            org.geomis.cli;
    exports org.geomis.view.style to
            org.geomis.cli;
    exports org.geomis.view.svg to
            org.geomis.cli;
}
