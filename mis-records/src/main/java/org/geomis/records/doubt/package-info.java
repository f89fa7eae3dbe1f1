/** Doubts that only the values of a whole file can raise. */
@NullMarked
package org.geomis.records.doubt;

import org.jspecify.annotations.NullMarked;
