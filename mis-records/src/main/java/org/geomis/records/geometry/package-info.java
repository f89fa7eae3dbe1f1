/** The bounds and outlines of geometries in GeoJSON, WKT and WKB. */
@NullMarked
package org.geomis.records.geometry;

import org.jspecify.annotations.NullMarked;
