/** An Apache Flink operator with one independent set for each group; start at {@link org.geomis.flink.KeyedSets}. */
@NullMarked
package org.geomis.flink;

import org.jspecify.annotations.NullMarked;
