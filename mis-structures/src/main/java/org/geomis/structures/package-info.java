/** General search trees. Internal: exported to sibling modules alone. */
@NullMarked
package org.geomis.structures;

import org.jspecify.annotations.NullMarked;
