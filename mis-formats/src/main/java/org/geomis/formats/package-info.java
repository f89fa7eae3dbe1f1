/** Bytes to rows and back: what a format provides. Nothing here knows of shapes. */
@NullMarked
package org.geomis.formats;

import org.jspecify.annotations.NullMarked;
