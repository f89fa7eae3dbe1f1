/** Finds columns by their names. */
@NullMarked
package org.geomis.records.columns;

import org.jspecify.annotations.NullMarked;
