import org.jspecify.annotations.NullMarked;

/** The compatibility kit for engines and backends. */
@NullMarked
module org.geomis.tck {
    requires transitive org.geomis;
    requires transitive org.junit.jupiter.api;

    exports org.geomis.tck;

    opens org.geomis.tck to
            org.junit.platform.commons;
}
