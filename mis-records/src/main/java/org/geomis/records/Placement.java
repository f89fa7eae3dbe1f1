package org.geomis.records;

import java.util.List;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.jspecify.annotations.Nullable;

/**
 * Where {@code --anchor} puts a record.
 *
 * @param anchors the name of each figure; empty unless the option has several
 * @param point null for a line or a polygon, which has the centre as its only anchor
 */
record Placement(List<Figure> figures, List<String> anchors, Entry.@Nullable Point point) {}
