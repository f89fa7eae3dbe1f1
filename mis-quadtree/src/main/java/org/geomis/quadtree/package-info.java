/** The reduction from cubes to intervals, over any cell geometry. Internal: exported to sibling modules alone. */
@NullMarked
package org.geomis.quadtree;

import org.jspecify.annotations.NullMarked;
