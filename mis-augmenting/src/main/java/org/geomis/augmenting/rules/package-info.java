/** The selection, and all that is promised of it. The other packages only propose changes. */
@NullMarked
package org.geomis.augmenting.rules;

import org.jspecify.annotations.NullMarked;
