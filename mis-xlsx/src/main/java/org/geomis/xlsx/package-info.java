/** Excel workbooks, as a format of the command. */
@NullMarked
package org.geomis.xlsx;

import org.jspecify.annotations.NullMarked;
