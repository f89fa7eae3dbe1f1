/** The quadtree's cell geometry for 1 to 8 dimensions. Internal: reached through its service alone. */
@NullMarked
package org.geomis.hypercube;

import org.jspecify.annotations.NullMarked;
