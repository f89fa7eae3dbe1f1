package org.geomis.tck;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geomis.Box;
import org.geomis.BoxGeometry;
import org.geomis.Touching;
import org.geomis.spi.QuadtreeInspection;
import org.geomis.spi.QuadtreeInspection.Leaf;
import org.geomis.spi.QuadtreeInspection.Span;
import org.geomis.spi.QuadtreeInspection.Subpath;
import org.geomis.tck.ExpectedTree.Reach;
import org.geomis.tck.ExpectedTree.SubpathKey;
import org.jspecify.annotations.Nullable;

/** The rules on the inner state of an engine with protected paths. Messages name boxes by their slots. */
final class QuadtreeChecks {
    static final Set<Rule> RULES = Sets.immutableEnumSet(EnumSet.range(Rule.LEAVES, Rule.ACTIVE_ORTHANT));
    private static final int MOST_SKIPPED = 3;

    private final Findings findings;

    /** Kept when the engine is rebuilt, since the grid depends on the seed alone. */
    private @Nullable Grid grid;

    QuadtreeChecks(Findings findings) {
        this.findings = findings;
    }

    void check(Probe.Created created, Scene<?> scene) {
        if (RULES.stream().noneMatch(findings::watches)) {
            return;
        }
        if (!(created.engine() instanceof QuadtreeInspection inspection)
                || !(created.settings().geometry() instanceof BoxGeometry geometry)) {
            RULES.forEach(rule -> findings.check(
                    rule, () -> rule.require(false, "PROTECTED_PATHS needs boxes and a QuadtreeInspection")));
            return;
        }
        List<Leaf> leaves = inspection.leaves();
        List<Subpath> subpaths = inspection.subpaths();
        if (findings.watches(Rule.LEAVES) || findings.watches(Rule.PATH_INTERVALS)) {
            if (grid == null) {
                grid = new Grid(inspection, geometry.dimensions());
            }
            ExpectedTree expected = new ExpectedTree(
                    grid,
                    scene.items.values().stream()
                            .map(item -> (Box) item.shape())
                            .toList());
            findings.check(Rule.LEAVES, () -> requireLeaves(created, leaves, expected));
            findings.check(Rule.PATH_INTERVALS, () -> requireSubpaths(created, subpaths, expected));
        }
        for (Subpath subpath : subpaths) {
            findings.check(
                    Rule.PATH_MEMBERS,
                    () -> requireKValid(subpath, created.settings().k()));
            findings.check(Rule.PROTECTED_SET, () -> requireProtected(created, subpath));
        }
        findings.check(Rule.ACTIVE_ORTHANT, () -> requireActive(created, inspection.activeOrthant(), leaves, subpaths));
    }

    private static Box box(Probe.Created created, int slot) {
        return (Box) created.table().shape(slot);
    }

    private static void requireLeaves(Probe.Created created, List<Leaf> leaves, ExpectedTree expected) {
        Map<Box, Multiset<Box>> actual = new HashMap<>();
        for (Leaf leaf : leaves) {
            Multiset<Box> boxes = HashMultiset.create();
            Set.copyOf(leaf.slots()).forEach(slot -> boxes.add(box(created, slot)));
            Rule.LEAVES.require(actual.put(leaf.cell(), boxes) == null, "%s is listed twice", leaf);
            long selected =
                    leaf.slots().stream().filter(created.selection()::contains).count();
            Rule.LEAVES.require(selected == 1, "%s boxes of %s are selected", selected, leaf);
        }
        requireSame(Rule.LEAVES, expected.leaves, actual);
    }

