package org.geomis.flink;

import java.util.List;
import java.util.Map;

/**
 * The net effect of one event on the selection of its group, with choices. A choice is the number of an alternative or
 * a lane, counted from 0. A change is never empty, and names no id twice.
 *
 * @param <G> the type of the groups
 * @param <K> the type of the ids
 * @param group the group
 * @param added the ids that became selected, each with its choice
 * @param removed the ids that are no longer selected
 * @param moved the ids that stay selected at another choice, each with the new one
 */
public record ChoiceChange<G, K>(G group, Map<K, Integer> added, List<K> removed, Map<K, Integer> moved) {}
