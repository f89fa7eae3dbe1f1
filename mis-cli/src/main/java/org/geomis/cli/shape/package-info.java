/** Turns records into objects: finds the columns, projects maps, and picks an exact geometry. */
@NullMarked
package org.geomis.cli.shape;

import org.jspecify.annotations.NullMarked;
