/** Every guess about what rows mean, as the options that it fills in. */
@NullMarked
package org.geomis.records.reading;

import org.jspecify.annotations.NullMarked;
