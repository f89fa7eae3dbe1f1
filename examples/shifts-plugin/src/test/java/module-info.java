// The tests are a module of their own, so that everything they use is on the module path.
open module com.example.shifts.test {
    requires com.example.shifts;
    requires org.geomis.all;
    requires org.geomis.tck;
}
