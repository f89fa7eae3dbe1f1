/** Runs the library: one set for each group, in bulk or event by event. */
@NullMarked
package org.geomis.cli.solve;

import org.jspecify.annotations.NullMarked;
