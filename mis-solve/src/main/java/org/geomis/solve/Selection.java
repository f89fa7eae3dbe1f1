package org.geomis.solve;

import java.util.List;
import org.geomis.records.data.Excerpt;
import org.geomis.view.Mark;

/** What {@code mis select} has found for a whole file. */
public interface Selection {
    int count();

    double weight();

    Excerpt selected();

    /** Returns the hidden records, with what blocks each. */
    Excerpt rejected();

    /** Returns the objects group by group, and then the obstacles. */
    List<Mark> marks();
}
