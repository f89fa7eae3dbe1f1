/** GeoJSON, JSON Lines, COCO and arrays of objects. */
@NullMarked
package org.geomis.formats.json;

import org.jspecify.annotations.NullMarked;
