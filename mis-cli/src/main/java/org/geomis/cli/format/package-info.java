/** File formats, as records with named fields that can be written out again unchanged. */
@NullMarked
package org.geomis.cli.format;

import org.jspecify.annotations.NullMarked;
