/** Finds short chains of one-for-one swaps that gain, from stand-ins that each member remembers. */
@NullMarked
package org.geomis.augmenting.search;

import org.jspecify.annotations.NullMarked;
