import com.example.shifts.ShiftEngineProvider;
import com.example.shifts.SortedListBackend;
import org.geomis.spi.Backend;
import org.geomis.spi.EngineProvider;
import org.jspecify.annotations.NullMarked;

/** An example plug-in. The files in META-INF/services say the same as the provides clauses, for the class path. */
@NullMarked
module com.example.shifts {
    requires transitive org.geomis;

    exports com.example.shifts;

    provides Backend with
            SortedListBackend;
    provides EngineProvider with
            ShiftEngineProvider;
}
