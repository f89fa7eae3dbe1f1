/** Pictures of a selection. */
@NullMarked
package org.geomis.cli.svg;

import org.jspecify.annotations.NullMarked;
