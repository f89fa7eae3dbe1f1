/** Numbers, dates and times as people write them, read without rounding. */
@NullMarked
package org.geomis.cli.value;

import org.jspecify.annotations.NullMarked;
