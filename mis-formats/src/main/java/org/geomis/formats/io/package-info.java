/** Input and output of bytes: compression, encodings, files that appear whole, and errors in words. */
@NullMarked
package org.geomis.formats.io;

import org.jspecify.annotations.NullMarked;
