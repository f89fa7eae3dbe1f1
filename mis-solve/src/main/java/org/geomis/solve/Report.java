package org.geomis.solve;

import java.util.Map;
import org.geomis.Change;

/**
 * What one event did to the selection, over all the sets that it touched.
 *
 * @param places where each id of the change is now, or last was; empty if objects do not choose
 */
public record Report(Change<String> change, Map<String, String> places) {
    public static final Report NONE = new Report(Change.none(), Map.of());
}
