/** Bytes in and out: decompression, encodings, lines, atomic files and the terminal. */
@NullMarked
package org.geomis.cli.io;

import org.jspecify.annotations.NullMarked;
