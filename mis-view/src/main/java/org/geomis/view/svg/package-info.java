/** Draws a scene as SVG. */
@NullMarked
package org.geomis.view.svg;

import org.jspecify.annotations.NullMarked;
