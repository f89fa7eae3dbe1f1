package org.geomis.cli.solve;

import java.util.List;
import org.geomis.formats.io.Output;
import org.geomis.view.Mark;

/** What {@code mis select} has found for a whole file. */
public interface Selection {
    int count();

    double weight();

    void writeSelected(Output out);

    /** Writes the hidden records, with what blocks each. */
    void writeRejected(Output out);

    /** Returns the objects group by group, and then the obstacles. */
    List<Mark> marks();
}
