/** What the npm package calls in the library, once TeaVM has compiled both to WebAssembly. It is not API. */
@NullMarked
package org.geomis.js;

import org.jspecify.annotations.NullMarked;
