/** The interfaces of a format plug-in, which start at {@link org.geomis.formats.Format}. Enums here may gain constants, and interfaces default methods. */
@NullMarked
package org.geomis.formats;

import org.jspecify.annotations.NullMarked;
