/** A step of the build: it writes the package's generated files and the playground. */
@NullMarked
package org.geomis.js.pack;

import org.jspecify.annotations.NullMarked;
