package org.geomis.flink;

import java.util.List;

/**
 * The net effect of one event on which ids its group selects. It is never empty, and no id is in both lists. For
 * alternatives and lanes, see {@link ChoiceChange}.
 *
 * @param <G> the type of the groups
 * @param <K> the type of the ids
 * @param group the group
 * @param added the ids that became selected
 * @param removed the ids that are no longer selected
 */
public record GroupChange<G, K>(G group, List<K> added, List<K> removed) {}
