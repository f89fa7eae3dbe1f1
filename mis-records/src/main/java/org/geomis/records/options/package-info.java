/** The options that say what a row means. */
@NullMarked
package org.geomis.records.options;

import org.jspecify.annotations.NullMarked;
