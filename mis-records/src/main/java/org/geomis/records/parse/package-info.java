/** Makes objects of rows, by the options of a reading and nothing else. */
@NullMarked
package org.geomis.records.parse;

import org.jspecify.annotations.NullMarked;
