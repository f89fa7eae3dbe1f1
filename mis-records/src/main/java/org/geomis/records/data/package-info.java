/** A whole file in memory, by group, and what its selection must respect. */
@NullMarked
package org.geomis.records.data;

import org.jspecify.annotations.NullMarked;
