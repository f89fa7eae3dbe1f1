/** The API with every engine and backend. */
module org.geomis.all {
    requires transitive org.geomis;
    requires org.geomis.augmenting;
    requires org.geomis.hypercube;
    requires org.geomis.intervals;
    requires org.geomis.quadtree;
    requires org.geomis.structures;
}
