/** Writes a scene as a page that needs no other file. */
@NullMarked
package org.geomis.view.html;

import org.jspecify.annotations.NullMarked;
