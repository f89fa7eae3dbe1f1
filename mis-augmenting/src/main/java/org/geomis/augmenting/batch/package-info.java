/** Applies many updates at once, and solves a whole set. */
@NullMarked
package org.geomis.augmenting.batch;

import org.jspecify.annotations.NullMarked;
