/** Options as values. A guess about a file does nothing but fill one in. */
@NullMarked
package org.geomis.formats.options;

import org.jspecify.annotations.NullMarked;
