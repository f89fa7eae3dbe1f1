/** Trades many members for many at once, by solving a part of the set afresh. */
@NullMarked
package org.geomis.augmenting.challenge;

import org.jspecify.annotations.NullMarked;
