package org.geomis.view;

import java.util.List;
import org.geomis.Touching;
import org.geomis.maps.ZoomRange;
import org.geomis.records.shape.Traits;

/**
 * What a picture or a page shows.
 *
 * @param padding the part of each shape that a label is to leave free
 * @param fontSize that of the labels which give the shapes their size; 0 if it is not the same for all
 */
public record Scene(String title, Traits traits, Touching touching, double padding, double fontSize, List<Mark> marks) {
    /** A selection over a range of zooms. Marks are known by their indices. */
    public interface Levels {
        ZoomRange range();

        /** Returns the first zoom that shows a selected mark. */
        double minZoom(int mark);

        /** Returns the marks that hide one at a zoom: obstacles, and then the strongest first. */
        List<Integer> blockers(int mark, double zoom);
    }
}
