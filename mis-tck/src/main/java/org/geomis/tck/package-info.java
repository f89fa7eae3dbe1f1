/**
 * The compatibility kit. Extend {@link org.geomis.tck.EngineKit}, {@link org.geomis.tck.IntervalBackendKit} or
 * {@link org.geomis.tck.PathBackendKit} in a JUnit test class to get one test for each {@link org.geomis.tck.Rule}.
 */
@NullMarked
package org.geomis.tck;

import org.jspecify.annotations.NullMarked;
