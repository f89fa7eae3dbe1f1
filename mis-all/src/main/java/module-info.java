/** The API with every engine and backend. */
module org.geomis.all {
    requires transitive org.geomis;
    requires org.geomis.intervals;
    requires org.geomis.structures;
}
