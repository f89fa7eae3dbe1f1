/** Tables of text, with any separator. */
@NullMarked
package org.geomis.formats.table;

import org.jspecify.annotations.NullMarked;
