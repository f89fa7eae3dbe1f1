import org.jspecify.annotations.NullMarked;

/** Bytes to rows and back. The package {@code org.geomis.formats} is the API for plug-ins. */
@NullMarked
@SuppressWarnings({"module", "exports"
}) // Only the command and its modules, which are built later, read the qualified exports.
module org.geomis.formats {
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires de.siegmar.fastcsv;
    requires transitive org.jspecify;
    requires static com.google.auto.service;

    exports org.geomis.formats;
    exports org.geomis.formats.io to
            org.geomis.cli,
            org.geomis.records,
            org.geomis.solve,
            org.geomis.view,
            org.geomis.xlsx;
    exports org.geomis.formats.json to
            org.geomis.records;
    exports org.geomis.formats.table to
            org.geomis.cli;

    uses org.geomis.formats.Format;

    provides org.geomis.formats.Format with
            org.geomis.formats.genome.GenomeFormat,
            org.geomis.formats.json.JsonFormat,
            org.geomis.formats.table.TableFormat;
}
