package org.geomis.bench;

/** A source of shapes. The same id and version always give the same shape, so every subject sees the same objects. */
interface Scene {
    /** Writes an object's bounds: the minimum of each axis, and then the maximum of each. */
    void bounds(int id, int version, double[] into);
}
