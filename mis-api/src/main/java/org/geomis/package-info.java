/** A changing map from ids to shapes, with a large non-overlapping subset selected. Start at {@link IndependentSet}. */
@NullMarked
package org.geomis;

import org.jspecify.annotations.NullMarked;
