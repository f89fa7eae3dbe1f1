package org.geomis.quadtree;

import org.geomis.intervals.KValidSearch;
import org.geomis.spi.PathIndex;

/** What all the paths of one quadtree share. */
record PathContext(Cubes cubes, PathIndex index, KValidSearch search, Orthants orthants) {}
