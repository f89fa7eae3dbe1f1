import org.jspecify.annotations.NullMarked;

/** GeoPackage, as a format of the command. */
@NullMarked
module org.geomis.geopackage {
    requires com.google.common;
    requires java.sql;
    requires org.geomis.formats;
    requires org.jspecify;
    requires org.xerial.sqlitejdbc;
    requires static com.google.auto.service;

    provides org.geomis.formats.Format with
            org.geomis.geopackage.GeoPackageFormat;
}
