/**
 * What plug-ins implement. Register an {@link EngineProvider}, a {@link Backend} or a {@link BoundProvider} with
 * {@link java.util.ServiceLoader}, under exactly those three types.
 */
@NullMarked
package org.geomis.spi;

import org.jspecify.annotations.NullMarked;
