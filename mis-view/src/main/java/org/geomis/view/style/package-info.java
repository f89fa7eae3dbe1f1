/** The MapLibre style that shows a run. */
@NullMarked
package org.geomis.view.style;

import org.jspecify.annotations.NullMarked;
