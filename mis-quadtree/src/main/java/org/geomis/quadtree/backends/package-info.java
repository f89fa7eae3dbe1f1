/** The path backends. Internal: reached through their services alone. */
@NullMarked
package org.geomis.quadtree.backends;

import org.jspecify.annotations.NullMarked;
