/** Benchmarks of each engine beside what a user would write instead. Start at {@link Main}. */
@NullMarked
package org.geomis.bench;

import org.jspecify.annotations.NullMarked;
