import org.jspecify.annotations.NullMarked;

/** Rows to objects. It is a part of the command, and no API. */
@NullMarked
@SuppressWarnings({"module", "exports"}) // Only the command and its modules, which are built later, read the exports.
module org.geomis.records {
    requires com.carrotsearch.hppc;
    requires com.fasterxml.jackson.core;
    requires org.geomis.formats;
    requires org.geomis.maps;

    exports org.geomis.records to
            org.geomis.cli;
    exports org.geomis.records.options to
            org.geomis.cli,
            org.geomis.view;
    exports org.geomis.records.reading to
            org.geomis.cli;
    exports org.geomis.records.data to
            org.geomis.cli,
            org.geomis.solve,
            org.geomis.view;
    exports org.geomis.records.shape to
            org.geomis.cli,
            org.geomis.solve,
            org.geomis.view;
    exports org.geomis.records.value to
            org.geomis.cli,
            org.geomis.view;
}
