/** GeoPackage, as a format of the command. */
@NullMarked
package org.geomis.geopackage;

import org.jspecify.annotations.NullMarked;
