/** The one form of an object, and the geometries that hold its shapes exactly. */
@NullMarked
package org.geomis.records.shape;

import org.jspecify.annotations.NullMarked;