    private static void requireSubpaths(Probe.Created created, List<Subpath> subpaths, ExpectedTree expected) {
        Rule rule = Rule.PATH_INTERVALS;
        Map<SubpathKey, Multiset<Reach>> actual = new HashMap<>();
        Set<Integer> slots = new HashSet<>();
        for (Subpath subpath : subpaths) {
            Multiset<Reach> reaches = HashMultiset.create();
            int depth = 0;
            for (Span span : subpath.spans()) {
                rule.require(span.start() >= depth, "%s is not in order of depth", subpath);
                rule.require(slots.add(span.slot()), "the slot %s is listed twice", span.slot());
                depth = span.start();
                reaches.add(new Reach(box(created, span.slot()), span.start(), span.end()));
            }
            SubpathKey key = new SubpathKey(subpath.orthant(), subpath.bottom());
            rule.require(actual.put(key, reaches) == null, "%s is listed twice", key);
        }
        requireSame(rule, expected.subpaths, actual);
    }

    private static <K, V> void requireSame(Rule rule, Map<K, V> expected, Map<K, V> actual) {
        if (!expected.equals(actual)) {
            rule.require(false, "expected (left) and actual (right) are %s", Maps.difference(expected, actual));
        }
    }

    private static void requireKValid(Subpath subpath, int k) {
        Rule rule = Rule.PATH_MEMBERS;
        List<Stretch> all = subpath.spans().stream()
                .map(span -> new Stretch(span.slot(), span.start(), span.end(), span.member(), 1))
                .toList();
        List<Stretch> members = Stretch.members(all);
        for (int i = 1; i < members.size(); i++) {
            rule.require(members.get(i - 1).end() <= members.get(i).start(), "members overlap in %s", subpath);
        }
        Stretch.requireNoContainment(rule, all);
        Stretch.requireKMaximal(rule, all, k);
    }

    private static void requireProtected(Probe.Created created, Subpath subpath) {
        Rule rule = Rule.PROTECTED_SET;
        List<Box> kept = new ArrayList<>();
        int skipped = 0;
        for (Span span : subpath.spans()) {
            if (span.kept()) {
                Box box = box(created, span.slot());
                rule.require(span.member(), "%s is kept, but is no member", span);
                rule.require(skipped > 0 || kept.isEmpty(), "%s and the member before it are both kept", span);
                rule.require(!box.overlaps(subpath.bottom(), Touching.CONFLICT), "%s meets its path's bottom", span);
                rule.require(
                        kept.stream().noneMatch(other -> box.overlaps(other, Touching.CONFLICT)),
                        "%s meets another kept box",
                        span);
                kept.add(box);
                skipped = 0;
            } else if (span.member()) {
                rule.require(++skipped <= MOST_SKIPPED, "%s members in a row are skipped in %s", skipped, subpath);
            }
        }
        rule.require(skipped > 0 || kept.isEmpty(), "the deepest member is kept in %s", subpath);
    }

    private static void requireActive(Probe.Created created, int active, List<Leaf> leaves, List<Subpath> subpaths) {
        Rule rule = Rule.ACTIVE_ORTHANT;
        Multiset<Integer> keptByOrthant = HashMultiset.create();
        Set<Integer> wanted = new HashSet<>();
        for (Subpath subpath : subpaths) {
            for (Span span : subpath.spans()) {
                keptByOrthant.add(subpath.orthant(), span.kept() ? 1 : 0);
                if (span.kept() && subpath.orthant() == active) {
                    wanted.add(span.slot());
                }
            }
        }
        for (Multiset.Entry<Integer> other : keptByOrthant.entrySet()) {
            rule.require(
                    2 * wanted.size() >= other.getCount(),
                    "the active orthant %s keeps %s, and the orthant %s keeps %s",
                    active,
                    wanted.size(),
                    other.getElement(),
                    other.getCount());
        }
        Set<Integer> selected = new HashSet<>();
        created.selection().forEach(selected::add);
        leaves.forEach(leaf -> leaf.slots().forEach(selected::remove));
        rule.require(
                selected.equals(wanted),
                "outside the leaves, the slots %s are selected, but the active orthant keeps %s",
                selected,
                wanted);
    }
}
