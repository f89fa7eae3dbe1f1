/** The {@code mis} command. Its options and formats are public; its classes are not an API. */
@NullMarked
package org.geomis.cli;

import org.jspecify.annotations.NullMarked;
