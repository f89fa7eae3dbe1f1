/** The k-valid local search and exact interval scheduling. Internal: exported to sibling modules alone. */
@NullMarked
package org.geomis.intervals;

import org.jspecify.annotations.NullMarked;
