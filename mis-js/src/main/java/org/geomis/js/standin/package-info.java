/** What TeaVM compiles in place of classes that it cannot. */
@NullMarked
package org.geomis.js.standin;

import org.jspecify.annotations.NullMarked;
