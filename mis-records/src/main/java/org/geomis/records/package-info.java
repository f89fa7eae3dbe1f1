/** Rows to objects: reads a file by its reading, and checks that against the rest of the file. */
@NullMarked
package org.geomis.records;

import org.jspecify.annotations.NullMarked;
