/** The interval backends. Internal: reached through their services alone. */
@NullMarked
package org.geomis.structures.intervals;

import org.jspecify.annotations.NullMarked;
