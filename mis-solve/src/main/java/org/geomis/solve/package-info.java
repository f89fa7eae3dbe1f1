/** Runs the library: one set for each group, in bulk or event by event. */
package org.geomis.solve;
