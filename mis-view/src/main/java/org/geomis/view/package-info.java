/** The scene that a picture or a page shows. */
@NullMarked
package org.geomis.view;

import org.jspecify.annotations.NullMarked;
